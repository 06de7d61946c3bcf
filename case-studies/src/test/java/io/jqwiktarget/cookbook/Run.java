package io.jqwiktarget.cookbook;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/**
 * Runs one property in jqwik, so that a test can expect it to fail, or check what it covered. The
 * classes that hold such properties have names that the build does not run by itself.
 *
 * @param report all that jqwik and the extension published
 */
public record Run(TestExecutionResult result, String report) {
  public static Run of(Class<?> holder, String property) {
    Method method =
        Arrays.stream(holder.getDeclaredMethods())
            .filter(each -> each.getName().equals(property))
            .findFirst()
            .orElseThrow(() -> new AssertionError(holder + " has no method " + property));
    Events events =
        EngineTestKit.engine("jqwik")
            .configurationParameter("jqwik.database", "")
            .configurationParameter("jqwik.reporting.usejunitplatform", "true")
            .selectors(DiscoverySelectors.selectMethod(holder, method))
            .execute()
            .testEvents();
    List<TestExecutionResult> results =
        events.finished().map(e -> e.getRequiredPayload(TestExecutionResult.class)).toList();
    assertThat(results).hasSize(1);
    String report =
        events.reportingEntryPublished().stream()
            .flatMap(
                e -> e.getRequiredPayload(ReportEntry.class).getKeyValuePairs().values().stream())
            .collect(Collectors.joining("\n"));
    return new Run(results.get(0), report);
  }

  /** Asserts that the property held for its whole scope, and that this had so many inputs. */
  public Run passesAll(long inputs) {
    return passes(String.format(Locale.ROOT, "exhaustive: %,d inputs ", inputs));
  }

  /** Asserts that the property held, and that a line of its report starts so. */
  public Run passes(String claim) {
    if (result.getStatus() != Status.SUCCESSFUL) {
      throw new AssertionError(report, result.getThrowable().orElse(null));
    }
    assertThat(report.lines()).as(report).anyMatch(line -> line.startsWith(claim));
    return this;
  }

  /** Asserts a counterexample, as opposed to a fault in the spec, and gives what was thrown. */
  public Throwable failure() {
    assertThat(result.getStatus()).as(report).isEqualTo(Status.FAILED);
    Throwable thrown = result.getThrowable().orElseThrow();
    assertThat(thrown).isNotInstanceOf(TargetException.class);
    return thrown;
  }

  /** Asserts that the property was refused, and gives the message. */
  public String error() {
    assertThat(result.getThrowable()).as(report).containsInstanceOf(TargetException.class);
    return result.getThrowable().orElseThrow().getMessage();
  }

  /** The counterexample in jqwik's report, on one line: "xs: [0, 1] i: 0". */
  public String sample() {
    return report
        .lines()
        .dropWhile(line -> !line.equals("Sample"))
        .skip(2)
        .takeWhile(line -> !line.isBlank())
        .map(String::strip)
        .collect(Collectors.joining(" "));
  }
}
