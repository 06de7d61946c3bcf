package io.jqwiktarget.studies;

import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.MethodTest;
import io.jqwiktarget.engine.TestReport;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;

/** Turns the signatures of an API into JUnit tests. */
public final class Signatures {
  private Signatures() {}

  /** One test for each method, under the method's name. */
  public static Stream<DynamicTest> testsOf(Api api) {
    return api.methods().stream().map(test -> dynamicTest(test.name(), () -> run(test)));
  }

  private static void run(MethodTest test) {
    TestReport report = test.run();
    report.assertPassed();
    System.out.println(report);
  }
}
