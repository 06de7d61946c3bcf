package io.jqwiktarget.engine.internal.solver;

import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The integer solutions of linear equations, as one solution plus any multiples of some steps. Z3
 * can branch for minutes on {@code 400_000_009 * x + 300_000_007 * y == 1} in a wide window, and
 * answers at once when asked for the multiples.
 */
final class EquationLattice {
  private static final int MAX_VARIABLES = 32;
  private static final int MAX_ROUNDS = 64;

  private final List<Var> variables;
  private final BigInteger[] point;
  private final List<BigInteger[]> steps = new ArrayList<>();

  /** The steps that go across bands. They are kept apart, so that Z3 sees that few fit. */
  private final List<BigInteger[]> crossings = new ArrayList<>();

  private EquationLattice(List<Var> variables) {
    this.variables = variables;
    point = zero();
    for (int i = 0; i < point.length; i++) {
      steps.add(zero());
      steps.get(i)[i] = BigInteger.ONE;
    }
  }

  /**
   * Terms over fresh unknowns that range over all that the formulas' equations allow for some of
   * their variables. Empty where there is no hard equation.
   */
  static Map<Var, Term> substitutions(List<Term> formulas) {
    List<Term> equations = new ArrayList<>();
    List<Term> bounded = new ArrayList<>();
    for (Term formula : Terms.conjuncts(formulas)) {
      if (formula.arity() == 1 && isLinear(formula.argument(0))) {
        (formula.op() == Term.Op.IS_ZERO ? equations : bounded).add(formula.argument(0));
      }
    }
    bounded.removeIf(sum -> !isHard(sum));
    List<Term> bands =
        bounded.size() > MAX_VARIABLES
            ? List.of()
            : bounded.stream().filter(sum -> isBand(sum, bounded)).toList();
    if (bands.isEmpty() && equations.stream().noneMatch(EquationLattice::isHard)) {
      return Map.of();
    }
    List<Var> variables =
        Stream.concat(equations.stream(), bands.stream())
            .flatMap(sum -> Terms.variables(sum).stream())
            .distinct()
            .toList();
    if (variables.size() > MAX_VARIABLES) {
      return Map.of();
    }
    EquationLattice lattice = new EquationLattice(variables);
    equations.forEach(lattice::restrict);
    bands.forEach(band -> lattice.crossings.add(lattice.isolate(lattice.row(band))));
    lattice.shorten();
    return lattice.terms();
  }

  private static boolean isHard(Term sum) {
    return IntStream.range(0, sum.arity()).anyMatch(i -> Math.abs(sum.coefficient(i)) > 1);
  }

  /** Whether a sum that is at most zero is also bounded from below, and so nearly an equation. */
  private static boolean isBand(Term sum, List<Term> bounded) {
    return bounded.stream().anyMatch(other -> IntegerTerms.add(sum, other).isNumeral());
  }

  private static boolean isLinear(Term sum) {
    for (int i = 0; i < sum.arity(); i++) {
      if (!(sum.argument(i) instanceof Var)) {
        return false;
      }
    }
    return sum.op() == Term.Op.SUM;
  }

  /** Keeps the points where a sum is zero. If there is none, the equation itself then fails. */
  private void restrict(Term sum) {
    BigInteger[] row = row(sum);
    BigInteger[] lead = isolate(row);
    if (dot(row, lead).signum() != 0) {
      subtract(
          point,
          dot(row, point).add(BigInteger.valueOf(sum.constant())).divide(dot(row, lead)),
          lead);
    }
  }

  private BigInteger[] row(Term sum) {
    BigInteger[] row = zero();
    for (int i = 0; i < sum.arity(); i++) {
      int at = variables.indexOf(sum.argument(i));
      row[at] = row[at].add(BigInteger.valueOf(sum.coefficient(i)));
    }
    return row;
  }

  /**
   * By Euclid's algorithm, leaves steps that keep a sum, and takes out one that changes it least.
   */
  private BigInteger[] isolate(BigInteger[] row) {
    BigInteger[] lead = zero();
    List<BigInteger[]> neutral = new ArrayList<>();
    for (BigInteger[] step : steps) {
      BigInteger[] other = step;
      while (dot(row, other).signum() != 0) {
        subtract(lead, dot(row, lead).divide(dot(row, other)), other);
        BigInteger[] rest = lead;
        lead = other;
        other = rest;
      }
      if (dot(other, other).signum() != 0) {
        neutral.add(other);
      }
    }
    steps.clear();
    steps.addAll(neutral);
    return lead;
  }

  /** Short steps that are nearly at right angles make the multiples easy to search. */
  private void shorten() {
    boolean changed = true;
    for (int round = 0; changed && round < MAX_ROUNDS; round++) {
      changed = false;
      for (BigInteger[] by : steps) {
        changed |= shorten(point, by);
        crossings.forEach(crossing -> shorten(crossing, by));
        for (BigInteger[] step : steps) {
          changed |= step != by && shorten(step, by);
        }
      }
    }
  }

  private static boolean shorten(BigInteger[] vector, BigInteger[] by) {
    BigInteger along = dot(vector, by);
    BigInteger length = dot(by, by);
    BigInteger times =
        along.abs().add(length.subtract(BigInteger.ONE).shiftRight(1)).divide(length);
    subtract(vector, along.signum() < 0 ? times.negate() : times, by);
    return times.signum() != 0;
  }

  private Map<Var, Term> terms() {
    steps.addAll(crossings);
    List<Var> multiples = new ArrayList<>();
    steps.forEach(step -> multiples.add(new Var(multiples.size(), "multiple of a step", null)));
    Map<Var, Term> terms = new LinkedHashMap<>();
    for (int i = 0; i < point.length; i++) {
      Term term = IntegerTerms.of(point[i]);
      for (int s = 0; s < steps.size(); s++) {
        term =
            IntegerTerms.add(
                term, IntegerTerms.multiply(multiples.get(s), IntegerTerms.of(steps.get(s)[i])));
      }
      terms.put(variables.get(i), term);
    }
    return terms;
  }

  private BigInteger[] zero() {
    BigInteger[] vector = new BigInteger[variables.size()];
    Arrays.fill(vector, BigInteger.ZERO);
    return vector;
  }

  private static BigInteger dot(BigInteger[] a, BigInteger[] b) {
    BigInteger total = BigInteger.ZERO;
    for (int i = 0; i < a.length; i++) {
      total = total.add(a[i].multiply(b[i]));
    }
    return total;
  }

  private static void subtract(BigInteger[] from, BigInteger times, BigInteger[] vector) {
    Arrays.setAll(from, i -> from[i].subtract(times.multiply(vector[i])));
  }
}
