package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The bounds of a run, as in "depth 4, integers -4..4". */
public final class ScopeText {
  private ScopeText() {}

  public static String of(SiteGraph scope) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (int position : scope.generated()) {
      names
          .computeIfAbsent(describe(scope.bounds().get(position)), key -> new ArrayList<>())
          .add(scope.parameter(position).path());
    }
    StringJoiner text = new StringJoiner("; ");
    names.forEach(
        (bounds, those) ->
            text.add(names.size() == 1 ? bounds : String.join(", ", those) + ": " + bounds));
    return text.toString();
  }

  private static String describe(Bounds bounds) {
    StringBuilder text = new StringBuilder("depth ").append(bounds.depth());
    if (bounds.size().isPresent()) {
      text.append(", size ").append(bounds.size().getAsInt());
    }
    return text.append(", integers ")
        .append(SiteGraph.min(bounds))
        .append("..")
        .append(SiteGraph.max(bounds))
        .toString();
  }
}
