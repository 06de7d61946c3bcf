package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  private static final TypeUse OPERATOR = TypeUse.of(IntUnaryOperator.class);

  /** What some use of the first parameter gives, for each combination of its answers. */
  @SuppressWarnings("unchecked")
  private static <F> List<Object> outcomes(Trial trial, Function<F, Object> use) {
    List<Object> outcomes = new ArrayList<>();
    trial.forEach(
        input -> {
          do {
            outcomes.add(use.apply((F) input.decode(0)));
          } while (input.nextAnswers());
        });
    return outcomes;
  }

  private static Trial operator(String type) {
    return Trial.in(Bounds.DEFAULT).with("f", OPERATOR, type);
  }

  @Test
  void triesEveryCombinationOfAnswersAndRemembersEach() {
    Trial trial = operator("(s: Score) -> {v: Score | s <= v}");
    assertThat(
            outcomes(
                trial,
                (IntUnaryOperator f) -> List.of(f.applyAsInt(2), f.applyAsInt(3), f.applyAsInt(2))))
        .containsExactly(
            List.of(2, 3, 2),
            List.of(2, 99, 2),
            List.of(3, 3, 3),
            List.of(3, 99, 3),
            List.of(99, 3, 99),
            List.of(99, 99, 99));
  }

  @Test
  void exploresOnlyTheCallsThatAreMade() {
    Trial trial =
        Trial.in(Bounds.DEFAULT).with("p", TypeUse.of(IntPredicate.class), "(x: int) -> boolean");
    assertThat(outcomes(trial, (IntPredicate p) -> (p.test(0) && p.test(1) && p.test(2)) + " " + p))
        .containsExactly(
            "false {0 -> false}",
            "false {0 -> true, 1 -> false}",
            "false {0 -> true, 1 -> true, 2 -> false}",
            "true {0 -> true, 1 -> true, 2 -> true}");
  }

  @Test
  void leavesTheWindowOnlyWhereItHasNoAnswer() {
    Trial trial = operator("(x: int) -> {v: int | v > x}");
    assertThat(outcomes(trial, (IntUnaryOperator f) -> f.applyAsInt(1))).containsExactly(2, 3);
    assertThat(outcomes(trial, (IntUnaryOperator f) -> f.applyAsInt(1000))).containsExactly(1001);
    assertThatThrownBy(
            () -> outcomes(trial, (IntUnaryOperator f) -> f.applyAsInt(Integer.MAX_VALUE)))
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("f has no answer for 2147483647");
    Trial lists =
        Trial.in(depth(1))
            .with(
                "f",
                TypeUse.of(Function.class, INT, INTS),
                "(n: Nat) -> {v: List<int> | len(v) == n}");
    assertThat(outcomes(lists, (Function<Integer, List<Integer>> f) -> f.apply(3)))
        .containsExactly(List.of(0, 0, 0));
    assertThat(outcomes(lists, (Function<Integer, List<Integer>> f) -> f.apply(40).size()))
        .containsExactly(40);
  }

  @Test
  void hasAllItsAnswersInALargeWindow() {
    Trial trial = Trial.in(depth(3).withWindow(1, 500)).with("f", OPERATOR, "(x: int) -> int");
    assertThat(outcomes(trial, (IntUnaryOperator f) -> f.applyAsInt(0)))
        .hasSize(500)
        .doesNotHaveDuplicates();
  }

  @Test
  void followsTheOtherParametersThatItsTypeNames() {
    Trial trial = operator("(x: int) -> Rng(n)").with("n", INT, "Pos");
    assertThat(outcomes(trial, (IntUnaryOperator f) -> f.applyAsInt(7)))
        .containsExactly(0, 0, 1, 0, 1, 2);
  }

  @Test
  void aBrokenPreconditionIsKnownEvenIfItIsSwallowed() {
    try (Cursor cursor = operator("(s: Score) -> Score").cursor()) {
      assertThat(cursor.advance()).isTrue();
      IntUnaryOperator f = (IntUnaryOperator) cursor.current().decode(0);
      assertThatThrownBy(() -> f.applyAsInt(100)).isInstanceOf(AssertionError.class);
      assertThat(cursor.current().brokenPrecondition())
          .hasMessageContainingAll("(100)", "precondition");
    }
  }
}
