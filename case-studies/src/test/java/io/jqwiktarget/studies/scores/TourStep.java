package io.jqwiktarget.studies.scores;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/**
 * What jqwik made of one property of {@link ScoresTour}.
 *
 * @param report the lines that jqwik published
 */
record TourStep(Optional<Throwable> failure, List<String> report) {

  /** Runs a property, and prints its types and its outcome under a title. */
  static TourStep show(String title, String property) {
    Method method =
        Arrays.stream(ScoresTour.class.getDeclaredMethods())
            .filter(it -> it.getName().equals(property))
            .findFirst()
            .orElseThrow();
    TourStep step = run(method);
    System.out.println("== " + title + "\n\n" + typeOf(method).indent(3));
    System.out.println(step.outcome().indent(3));
    return step;
  }

  /** The failing arguments, each as in "k: 1". */
  List<String> counterexample() {
    return report.stream()
        .dropWhile(line -> !line.equals("Sample"))
        .skip(2)
        .takeWhile(line -> !line.isBlank())
        .map(String::strip)
        .toList();
  }

  void assertPassedAll(int inputs) {
    assertThat(failure).isEmpty();
    assertThat(coverage()).startsWith(String.format(Locale.ROOT, "exhaustive: %,d inputs", inputs));
  }

  private String coverage() {
    return report.stream().filter(line -> line.contains("exhaustive: ")).findFirst().orElse("");
  }

  private String outcome() {
    if (failure.isEmpty()) {
      return "PASSED, " + coverage();
    }
    Throwable cause = failure.get();
    if (cause instanceof AssertionError) {
      return "FAILED. " + cause.getMessage().strip();
    }
    return "FAILED. It threw "
        + cause
        + "\n"
        + String.join("\n", counterexample()).indent(4).stripTrailing();
  }

  private static String typeOf(Method method) {
    return Arrays.stream(method.getParameters())
            .map(it -> it.getName() + ": " + it.getAnnotation(Refined.class).value())
            .collect(joining(", ", "(", ")"))
        + " -> "
        + method.getAnnotation(Returns.class).value();
  }

  private static TourStep run(Method method) {
    Events events =
        EngineTestKit.engine("jqwik")
            .enableImplicitConfigurationParameters(true)
            .selectors(selectMethod(ScoresTour.class, method))
            .execute()
            .testEvents();
    TestExecutionResult result =
        events.finished().list().get(0).getRequiredPayload(TestExecutionResult.class);
    List<String> report =
        events
            .reportingEntryPublished()
            .map(event -> event.getRequiredPayload(ReportEntry.class))
            .flatMap(entry -> entry.getKeyValuePairs().values().stream())
            .flatMap(String::lines)
            .toList();
    return new TourStep(result.getThrowable(), report);
  }
}
