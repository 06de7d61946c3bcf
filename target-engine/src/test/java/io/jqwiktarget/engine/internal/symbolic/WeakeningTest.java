package io.jqwiktarget.engine.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.BitSet;
import java.util.Random;
import org.junit.jupiter.api.Test;

class WeakeningTest {
  private final Var x = new Var(0, "x", Domain.range(0, 3));
  private final Var unknown = new Var(1, "unknown", Domain.range(0, 3));
  private final Weakening weakening = new Weakening(BitSet.valueOf(new long[] {0b10}));
  private final Random random = new Random(1);

  @Test
  void whatIsKnownStays() {
    Term known = Logic.equal(x, 1);
    Term open = Logic.equal(unknown, 1);
    assertThat(weakening.of(Logic.and(open, known))).isSameAs(known);
    assertThat(weakening.of(Logic.not(Logic.or(open, Logic.not(known))))).isSameAs(known);
    assertThat(weakening.of(Logic.implies(open, known))).isSameAs(Logic.TRUE);
  }

  @Test
  void noSolutionIsLost() {
    for (int i = 0; i < 300; i++) {
      Term formula = formula(4);
      Term weak = weakening.of(formula);
      assertThat(Terms.variables(weak)).doesNotContain(unknown);
      for (int values = 0; values < 16; values++) {
        long[] model = {values / 4, values % 4};
        assertThat(TermValues.of(weak, model))
            .isGreaterThanOrEqualTo(TermValues.of(formula, model));
      }
    }
  }

  private Term formula(int depth) {
    return switch (depth == 0 ? random.nextInt(2) : random.nextInt(6)) {
      case 0 -> Logic.lessOrEqual(x, IntegerTerms.of(random.nextInt(3)));
      case 1 -> Logic.equal(random.nextBoolean() ? x : unknown, random.nextInt(4));
      case 2 -> Logic.not(formula(depth - 1));
      case 3 -> Logic.and(formula(depth - 1), formula(depth - 1));
      case 4 -> Logic.or(formula(depth - 1), formula(depth - 1));
      default -> Logic.equal(IntegerTerms.indicator(formula(depth - 1)), x);
    };
  }
}
