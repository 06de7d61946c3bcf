package io.jqwiktarget.engine.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ShapeSolutionsTest {
  private final SolverSession session = Sessions.open();
  private final Query query = new Query();

  @AfterEach
  void close() {
    session.close();
  }

  @Test
  void numbersGoOutwardsFromZeroAndTheLastChangesFastest() {
    List<Term> v = variables(2, -1, 1);
    query.add(Logic.not(Logic.equal(v.get(0), v.get(1))), null);
    assertThat(walk(solutions()))
        .containsExactly("[0, 1]", "[0, -1]", "[1, 0]", "[1, -1]", "[-1, 0]", "[-1, 1]");
  }

  @Test
  void countsRisingSequencesWithoutListingThem() {
    List<Term> v = variables(20, 1, 60);
    for (int i = 1; i < v.size(); i++) {
      query.add(Logic.less(v.get(i - 1), v.get(i)), null);
    }
    assertThat(solutions().count()).as("60 choose 20").isEqualTo(4_191_844_505_805_495L);
  }

  @Test
  void moreDistinctVariablesThanValuesHaveNoSolution() {
    List<Term> v = variables(30, 1, 29);
    for (int i = 0; i < v.size(); i++) {
      for (int j = 0; j < i; j++) {
        query.add(Logic.not(Logic.equal(v.get(i), v.get(j))), null);
      }
    }
    assertThat(solutions().next()).isFalse();
  }

  @Test
  void theSolverSkipsOnlyFailures() {
    List<Term> v = variables(2, -12, 12);
    query.add(Logic.equal(IntegerTerms.multiply(v.get(0), v.get(1)), 35), null);
    try (SolverSession eager = Sessions.open(Sessions.EAGER)) {
      assertThat(walk(new ShapeSolutions(query, new SolverJump(eager))))
          .containsExactly("[5, 7]", "[-5, -7]", "[7, 5]", "[-7, -5]")
          .isEqualTo(walk(solutions()));
      assertThat(eager.calls()).isPositive();
    }
  }

  @Test
  void approachesWantedValuesFromTheFirstOn() {
    List<Term> v = variables(3, 0, 9);
    query.add(Logic.equal(IntegerTerms.sum(v), 10), null);
    ShapeSolutions solutions = solutions();
    assertThat(solutions.approach(new long[] {7, 7, 7})).isTrue();
    assertThat(solutions.values()).containsExactly(7, 3, 0);
  }

  private List<Term> variables(int count, long min, long max) {
    List<Term> variables = new ArrayList<>();
    while (variables.size() < count) {
      variables.add(query.newVariable("x", Domain.range(min, max)));
    }
    return variables;
  }

  private ShapeSolutions solutions() {
    return new ShapeSolutions(query, new SolverJump(session));
  }

  private static List<String> walk(ShapeSolutions solutions) {
    List<String> found = new ArrayList<>();
    while (solutions.next()) {
      found.add(Arrays.toString(solutions.values()));
    }
    return found;
  }
}
