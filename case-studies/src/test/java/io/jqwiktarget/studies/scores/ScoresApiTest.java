package io.jqwiktarget.studies.scores;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.studies.Signatures;
import java.time.Duration;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The whole of {@link Scores}, tested from the signatures that the tour arrives at. */
class ScoresApiTest {
  private final Api api =
      Target.create()
          .specFile("scores.spec", Scores.class)
          .api(Scores.class)
          .typeArgument("A", Integer.class);

  @TestFactory
  Stream<DynamicTest> everyMethodMeetsItsSignature() {
    return Signatures.testsOf(api);
  }

  @Test
  void aTimeBudgetDeepensTheScopeUntilItIsSpent() {
    TestReport report = api.timeBudget(Duration.ofSeconds(1)).method("insert").run();
    System.out.println(report);

    // How deep it gets depends on the machine, but there is always a deeper scope.
    report.assertPassed();
    assertThat(report.finishedDepth()).isPresent();
  }
}
