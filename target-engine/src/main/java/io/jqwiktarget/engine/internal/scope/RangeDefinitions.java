package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Follows uses of aliases and measures. The outermost use is followed on its own arguments, and
 * those within it by {@link RangeInduction}.
 */
final class RangeDefinitions {
  private final ExpressionRanges expressions;
  private final Set<Object> followed = new HashSet<>();
  private final Map<List<Object>, RangeInduction> inductions = new HashMap<>();
  private final Map<Measure, Ranges> assumedResults = new HashMap<>();

  /** Follows a definition once, from some facts on. */
  interface Body {
    RangeFacts follow(
        @Nullable RangePlace subject, RangeBindings arguments, Ranges result, RangeFacts facts);
  }

  RangeDefinitions(ExpressionRanges expressions) {
    this.expressions = expressions;
  }

  /**
   * The facts once a definition has given one of some results.
   *
   * @param subject the value that it recurses on, where that is a place
   */
  RangeFacts limit(
      Object definition,
      @Nullable RangePlace subject,
      RangeBindings arguments,
      Ranges result,
      RangeFacts facts,
      Body body) {
    // An alias may well be used within its own arguments, as in List<List<Nat>>, at another site.
    List<Object> key =
        List.of(
            definition,
            parts(subject),
            definition instanceof Measure measure && measure.body().sort() == Sort.Basic.BOOLEAN
                ? result
                : "");
    if (followed.add(key)) {
      RangeFacts after = body.follow(subject, arguments, result, facts);
      followed.remove(key);
      return after;
    } else if (subject == null || subject.site == null) {
      return facts;
    }
    RangeInduction induction = inductions.get(key);
    if (induction != null) {
      return facts.limitInside(subject, induction.assume(subject, arguments, result, facts));
    }
    induction = new RangeInduction(expressions, subject, arguments, result, facts);
    inductions.put(key, induction);
    Map<Site, StatedRange> inside =
        induction.prove((level, weakest, any) -> body.follow(level, weakest, any, facts));
    inductions.remove(key);
    return facts.limitInside(subject, inside);
  }

  /** What a measure may give. Of an inner call, it knows only the value that is recursed on. */
  Ranges range(
      Measure measure, @Nullable RangePlace subject, RangeBindings arguments, RangeFacts facts) {
    if (followed.add(measure)) {
      Ranges range = expressions.range(measure.body(), arguments, facts);
      followed.remove(measure);
      return range;
    }
    Ranges assumed = assumedResults.get(measure);
    if (assumed != null) {
      return assumed;
    }
    RangeBindings level =
        subject == null || !measure.isStructural()
            ? RangeBindings.EMPTY
            : RangeBindings.EMPTY.with(measure.parameters().get(0), subject.anyLevel());
    assumed = Ranges.NONE;
    for (Ranges before = null; !Objects.equals(assumed, before); ) {
      before = assumed;
      assumedResults.put(measure, assumed);
      assumed = RangeInduction.widen(assumed, expressions.range(measure.body(), level, facts));
    }
    assumedResults.remove(measure);
    return assumed;
  }

  /** The same for all values whose parts have the same sites, as the levels of a tree do. */
  private static Object parts(@Nullable RangePlace subject) {
    Site site = subject == null ? null : subject.site;
    return site == null
        ? ""
        : site.inner != null ? site.inner : site.fields.isEmpty() ? site : site.fields;
  }
}
