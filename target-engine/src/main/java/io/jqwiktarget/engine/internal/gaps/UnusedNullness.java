package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.Nullness;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.report.Gap;
import java.util.ArrayList;
import java.util.List;

/** Finds the fields that are marked nullable, and that the scope gives no null. */
public final class UnusedNullness {
  private UnusedNullness() {}

  /** It follows from the scope alone, so no input need be watched. */
  public static List<Gap> in(SiteGraph scope) {
    List<Gap> gaps = new ArrayList<>();
    for (Site site : scope.sites()) {
      TypeUse declared = site.declared();
      if (declared != null
          && !site.isNullable()
          && !declared.nullable()
          && !(site.type() instanceof OpaqueType)
          && Nullness.of(declared.annotations()) == Nullness.NULLABLE) {
        gaps.add(new Gap.NeverNull(site.path()));
      }
    }
    return gaps;
  }
}
