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

  @Test
  void everyPublicMethodHasASignature() {
    assertThat(api(Bounds.DEFAULT).withoutSignature()).isEmpty();
  }
}
