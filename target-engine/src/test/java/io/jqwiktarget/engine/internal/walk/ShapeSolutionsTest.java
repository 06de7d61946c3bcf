package io.jqwiktarget.engine.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Words;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    List<Term> v = variables(2, -300, 300);
    query.add(Logic.equal(IntegerTerms.multiply(v.get(0), v.get(1)), 283 * 293), null);
    try (SolverSession eager = Sessions.open(Sessions.EAGER)) {
      assertThat(walk(new ShapeSolutions(query, new WalkContext(eager))))
          .containsExactly("[283, 293]", "[-283, -293]", "[293, 283]", "[-293, -283]")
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

  @Test
  void countsTheLongWordsOfSeveralAutomataExactly() {
    List<Term> word = variables(200, 0, 0xFFFF);
    query.add(Words.accepts(contains('0', '9'), word), null);
    query.add(Logic.not(Words.accepts(contains('a', 'z'), word)), null);
    BigInteger noLetter = BigInteger.valueOf(65_536 - 26).pow(200);
    assertThat(solutions().count())
        .isEqualTo(noLetter.subtract(BigInteger.valueOf(65_536 - 36).pow(200)));
  }

  @Test
  void drawsOfSeveralAutomataNeverGiveUpAndSpreadOverTheWord() {
    List<Term> word = variables(40, 0, 0xFFFF);
    query.add(Words.accepts(contains('@', '@'), word), null);
    query.add(Words.accepts(contains('0', '9'), word), null);
    WalkContext context = new WalkContext(session);
    Set<Integer> places = new HashSet<>();
    for (int seed = 0; seed < 600; seed++) {
      ShapeSolutions solutions = new ShapeSolutions(query, context);
      assertThat(solutions.draw(seed, true)).isTrue();
      List<Long> letters = Arrays.stream(solutions.values()).boxed().toList();
      assertThat(letters).contains((long) '@').anyMatch(letter -> '0' <= letter && letter <= '9');
      places.add(letters.indexOf((long) '@'));
    }
    assertThat(places).hasSize(40);
  }

  @Test
  void countsBalancedWordsFromTheirRunningSums() {
    balancedWord();
    assertThat(solutions().count()).as("the 20th Catalan number").isEqualTo(6_564_120_420L);
  }

  @Test
  void aDrawThatStartsBadlyIsSavedByDiagrams() {
    balancedWord();
    Set<String> drawn = new HashSet<>();
    for (int seed = 0; seed < 30; seed++) {
      ShapeSolutions solutions = solutions();
      assertThat(solutions.draw(seed, true)).isTrue();
      assertThat(Arrays.stream(solutions.values()).sum()).isEqualTo(20);
      drawn.add(Arrays.toString(solutions.values()));
    }
    assertThat(drawn).hasSize(30);
  }

  @Test
  void aConstraintTooDeepForADiagramIsStillChecked() {
    List<Term> v = variables(2, 0, 3);
    Term state = v.get(0);
    for (int i = 0; i < 1_001; i++) {
      state = IntegerTerms.remainder(IntegerTerms.add(state, v.get(1)), IntegerTerms.of(4));
    }
    query.add(Logic.equal(state, 0), null);
    assertThat(walk(solutions())).containsExactly("[0, 0]", "[1, 3]", "[2, 2]", "[3, 1]");
  }

  /** Forty steps, 1 for up and 0 for down, that end where they start and never go below. */
  private void balancedWord() {
    List<Term> steps = variables(40, 0, 1);
    Term height = IntegerTerms.ZERO;
    for (Term step : steps) {
      Term change =
          IntegerTerms.choose(Logic.equal(step, 1), IntegerTerms.ONE, IntegerTerms.of(-1));
      height = IntegerTerms.add(height, change);
      query.add(Logic.lessOrEqual(IntegerTerms.ZERO, height), null);
    }
    query.add(Logic.equal(height, 0), null);
  }

  /** Accepts the words of characters that have one in a range. */
  private static Dfa contains(char min, char max) {
    Dfa.Builder dfa = new Dfa.Builder();
    int without = dfa.addState(false);
    int with = dfa.addState(true);
    dfa.addTransition(without, 0, min - 1, without);
    dfa.addTransition(without, min, max, with);
    dfa.addTransition(without, max + 1, 0xFFFF, without);
    dfa.addTransition(with, 0, 0xFFFF, with);
    return dfa.build();
  }

  private List<Term> variables(int count, long min, long max) {
    List<Term> variables = new ArrayList<>();
    while (variables.size() < count) {
      variables.add(query.newVariable("x", Domain.range(min, max)));
    }
    return variables;
  }

  private ShapeSolutions solutions() {
    return new ShapeSolutions(query, new WalkContext(session));
  }

  private static List<String> walk(ShapeSolutions solutions) {
    List<String> found = new ArrayList<>();
    while (solutions.next()) {
      found.add(Arrays.toString(solutions.values()));
    }
    return found;
  }
}
