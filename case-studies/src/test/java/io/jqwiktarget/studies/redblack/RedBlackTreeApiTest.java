package io.jqwiktarget.studies.redblack;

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

/** Every method of the tree and its helpers, tested from its signature alone. */
class RedBlackTreeApiTest {
  static Api api(Bounds bounds) {
    return Target.create()
        .specFile("red-black-tree.spec", RedBlackTree.class)
        .bounds(bounds)
        .api(RedBlackTree.class, Rebalancing.class)
        .typeArgument("K", Integer.class);
  }

  @TestFactory
  Stream<DynamicTest> everyMethodMeetsItsSignature() {
    Bounds sides = Bounds.DEFAULT.withSize(4).withWindow(0, 7);
    return Signatures.testsOf(
        api(Bounds.DEFAULT.withSize(8).withWindow(0, 7))
            .bounds("balanceLeft", sides)
            .bounds("balanceRight", sides)
            .bounds("repairLeft", sides)
            .bounds("repairRight", sides));
  }

  /** The counts were worked out without the engine. */
  @ParameterizedTest
  @CsvSource({"3, 827", "4, 6753"})
  void theInvariantAdmitsEveryRedBlackTree(int depth, int count) {
    Target target =
        Target.create()
            .specFile("red-black-tree.spec", RedBlackTree.class)
            .bounds(Bounds.DEFAULT.withDepth(depth));
    assertThat(target.type("OkRBT", RedBlackTree.class, Integer.class).count()).isEqualTo(count);
  }

  @Test
  void everyPublicMethodHasASignature() {
    assertThat(api(Bounds.DEFAULT).withoutSignature()).isEmpty();
  }
}
