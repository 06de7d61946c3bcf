package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.graph.candidate.ChoiceStack.Choice;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/**
 * The scalars of a candidate. Each stays unknown for as long as it can: a comparison that could go
 * either way is a choice of two alternatives, and only other uses choose among its values.
 */
public final class CandidateNumbers {
  private record ScalarVariable(Domain window, long preferred) {}

  private final ChoiceStack choices;
  private final DifferenceBounds bounds = new DifferenceBounds();
  private final List<ScalarVariable> variables = new ArrayList<>();

  /** What comparisons of two variables have chosen. Each is at most zero. */
  private final List<Difference> orderings = new ArrayList<>();

  CandidateNumbers(ChoiceStack choices) {
    this.choices = choices;
    variables.add(new ScalarVariable(Domain.range(0, 0), 0));
  }

  /** Whether one value is left for it, which {@link #valueOf} then gives without a choice. */
  public boolean isKnown(Difference number) {
    return number.isConstant() || (isKnown(number.plus()) && isKnown(number.minus()));
  }

  /** Whether it can stay unknown. A variable of a very wide window cannot. */
  public boolean isOpen(Difference number) {
    return !isKnown(number)
        && Difference.isSmall(bounds.low(number.plus()))
        && Difference.isSmall(bounds.high(number.plus()));
  }

  /** Whether every value that is left for an open number lies in a range. */
  public boolean isWithin(Difference number, long min, long max) {
    return number.constant() - bounds.greatest(number.minus(), number.plus()) >= min
        && number.constant() + bounds.greatest(number.plus(), number.minus()) <= max;
  }

  public long valueOf(Difference number) {
    return number.isConstant()
        ? number.constant()
        : valueOf(number.plus()) - valueOf(number.minus()) + number.constant();
  }

  /** Whether {@code a <= b}. */
  public boolean isAtMost(Difference a, Difference b) {
    Difference left = isOpen(a) ? a : Difference.of(valueOf(a));
    Difference right = isOpen(b) ? b : Difference.of(valueOf(b));
    if (left.isConstant() && right.isConstant()) {
      return left.constant() <= right.constant();
    }
    Difference excess = left.subtract(right);
    if (excess == null) {
      // Bounds such as Long.MIN_VALUE are beyond any open number.
      return isFar(left)
          ? left.constant() < 0
          : isFar(right) ? right.constant() > 0 : valueOf(a) <= valueOf(b);
    }
    int x = excess.plus();
    int y = excess.minus();
    long limit = -excess.constant();
    if (bounds.greatest(x, y) > limit && -bounds.greatest(y, x) <= limit) {
      choices.open(new Comparison(excess));
    }
    return bounds.greatest(x, y) <= limit;
  }

  public boolean isEqual(Difference a, Difference b) {
    return isAtMost(a, b) && isAtMost(b, a);
  }

  /** The value of each variable, by its number, as far as it is known or preferred. */
  public long[] preferredValues() {
    long[] values = new long[variables.size()];
    for (int x = 0; x < values.length; x++) {
      values[x] = preferred(x);
    }
    return values;
  }

  /** Whether every variable has one value left, and that is in its window. */
  public boolean isSolved() {
    for (int x = 1; x < variables.size(); x++) {
      if (!isKnown(x) || !variables.get(x).window().contains(bounds.low(x))) {
        return false;
      }
    }
    return true;
  }

  /** What has been chosen, for the walk. Its variables have the same numbers. */
  public Query constraints() {
    Query query = new Query();
    for (int x = 0; x < variables.size(); x++) {
      query.newVariable("number", valuesLeft(x));
    }
    List<? extends Term> terms = query.variables();
    for (Difference excess : orderings) {
      Term left = IntegerTerms.add(terms.get(excess.plus()), IntegerTerms.of(excess.constant()));
      query.add(Logic.lessOrEqual(left, terms.get(excess.minus())), null);
    }
    return query;
  }

  int mark() {
    return bounds.mark();
  }

  Difference addVariable(Domain window, long preferred) {
    Difference variable = new Difference(bounds.add(window.min(), window.max()), 0, 0);
    variables.add(new ScalarVariable(window, preferred));
    return variable;
  }

  void removeLastVariable(int mark) {
    variables.remove(variables.size() - 1);
    bounds.undo(mark, variables.size());
  }

  private static boolean isFar(Difference number) {
    return !Difference.isSmall(number.constant() / 8);
  }

  private boolean isKnown(int x) {
    return bounds.low(x) == bounds.high(x);
  }

  private long valueOf(int x) {
    if (!isKnown(x)) {
      choices.open(new Assignment(x));
    }
    return bounds.low(x);
  }

  private Domain valuesLeft(int x) {
    return variables.get(x).window().within(bounds.low(x), bounds.high(x));
  }

  private long preferred(int x) {
    return Math.max(bounds.low(x), Math.min(variables.get(x).preferred(), bounds.high(x)));
  }

  /** Whether a number is at most zero. The answer for the preferred values comes first. */
  private final class Comparison implements Choice {
    private final int mark = bounds.mark();
    private final int ordered = orderings.size();
    private final Difference excess;
    private final boolean first;
    private int taken;

    Comparison(Difference excess) {
      this.excess = excess;
      first = preferred(excess.plus()) - preferred(excess.minus()) + excess.constant() <= 0;
    }

    @Override
    public boolean takeNext() {
      if (taken == 2) {
        return false;
      }
      Difference chosen =
          (taken++ == 0) == first
              ? excess
              : new Difference(
                  /* plus= */ excess.minus(), /* minus= */ excess.plus(), 1 - excess.constant());
      bounds.restrict(chosen.plus(), chosen.minus(), -chosen.constant());
      if (chosen.plus() != 0 && chosen.minus() != 0) {
        orderings.add(chosen);
      }
      return true;
    }

    @Override
    public void undo() {
      bounds.undo(mark, variables.size());
      if (orderings.size() > ordered) {
        orderings.remove(ordered);
      }
    }
  }

  /** The value of a variable, from the preferred one outwards. */
  private final class Assignment implements Choice {
    private final int mark = bounds.mark();
    private final int variable;
    private final long start;
    private Domain above;
    private Domain below;

    Assignment(int variable) {
      this.variable = variable;
      start = preferred(variable);
      Domain left = valuesLeft(variable);
      above = left.within(start, Long.MAX_VALUE);
      below = left.within(Long.MIN_VALUE, start).without(start);
    }

    @Override
    public boolean takeNext() {
      if (above.isEmpty() && below.isEmpty()) {
        return false;
      }
      if (below.isEmpty()
          || (!above.isEmpty()
              && Long.compareUnsigned(above.min() - start, start - below.max()) <= 0)) {
        bounds.fix(variable, above.min());
        above = above.without(above.min());
      } else {
        bounds.fix(variable, below.max());
        below = below.without(below.max());
      }
      return true;
    }

    @Override
    public void undo() {
      bounds.undo(mark, variables.size());
    }
  }
}
