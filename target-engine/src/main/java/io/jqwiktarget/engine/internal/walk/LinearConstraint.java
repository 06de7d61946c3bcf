package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Intervals;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import org.jspecify.annotations.Nullable;

/**
 * A weighted sum of variables and a constant, compared with zero.
 *
 * @param formula the same, for where the numbers are too large to compute with in long
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and read on the hot path.
record LinearConstraint(
    Relation relation, int[] variables, long[] factors, long constant, Term formula) {
  /** Sums below this leave room for what the walk adds to them. */
  private static final long SAFE = 1L << 60;

  enum Relation {
    AT_MOST,
    EQUAL,
    DIFFERENT
  }

  static @Nullable LinearConstraint of(Term formula) {
    boolean negated = formula.op() == Term.Op.NOT;
    Term atom = negated ? formula.argument(0) : formula;
    if (atom.op() != Term.Op.IS_ZERO && (negated || atom.op() != Term.Op.AT_MOST_ZERO)) {
      return null;
    }
    Relation relation =
        negated
            ? Relation.DIFFERENT
            : atom.op() == Term.Op.IS_ZERO ? Relation.EQUAL : Relation.AT_MOST;
    Term side = atom.argument(0);
    if (side instanceof Var variable) {
      return new LinearConstraint(
          relation, new int[] {variable.index()}, new long[] {1}, 0, formula);
    }
    if (side.op() != Term.Op.SUM || side.constant() == Long.MIN_VALUE) {
      return null;
    }
    int[] variables = new int[side.arity()];
    long[] factors = new long[side.arity()];
    for (int i = 0; i < variables.length; i++) {
      if (!(side.argument(i) instanceof Var variable) || side.coefficient(i) == Long.MIN_VALUE) {
        return null;
      }
      variables[i] = variable.index();
      factors[i] = side.coefficient(i);
    }
    // Only a sum that was too large to flatten can name a variable twice, and it has two parts.
    boolean repeats = variables.length == 2 && variables[0] == variables[1];
    return repeats
        ? null
        : new LinearConstraint(relation, variables, factors, side.constant(), formula);
  }

  /** Whether it compares two variables, give or take a constant. */
  boolean isDifference() {
    return variables.length == 2 && Math.abs(factors[0]) == 1 && factors[0] == -factors[1];
  }

  /** Whether no partial sum can overflow. */
  boolean isSafe(Domain[] domains) {
    long total = Math.abs(constant);
    for (int i = 0; i < variables.length; i++) {
      Domain domain = domains[variables[i]];
      long magnitude =
          domain.min() < -SAFE ? SAFE : Math.max(1, Math.max(-domain.min(), domain.max()));
      total = Intervals.addHigh(total, Intervals.scaleHigh(0, magnitude, Math.abs(factors[i])));
    }
    return total < SAFE;
  }

  /** Cuts from each domain what the others rule out. Tells whether anything was cut. */
  boolean narrow(Domain[] domains) {
    if (relation == Relation.DIFFERENT) {
      return false;
    }
    boolean cut = narrow(domains, 1);
    return (relation == Relation.EQUAL && narrow(domains, -1)) || cut;
  }

  private boolean narrow(Domain[] domains, int sign) {
    int count = variables.length;
    long[] after = new long[count + 1];
    for (int i = count - 1; i >= 0; i--) {
      if (domains[variables[i]].isEmpty()) {
        return false;
      }
      after[i] = Intervals.addLow(after[i + 1], least(domains, i, sign));
    }
    boolean cut = false;
    long before = Intervals.asLow(sign * constant);
    for (int i = 0; i < count; i++) {
      long others = Intervals.addLow(before, after[i + 1]);
      before = Intervals.addLow(before, least(domains, i, sign));
      if (others != Long.MIN_VALUE) {
        long factor = sign * factors[i];
        long bound = Math.abs(factor) == 1 ? -others : Math.floorDiv(-others, Math.abs(factor));
        Domain old = domains[variables[i]];
        domains[variables[i]] =
            factor > 0 ? old.within(Long.MIN_VALUE, bound) : old.within(-bound, Long.MAX_VALUE);
        cut |= domains[variables[i]] != old;
      }
    }
    return cut;
  }

  private long least(Domain[] domains, int i, int sign) {
    Domain domain = domains[variables[i]];
    return Intervals.scaleLow(
        Intervals.asLow(domain.min()), Intervals.asHigh(domain.max()), sign * factors[i]);
  }
}
