package io.jqwiktarget.studies;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.MethodTest;
import io.jqwiktarget.engine.TestReport;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * A faulty copy of a method, held to that method's signature.
 *
 * @param test the signature's test, calling the copy
 * @param size the size of a smallest counterexample, over all its arguments
 */
public record PlantedBug(MethodTest test, int size) {
  /** Checks that the bug is caught, with a counterexample of that size. */
  public void assertCaught(ToIntFunction<Object> sizeOf) {
    TestReport report = test.run();
    System.out.println(report);
    assertThat(report.passed()).as("the faulty copy passes").isFalse();

    List<Object> arguments = report.counterexamples().get(0).inputs().asList();
    assertThat(arguments.stream().mapToInt(sizeOf).sum()).isEqualTo(size);
  }
}
