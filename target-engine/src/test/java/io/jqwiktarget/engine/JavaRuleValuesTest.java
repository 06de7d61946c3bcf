package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoublePredicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What Java rules are given and what they give, where that is more than a snapshot holds. */
class JavaRuleValuesTest {
  private static final Target SMALL =
      Target.create().bounds(Bounds.DEFAULT.withDepth(3).withWindow(-2, 4));

  /** Its constructor does not give back the object that it is told of. */
  static final class Ticket {
    int number;
    transient boolean used;

    Ticket(int number) {
      this.number = number + 1;
    }

    int printed() {
      return number;
    }

    boolean isFresh() {
      return !used;
    }

    public void next() {
      number++;
    }

    public void use() {
      used = true;
    }
  }

  record Ratio(int above, int below) {
    double value() {
      return (double) above / below;
    }

    List<Double> values() {
      return List.of(value());
    }
  }

  record Price(BigDecimal net) {
    BigDecimal tax() {
      return net.multiply(new BigDecimal("0.19"));
    }
  }

  record Swapped(int low, int high) {
    Swapped(int low, int high) {
      this.low = Math.min(low, high);
      this.high = Math.max(low, high);
    }
  }

  private static String runOnTickets(String method, String result) {
    return SMALL
        .specs("signature " + method + "(this): {v | " + result + "}")
        .api(Ticket.class)
        .method(method)
        .run()
        .toString();
  }

  @Test
  void aRuleOnAParameterIsAskedBeforeTheCall() {
    assertThat(runOnTickets("next", "after(this).printed() == this.printed() + 1"))
        .contains("exhaustive: 7 inputs");
    assertThat(runOnTickets("next", "after(this).printed() == this.printed()"))
        .contains("did not leave what it should");
    assertThat(runOnTickets("use", "after(this).isFresh() == this.isFresh()"))
        .contains("did not leave what it should", "this.isFresh() = true");
  }

  @Test
  void aRuleNeverGetsACopyThatDiffersFromTheEarlierValue() {
    assertThatThrownBy(() -> runOnTickets("next", "!java.util.Objects.equals(after(this), this)"))
        .hasMessageContaining("as it was before the call, but its constructor makes");
  }

  @Test
  void aPropertyMayChangeWhatOnlyARuleSees() {
    RefinedType<Ticket> fresh = SMALL.type("v.isFresh()", Ticket.class);
    assertThat(
            fresh
                .test(
                    ticket -> {
                      ticket.use();
                      return true;
                    })
                .isExhaustive())
        .isTrue();
  }

  static Stream<Object[]> readingsOfADouble() {
    return Stream.of(
        reading("v.value() > 0.5", d -> d > 0.5),
        reading("!(abs(v.value()) < 1)", d -> !(Math.abs(d) < 1)),
        reading("!(max(v.value(), 1) <= 1)", d -> !(Math.max(d, 1) <= 1)),
        reading("any(v.values(), d -> !(d > 0.4))", d -> !(d > 0.4)));
  }

  private static Object[] reading(String spec, DoublePredicate oracle) {
    return new Object[] {spec, oracle};
  }

  @ParameterizedTest
  @MethodSource("readingsOfADouble")
  void aRuleMayGiveAnyDouble(String spec, DoublePredicate oracle) {
    assertThat(SMALL.type(spec, Ratio.class).stream())
        .containsExactlyInAnyOrderElementsOf(
            SMALL.type("_", Ratio.class).stream().filter(one -> oracle.test(one.value())).toList());
  }

  @Test
  void aResultFinerThanItsScaleIsAnErrorAndNoRejection() {
    Target cents = SMALL.adapter(Targetables.bigDecimal(2));
    assertThatThrownBy(() -> cents.type("v.tax() >= 0", Price.class).count())
        .hasMessageContainingAll("v.tax()", "0.0019 does not fit the scale");
    assertThat(cents.type("v.tax().signum() >= 0", Price.class).count()).isEqualTo(5);
  }

  @Test
  void elementsAndResultsKeepTheirJavaClass() {
    String spec =
        "all(v, x -> JavaRulesTest.Rules.isLong(x)) && JavaRulesTest.Rules.isWide(v[0]) && len(v) == 1";
    assertThat(SMALL.type(spec, List.class, Long.class).count()).isEqualTo(7);
    assertThat(
            SMALL
                .type("!JavaRulesTest.Rules.isWide(JavaRulesTest.Rules.half(v))", int.class)
                .stream())
        .containsExactlyInAnyOrder(-2, 0, 2, 4);
  }

  @Test
  void aStreamIsReadOnce() {
    assertThat(SMALL.type("v.stream().count() == 1", List.class, Integer.class).count())
        .isEqualTo(7);
  }

  @Test
  void aSetOfValuesThatAConstructorMadeEqualIsSkipped() {
    Target bits = SMALL.bounds(Bounds.DEFAULT.withWindow(0, 1));
    assertThat(bits.type("len(v) == 2", Set.class, Swapped.class).stream().distinct()).hasSize(3);
    assertThat(
            bits.type("len(v) == 2", Map.class, Swapped.class, Boolean.class).stream().distinct())
        .hasSize(3 * 4);
  }
}
