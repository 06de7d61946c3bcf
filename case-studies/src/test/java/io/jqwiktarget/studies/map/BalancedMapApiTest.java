package io.jqwiktarget.studies.map;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.Signatures;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Every method of the map and its helpers, tested from its signature alone. Each choice of value
 * doubles the inputs for each entry, so shapes and values get a run each.
 */
class BalancedMapApiTest {
  static Api api(Class<?> values, Bounds bounds) {
    return Target.create()
        .specFile("balanced-map.spec", BalancedMap.class)
        .bounds(bounds)
        .api(BalancedMap.class, Balancing.class)
        .typeArgument("K", Integer.class)
        .typeArgument("V", values)
        .typeArgument("W", values)
        .typeArgument("R", Boolean.class);
  }

  /** Maps of up to n entries, over n keys. */
  static Bounds upTo(int n) {
    return Bounds.DEFAULT.withSize(n).withWindow(0, n - 1);
  }

  @TestFactory
  Stream<DynamicTest> largeMapsKeepTheirShape() {
    return Signatures.testsOf(
        api(Unit.class, upTo(8))
            .bounds("balance", upTo(9).withSize(6))
            .bounds("link", upTo(9).withSize(6))
            .bounds("concat", upTo(8).withSize(5))
            .bounds("fromList", upTo(5))
            .bounds("fromListWith", upTo(5))
            .bounds("union", upTo(6))
            .bounds("unionWith", upTo(5))
            .bounds("difference", upTo(6))
            .bounds("differenceWith", upTo(5))
            .bounds("intersection", upTo(6))
            .bounds("intersectionWith", upTo(5))
            .bounds("isSubmapOf", upTo(5))
            .bounds("isSubmapOfBy", upTo(5))
            .bounds("filter", upTo(7))
            .bounds("partition", upTo(7))
            .bounds("fold", upTo(5)));
  }

  @TestFactory
  Stream<DynamicTest> smallMapsKeepTheirValues() {
    return Signatures.testsOf(api(Boolean.class, upTo(3)));
  }

  /** The counts were worked out without the engine. */
  @ParameterizedTest
  @CsvSource({"3, 380", "4, 2706"})
  void theInvariantAdmitsEveryBalancedMap(int depth, int count) {
    Target target =
        Target.create()
            .specFile("balanced-map.spec", BalancedMap.class)
            .bounds(Bounds.DEFAULT.withDepth(depth));
    assertThat(target.type("OkMap", BalancedMap.class, Integer.class, Unit.class).count())
        .isEqualTo(count);
  }

  @Test
  void everyPublicMethodHasASignature() {
    assertThat(api(Unit.class, Bounds.DEFAULT).withoutSignature()).isEmpty();
  }
}
