package io.jqwiktarget.engine.internal.solver;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The order encoding: a small integer as a ladder of booleans, each "it is at least this much". */
final class OrderEncoding {
  private static final int MAX_VALUES = 33;
  private static final long MAX_MAGNITUDE = 1L << 40;

  /** The rung for each value but the least, from the bottom up. */
  private final Map<Var, List<Term>> rungs = new HashMap<>();

  static boolean suits(Term term) {
    return term instanceof Var variable
        && variable.domain().size() <= MAX_VALUES
        && !variable.domain().equals(Domain.BIT)
        && -MAX_MAGNITUDE < variable.low()
        && variable.high() < MAX_MAGNITUDE;
  }

  /** That each rung implies the one below it. */
  Term isLadder(Var variable) {
    List<Term> steps = new ArrayList<>();
    List<Term> ladder = rungs(variable);
    for (int i = 1; i < ladder.size(); i++) {
      steps.add(Logic.implies(ladder.get(i), ladder.get(i - 1)));
    }
    return Logic.and(steps);
  }

  /** The integer, for the terms that need one. */
  Term number(Var variable) {
    long[] values = variable.domain().values();
    Term number = IntegerTerms.of(values[0]);
    for (int i = 1; i < values.length; i++) {
      number = IntegerTerms.choose(rungs(variable).get(i - 1), IntegerTerms.of(values[i]), number);
    }
    return number;
  }

  /** A comparison over rungs, if it is of one small integer with a constant or with another. */
  @Nullable Term compare(Term comparison) {
    Term side = comparison.argument(0);
    boolean sum = side.op() == Term.Op.SUM;
    Var plus = !sum && suits(side) ? (Var) side : null;
    Var minus = null;
    for (int i = 0; sum && i < side.arity(); i++) {
      if (suits(side.argument(i)) && side.coefficient(i) == 1 && plus == null) {
        plus = (Var) side.argument(i);
      } else if (suits(side.argument(i)) && side.coefficient(i) == -1 && minus == null) {
        minus = (Var) side.argument(i);
      } else {
        return null;
      }
    }
    if (plus == null && minus == null) {
      return null;
    }
    Term atMost = atMost(plus, side.constant(), minus);
    return comparison.op() == Term.Op.IS_ZERO
        ? Logic.and(atMost, atMost(minus, -side.constant(), plus))
        : atMost;
  }

  /** {@code lower + gap <= upper}, where null is zero. */
  private Term atMost(@Nullable Var lower, long gap, @Nullable Var upper) {
    List<Term> steps = new ArrayList<>();
    for (long value : lower == null ? new long[1] : lower.domain().values()) {
      steps.add(Logic.implies(atLeast(lower, value), atLeast(upper, value + gap)));
    }
    return Logic.and(steps);
  }

  private Term atLeast(@Nullable Var variable, long bound) {
    if (variable == null || bound <= variable.low() || bound > variable.high()) {
      return Logic.of(bound <= (variable == null ? 0 : variable.low()));
    }
    return rungs(variable)
        .get((int) variable.domain().within(Long.MIN_VALUE, bound - 1).size() - 1);
  }

  private List<Term> rungs(Var variable) {
    return rungs.computeIfAbsent(
        variable,
        key -> {
          List<Term> ladder = new ArrayList<>();
          long[] values = variable.domain().values();
          for (int i = 1; i < values.length; i++) {
            ladder.add(
                Logic.equal(
                    new Var(variable.index(), variable.name() + " >= " + values[i], Domain.BIT),
                    1));
          }
          return ladder;
        });
  }
}
