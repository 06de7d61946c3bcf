package io.jqwiktarget.engine.internal.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.List;
import org.junit.jupiter.api.Test;

class SolverSessionTest {
  private final Var x = new Var(0, "x", Domain.range(-1_000_000_000, 1_000_000_000));
  private final Var y = new Var(1, "y", Domain.range(-1_000_000_000, 1_000_000_000));

  @Test
  void popForgetsWhatWasAddedSinceThePush() {
    try (SolverSession session = Sessions.open()) {
      Solver solver = session.newSolver(Encoding.EXACT);
      solver.add(Logic.less(x, y));
      solver.push();
      solver.add(Logic.less(y, x));
      assertThat(session.decide(solver)).isFalse();
      solver.pop();
      assertThat(session.decide(solver)).isTrue();
      assertThat(solver.value(x)).isLessThan(solver.value(y));
    }
  }

  @Test
  void theCoreNamesTheAssumptionsThatClash() {
    try (SolverSession session = Sessions.open()) {
      Solver solver = session.newSolver(Encoding.EXACT);
      List<Term> assumptions = List.of(Logic.equal(x, 1), Logic.equal(y, 5), Logic.equal(x, 2));
      assertThat(session.decide(solver, assumptions)).isFalse();
      assertThat(solver.core()).containsExactly(0, 2);
    }
  }

  @Test
  void solvesAnEquationWithLargeCoefficients() {
    Term sum =
        IntegerTerms.add(
            IntegerTerms.multiply(IntegerTerms.of(400_000_009), x),
            IntegerTerms.multiply(IntegerTerms.of(300_000_007), y));
    try (SolverSession session = Sessions.open()) {
      Solver solver = session.newSolver(Encoding.EXACT);
      solver.start(List.of(Logic.equal(sum, 1)));
      assertThat(session.decide(solver)).isTrue();
      assertThat(400_000_009 * solver.value(x) + 300_000_007 * solver.value(y)).isEqualTo(1);
    }
  }

  @Test
  void aSolverOfAClosedSessionThrows() {
    SolverSession session = Sessions.open();
    Solver solver = session.newSolver(Encoding.EXACT);
    session.close();
    assertThatIllegalStateException().isThrownBy(() -> solver.add(Logic.less(x, y)));
  }

  @Test
  void aShortcutWaitsForWasteUnlessThePolicyGivesItAnAdvance() {
    try (SolverSession even = Sessions.open();
        SolverSession eager = Sessions.open(Sessions.EAGER)) {
      ShortcutBudget budget = new ShortcutBudget(even, 100, 1);
      assertThat(budget.waste(60)).isFalse();
      assertThat(budget.waste(60)).isTrue();
      assertThat(new ShortcutBudget(eager, 100, 1).waste(0)).isTrue();
    }
  }
}
