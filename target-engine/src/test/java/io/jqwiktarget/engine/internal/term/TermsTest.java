package io.jqwiktarget.engine.internal.term;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverAnswer;
import io.jqwiktarget.engine.internal.solver.Z3Context;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Folding, intervals and the translation to Z3, against BigInteger, near zero and near overflow.
 */
class TermsTest {
  private static final long[] NUMBERS = {
    0,
    0,
    1,
    1,
    -1,
    2,
    -2,
    3,
    -3,
    7,
    -7,
    Integer.MAX_VALUE,
    Integer.MIN_VALUE,
    1L << 32,
    1L << 62,
    Long.MAX_VALUE,
    Long.MAX_VALUE - 1,
    Long.MIN_VALUE,
    Long.MIN_VALUE + 1
  };

  private static final Dfa EVEN_NEGATIVES = evenNegatives();

  /** A term with the value that it must have. */
  private record Known(Term term, BigInteger value) {}

  private final Random random = new Random(1);
  private final long[] values = new long[3];
  private final List<Var> variables = new ArrayList<>();

  @Test
  void intervalsHoldTheValueAndFormulasAreExact() {
    for (int i = 0; i < 30_000; i++) {
      chooseVariables();
      Known number = number(3);
      Known formula = formula(2);
      Circuit circuit = new Circuit(List.of(number.term(), formula.term()));
      assertWithin(number, number.term().low(), number.term().high());
      for (Var variable : variables) {
        int gate = circuit.gateOf(variable);
        if (gate >= 0) {
          circuit.confine(gate, values[variable.index()], values[variable.index()]);
          circuit.evaluate();
        }
        for (Known known : List.of(number, formula)) {
          assertWithin(
              known,
              circuit.low(circuit.gateOf(known.term())),
              circuit.high(circuit.gateOf(known.term())));
        }
      }
      assertThat(circuit.holds(circuit.gateOf(formula.term()), values))
          .isEqualTo(formula.value().signum() == 1);
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"EXACT", "PROPOSITIONAL"})
  void theSolverReadsTermsAsJavaDoes(Encoding encoding) {
    try (Z3Context z3 = new Z3Context()) {
      Solver solver = z3.newSolver(encoding);
      for (int i = 0; i < 400; i++) {
        chooseVariables();
        Known formula = formula(2);
        solver.push();
        variables.forEach(variable -> solver.add(Logic.equal(variable, values[variable.index()])));
        variables.forEach(solver::declare);
        assertThat(solver.check(List.of(), Long.MAX_VALUE / 4)).isEqualTo(SolverAnswer.SATISFIABLE);
        assertThat(solver.value(formula.term())).isEqualTo(formula.value().longValue());
        solver.pop();
      }
    }
  }

  private static void assertWithin(Known known, long low, long high) {
    assertThat(low == Long.MIN_VALUE || BigInteger.valueOf(low).compareTo(known.value()) <= 0)
        .isTrue();
    assertThat(high == Long.MAX_VALUE || BigInteger.valueOf(high).compareTo(known.value()) >= 0)
        .isTrue();
  }

  private void chooseVariables() {
    variables.clear();
    for (int i = 0; i < values.length; i++) {
      values[i] = pick();
      Domain domain = Domain.range(Math.min(values[i], pick()), Math.max(values[i], pick()));
      variables.add(new Var(i, "x", domain));
    }
  }

  private long pick() {
    return NUMBERS[random.nextInt(random.nextBoolean() ? 5 : NUMBERS.length)];
  }

  private Known number(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      int index = random.nextInt(values.length + 1);
      long value = index < values.length ? values[index] : pick();
      return new Known(
          index < values.length ? variables.get(index) : IntegerTerms.of(value),
          BigInteger.valueOf(value));
    }
    Known a = number(depth - 1);
    Known b = number(depth - 1);
    BigInteger x = a.value();
    BigInteger y = b.value();
    return switch (random.nextInt(9)) {
      case 0 -> new Known(IntegerTerms.add(a.term(), b.term()), x.add(y));
      case 1 -> new Known(IntegerTerms.subtract(a.term(), b.term()), x.subtract(y));
      case 2 -> new Known(IntegerTerms.multiply(a.term(), b.term()), x.multiply(y));
      case 3 ->
          new Known(IntegerTerms.divide(a.term(), b.term()), y.signum() == 0 ? y : x.divide(y));
      case 4 ->
          new Known(
              IntegerTerms.remainder(a.term(), b.term()), y.signum() == 0 ? y : x.remainder(y));
      case 5 -> new Known(IntegerTerms.min(a.term(), b.term()), x.min(y));
      case 6 -> new Known(IntegerTerms.max(a.term(), b.term()), x.max(y));
      case 7 -> new Known(IntegerTerms.abs(a.term()), x.abs());
      default -> {
        Known condition = formula(0);
        yield new Known(
            IntegerTerms.choose(condition.term(), a.term(), b.term()),
            condition.value().signum() == 1 ? x : y);
      }
    };
  }

  private Known formula(int depth) {
    if (random.nextInt(8) == 0) {
      return word(depth);
    }
    int form = random.nextInt(depth == 0 ? 3 : 8);
    Known a = form < 3 ? number(depth) : formula(depth - 1);
    Known b = form < 3 ? number(depth) : formula(depth - 1);
    int order = a.value().compareTo(b.value());
    return switch (form) {
      case 0 -> truth(Logic.less(a.term(), b.term()), order < 0);
      case 1 -> truth(Logic.lessOrEqual(a.term(), b.term()), order <= 0);
      case 2, 3 -> truth(Logic.equal(a.term(), b.term()), order == 0);
      case 4 -> new Known(Logic.and(a.term(), b.term()), a.value().min(b.value()));
      case 5 -> new Known(Logic.or(a.term(), b.term()), a.value().max(b.value()));
      case 6 -> truth(Logic.implies(a.term(), b.term()), order <= 0);
      default -> truth(Logic.not(a.term()), a.value().signum() == 0);
    };
  }

  /** That the letters lie in -3..7, and that an even number of them are negative. */
  private Known word(int depth) {
    List<Term> letters = new ArrayList<>();
    List<Term> present = new ArrayList<>();
    boolean guarded = depth > 0 && random.nextBoolean();
    boolean even = true;
    boolean within = true;
    for (int i = random.nextInt(4); i > 0; i--) {
      Known letter = number(depth / 2);
      Known guard = guarded ? formula(0) : truth(Logic.TRUE, true);
      letters.add(letter.term());
      present.add(guard.term());
      if (guard.value().signum() == 1) {
        double value = letter.value().doubleValue();
        even ^= value < 0;
        within &= -3 <= value && value <= 7;
      }
    }
    return truth(Words.accepts(EVEN_NEGATIVES, letters, present), even && within);
  }

  private static Dfa evenNegatives() {
    Dfa.Builder dfa = new Dfa.Builder();
    for (int state : new int[] {dfa.addState(true), dfa.addState(false)}) {
      dfa.addTransition(state, 0, 7, state);
      dfa.addTransition(state, -3, -1, 1 - state);
    }
    return dfa.build();
  }

  private static Known truth(Term formula, boolean value) {
    return new Known(formula, value ? BigInteger.ONE : BigInteger.ZERO);
  }
}
