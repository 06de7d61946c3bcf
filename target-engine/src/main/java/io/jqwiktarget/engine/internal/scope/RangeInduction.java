package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.scope.RangeBindings.Among;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Bound;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Deferred;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Given;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Part;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a recursive alias or measure says of the numbers inside a value, by induction on its calls.
 * It assumes that inner calls find no number at all, and weakens that until the body bears it out.
 * The arguments are weakened too, until they cover those of every inner call.
 */
final class RangeInduction {
  private static final int ROUNDS_BEFORE_OPENING = 2;
  private static final int MAX_ROUNDS = 12;

  /** Follows the definition once, for a result among some numbers. */
  interface Body {
    RangeFacts follow(RangePlace subject, RangeBindings arguments, Ranges result);
  }

  private final ExpressionRanges expressions;
  private final RangePlace level;
  private RangeBindings arguments = RangeBindings.EMPTY;
  private Ranges result;
  private Map<Site, StatedRange> assumed;
  private int round;
  private boolean weakened;

  RangeInduction(
      ExpressionRanges expressions,
      RangePlace subject,
      RangeBindings first,
      Ranges result,
      RangeFacts facts) {
    this.expressions = expressions;
    this.result = result;
    level = subject.anyLevel();
    assumed = RangeFacts.IMPOSSIBLE.summaryInside(level);
    for (Variable parameter : first.variables()) {
      arguments = arguments.with(parameter, settle(parameter, first.get(parameter), facts));
    }
  }

  /** The numbers inside the subject. It is empty if nothing could be proved. */
  Map<Site, StatedRange> prove(Body body) {
    for (; round < MAX_ROUNDS; round++) {
      weakened = false;
      Map<Site, StatedRange> found = body.follow(level, arguments, result).summaryInside(level);
      Map<Site, StatedRange> weaker = new HashMap<>(assumed);
      weaker.replaceAll((site, range) -> range.or(found.getOrDefault(site, StatedRange.UNKNOWN)));
      if (!weakened && weaker.equals(assumed)) {
        return assumed;
      }
      assumed = weakened ? RangeFacts.IMPOSSIBLE.summaryInside(level) : weaker;
    }
    return Map.of();
  }

  /** What an inner call may be taken to say. */
  Map<Site, StatedRange> assume(
      RangePlace subject, RangeBindings inner, Ranges innerResult, RangeFacts facts) {
    if (!subject.isWithin(level)) {
      return Map.of();
    }
    result = cover(result, innerResult);
    for (Variable parameter : List.copyOf(arguments.variables())) {
      Bound outer = arguments.get(parameter);
      Bound given = settle(parameter, inner.get(parameter), facts);
      if (outer instanceof Among a && given instanceof Among b) {
        arguments = arguments.with(parameter, new Among(cover(a.numbers(), b.numbers())));
      } else if (!implies(given, outer)) {
        arguments = arguments.with(parameter, (Bound) null);
        weakened = true;
      }
    }
    return assumed;
  }

  /** Both sets. An end that keeps moving is opened, so that the rounds end. */
  static Ranges widen(Ranges old, Ranges more) {
    Ranges both = old.or(more);
    if (old.isEmpty() || both.equals(old)) {
      return both;
    }
    Ranges above = both.min().equals(old.min()) ? both.upwards() : Ranges.ALL;
    return both.max().equals(old.max()) ? above.and(both.downwards()) : above;
  }

  private Ranges cover(Ranges old, Ranges more) {
    Ranges both = round < ROUNDS_BEFORE_OPENING ? old.or(more) : widen(old, more);
    weakened |= !both.equals(old);
    return both;
  }

  /** An argument in a form that means the same at every level. */
  private @Nullable Bound settle(Variable parameter, @Nullable Bound bound, RangeFacts facts) {
    if (ExpressionPlaces.isScalar(parameter.sort())) {
      return new Among(expressions.range(bound, facts));
    }
    if (bound instanceof Deferred deferred) {
      List<RangePlace> places = ExpressionPlaces.places(deferred.expr(), deferred.bindings());
      return places.size() == 1 ? new Part(places.get(0)) : null;
    }
    return bound;
  }

  /**
   * Whether an argument is the other, or a type that adds to it as {@code {v: A | p}} does to A.
   */
  private static boolean implies(@Nullable Bound narrow, @Nullable Bound wide) {
    return Objects.equals(narrow, wide)
        || (narrow instanceof Given given
            && given.argument() instanceof Argument.Type type
            && implies(type.type(), given.bindings(), wide));
  }

  private static boolean implies(Refinement type, RangeBindings bindings, @Nullable Bound wide) {
    if (type instanceof Refinement.Where where) {
      return implies(where.base(), bindings, wide);
    } else if (type instanceof Refinement.All all) {
      return all.parts().stream().anyMatch(part -> implies(part, bindings, wide));
    } else if (type instanceof Refinement.OrNull orNull && !orNull.named()) {
      return implies(orNull.type(), bindings, wide);
    }
    return type instanceof Refinement.Parameter parameter
        && implies(bindings.get(parameter.variable()), wide);
  }
}
