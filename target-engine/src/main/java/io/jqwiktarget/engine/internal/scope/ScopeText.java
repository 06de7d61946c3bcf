package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Puts a scope into the words of the coverage report. */
public final class ScopeText {
  private ScopeText() {}

  /** As in "depth 4, integers -4..4". */
  public static String of(SiteGraph scope) {
    Map<String, List<String>> names = new LinkedHashMap<>();
    for (int position : scope.generated()) {
      Site root = scope.parameter(position);
      names.computeIfAbsent(of(root.bounds), key -> new ArrayList<>()).add(root.path);
    }
    Map<String, List<String>> stepped = new LinkedHashMap<>();
    StringJoiner text = new StringJoiner("; ");
    names.forEach(
        (bounds, those) ->
            text.add(names.size() == 1 ? bounds : String.join(", ", those) + ": " + bounds));
    for (int position : scope.generated()) {
      Site root = scope.parameter(position);
      for (Site site : root.within()) {
        if (!site.ownBounds.within(root.bounds).equals(root.bounds)) {
          text.add(site.path + ": " + of(site.bounds));
        } else if (site.type instanceof SteppedScalar type
            && type.base instanceof FineScalar
            && site.bounds.step().isEmpty()) {
          stepped.computeIfAbsent(Steps.show(type), key -> new ArrayList<>()).add(site.path);
        }
      }
    }
    stepped.forEach((step, paths) -> text.add(Wording.list(paths) + ": step " + step));
    return text.toString();
  }

  private static String of(Bounds bounds) {
    StringJoiner text = new StringJoiner(", ");
    bounds
        .objects()
        .ifPresent(objects -> text.add(Wording.count(objects, "object") + " of each class"));
    text.add("depth " + bounds.depth());
    bounds.size().ifPresent(size -> text.add("size " + size));
    text.add("integers " + SiteGraph.min(bounds) + ".." + SiteGraph.max(bounds));
    if (bounds.wholeRanges()) {
      text.add("whole ranges");
    }
    bounds
        .chars()
        .ifPresent(
            chars -> text.add(Wording.count((int) chars.chars().distinct().count(), "character")));
    bounds.step().ifPresent(step -> text.add("step " + step));
    return text.toString();
  }
}
