package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** The further lines of a report name what was left out, and nothing that the user asked for. */
class GapsTest {
  private final Target target = Target.create();

  enum Status {
    NEW,
    PAID,
    SHIPPED
  }

  sealed interface Figure {}

  record Circle(int radius) implements Figure {}

  record Triangle(int side) implements Figure {}

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Fork(Tree left, Tree right) implements Tree {}

  record Basket(int limit, List<Integer> prices) {}

  record Parcel(Status status, int weight, Optional<Integer> tip, @Nullable Integer floor) {}

  private List<String> lines(Target from, String refinement, Class<?> type) {
    return from.type(refinement, type).test(value -> true).gaps().stream()
        .map(Gap::toString)
        .toList();
  }

  private List<String> lines(String refinement, Class<?> type) {
    return lines(target, refinement, type);
  }

  @Test
  void aRangeThatIsTakenInPartIsCountedAndHasARemedy() {
    TestReport report = target.type("1 <= v <= 12", int.class).test(month -> true);

    assertThat(report.gaps())
        .containsExactly(
            new Gap.PartOfRange("value", false, 5, BigInteger.valueOf(12), true, false));
    assertThat(report.coverage().lines())
        .containsExactly(
            "exhaustive: 5 inputs (depth 3, integers -3..3)",
            "  value took 5 of 12 values that its refinement allows; for all, add @Scope(wholeRanges = true)");
    assertThat(lines("len(v) <= 9", boolean[].class))
        .singleElement()
        .asString()
        .startsWith("value took 4 of 10 lengths");
  }

  @Test
  void aRangeThatIsWholeOrThatTheUserCutIsNotNamed() {
    assertThat(lines(target.bounds(Bounds.DEFAULT.withWholeRanges()), "1 <= v <= 12", int.class))
        .isEmpty();
    assertThat(lines(target.bounds(Bounds.DEFAULT.withWindow(0, 5)), "1 <= v <= 12", int.class))
        .isEmpty();
    assertThat(lines("Nat", int.class)).isEmpty();
  }

  @Test
  void aContainerThatStaysEmptyIsNamedUnlessTheSpecSaysSo() {
    assertThat(lines("v.limit >= 0 && all(v.prices, p -> p > v.limit && p < 0)", Basket.class))
        .containsExactly("value.prices was always empty");
    assertThat(lines("len(v.prices) == 0", Basket.class)).isEmpty();
    assertThat(lines("true", Basket.class)).isEmpty();
  }

  @Test
  void aClassThatNeverOccursIsNamedUnlessTheSpecSaysSo() {
    Target sized =
        target.specs("measure area(Circle(r)) = 3 * r * r\nmeasure area(Triangle(s)) = s * s / 2");

    assertThat(lines(sized, "area(v) > 5", Figure.class))
        .containsExactly("value was never a Triangle");
    assertThat(lines("v instanceof Circle", Figure.class)).isEmpty();
    assertThat(lines("Circle(Pos)", Figure.class)).isEmpty();
    assertThat(lines("v != Leaf", Tree.class)).isEmpty();
  }

  @Test
  void constantsOptionalsAndNullsThatNeverVaryAreNamed() {
    assertThat(
            lines(
                "(v.status == NEW || v.weight > v.weight * v.weight + 1) && (len(v.tip) == 0 || v.weight * v.weight > 9)"
                    + " && (v.floor == null || v.floor * v.floor > 9)",
                Parcel.class))
        .containsExactly(
            "value.status was never PAID or SHIPPED",
            "value.tip was always empty",
            "value.floor was always null");
    assertThat(lines("!v.tip.isPresent()", Parcel.class)).isEmpty();
    assertThat(lines("v.status != PAID && v.tip.isEmpty() && v.floor == null", Parcel.class))
        .isEmpty();
  }

  @Test
  void theCharactersOfStringsAreNamedUnlessTheUserChoseThem() {
    assertThat(target.type("true", String.class).test(text -> true).gaps())
        .containsExactly(new Gap.FewCharacters("abcd"))
        .singleElement()
        .asString()
        .startsWith("strings used the characters a..d");
    assertThat(lines(target.bounds(Bounds.DEFAULT.withChars("xy")), "true", String.class))
        .isEmpty();
  }

  @Test
  void valuesAreSeenBeforeThePropertyChangesThem() {
    assertThat(
            target
                .type("true", Basket.class)
                .test(
                    basket -> {
                      basket.prices().clear();
                      return true;
                    })
                .gaps())
        .isEmpty();
  }

  @Test
  void aRunThatStopsEarlyNamesWhatItDidNotReachAndTheSizeOfItsScope() {
    TestReport report = target.maxSuccesses(5).type("true", Basket.class).test(basket -> true);

    assertThat(report.gaps()).containsExactly(new Gap.AlwaysEmpty("value.prices"));
    assertThat(report.covered().scopeSize().orElseThrow().inputs())
        .isGreaterThanOrEqualTo(BigInteger.valueOf(5));
    assertThat(report.coverage()).contains("\n  the scope has ");
  }

  @Test
  void aFailureOrAShardHasNoLineOnWhatItNeverSaw() {
    assertThat(target.type("true", Basket.class).test(basket -> false).gaps()).isEmpty();
    assertThat(lines(target.shard(1, 2), "true", boolean.class)).isEmpty();
  }
}
