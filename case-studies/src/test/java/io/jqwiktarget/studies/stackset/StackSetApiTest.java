package io.jqwiktarget.studies.stackset;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.Signatures;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** Every method of stacks and stack sets, tested from its signature alone. */
class StackSetApiTest {
  static Api api(Class<?> owner, Bounds bounds) {
    return Target.create()
        .specFile("stack-set.spec", owner)
        .bounds(bounds)
        .api(owner)
        .typeArgument("W", Integer.class)
        .typeArgument("R", Boolean.class);
  }

  /** Stacks of up to five windows. */
  @TestFactory
  Stream<DynamicTest> everyStackMethodMeetsItsSignature() {
    return Signatures.testsOf(api(Stack.class, Bounds.DEFAULT.withSize(4).withWindow(0, 4)));
  }

  /** Up to three windows, three workspaces and three screens. */
  @TestFactory
  Stream<DynamicTest> everyStackSetMethodMeetsItsSignature() {
    return Signatures.testsOf(api(StackSet.class, Bounds.DEFAULT.withSize(2).withWindow(0, 2)));
  }

  @Test
  void everyPublicMethodHasASignature() {
    assertThat(api(Stack.class, Bounds.DEFAULT).withoutSignature()).isEmpty();
    assertThat(api(StackSet.class, Bounds.DEFAULT).withoutSignature()).isEmpty();
  }
}
