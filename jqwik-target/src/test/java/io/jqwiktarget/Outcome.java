package io.jqwiktarget;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Reporter;
import org.junit.platform.commons.support.HierarchyTraversalMode;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.TestExecutionResult.Status;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.reporting.ReportEntry;
import org.junit.platform.testkit.engine.EngineTestKit;
import org.junit.platform.testkit.engine.Events;

/**
 * Runs one fixture property in jqwik's engine, and holds what came of it. Fixtures are static
 * nested classes, which the build does not run by itself.
 *
 * @param entries what was published through jqwik's {@link Reporter}
 * @param seen what the property passed to {@link #see}, an entry for each call
 */
public record Outcome(
    TestExecutionResult result, List<Map.Entry<String, String>> entries, List<Object> seen) {
  private static final List<Object> SEEN = Collections.synchronizedList(new ArrayList<>());

  // Held here, as the log manager would forget a logger and its level.
  private static final Logger JQWIK_LOG = Logger.getLogger("net.jqwik");

  static {
    JQWIK_LOG.setLevel(Level.OFF);
  }

  /** Records a try's values: one as itself, more as a list. */
  public static void see(Object... values) {
    SEEN.add(values.length == 1 ? values[0] : Arrays.asList(values));
  }

  public static Outcome of(Class<?> fixture, String property) {
    return of(fixture, property, Map.of());
  }

  public static Outcome of(Class<?> fixture, String property, Map<String, String> configuration) {
    SEEN.clear();
    Seeds.replaying = configuration.containsKey("jqwik.database");
    Method method =
        ReflectionSupport.findMethods(
                fixture, each -> each.getName().equals(property), HierarchyTraversalMode.BOTTOM_UP)
            .get(0);
    Events events =
        EngineTestKit.engine("jqwik")
            .configurationParameter("jqwik.database", "")
            .configurationParameter("jqwik.reporting.usejunitplatform", "true")
            .configurationParameters(configuration)
            .selectors(DiscoverySelectors.selectMethod(fixture, method))
            .execute()
            .testEvents();
    Seeds.replaying = false;
    List<TestExecutionResult> results =
        events
            .finished()
            .map(event -> event.getRequiredPayload(TestExecutionResult.class))
            .toList();
    assertThat(results).hasSize(1);
    List<Map.Entry<String, String>> entries =
        events
            .reportingEntryPublished()
            .map(event -> event.getRequiredPayload(ReportEntry.class))
            .flatMap(entry -> entry.getKeyValuePairs().entrySet().stream())
            .toList();
    return new Outcome(results.get(0), entries, new ArrayList<>(SEEN));
  }

  /** Runs it with a {@code jqwik.target.} system property set. */
  public static Outcome with(String name, String value, Class<?> fixture, String property) {
    System.setProperty("jqwik.target." + name, value);
    try {
      return of(fixture, property);
    } finally {
      System.clearProperty("jqwik.target." + name);
    }
  }

  public Outcome passed() {
    if (result.getStatus() != Status.SUCCESSFUL) {
      throw new AssertionError("The property did not pass", result.getThrowable().orElse(null));
    }
    return this;
  }

  /** Asserts a counterexample. */
  public Outcome falsified() {
    assertThat(result.getStatus()).isEqualTo(Status.FAILED);
    assertThat(report()).as(message()).contains("Sample");
    assertThat(result.getThrowable().orElseThrow()).isNotInstanceOf(TargetException.class);
    return this;
  }

  /** Asserts an error that is no counterexample, and gives its message. */
  public String error() {
    assertThat(result.getStatus()).isEqualTo(Status.FAILED);
    assertThat(result.getThrowable().orElseThrow()).isInstanceOf(TargetException.class);
    assertThat(report()).doesNotContain("Sample");
    return message();
  }

  public String errorBeforeAnyTry() {
    assertThat(seen).isEmpty();
    assertThat(report()).contains("tries = 0 ");
    return error();
  }

  public String message() {
    return result.getThrowable().map(Throwable::getMessage).orElse("");
  }

  public String report() {
    return entries.stream().map(Map.Entry::getValue).collect(Collectors.joining("\n"));
  }

  public List<String> published(String topic) {
    return entries.stream()
        .filter(entry -> entry.getKey().endsWith("] " + topic))
        .map(Map.Entry::getValue)
        .toList();
  }

  public String coverage() {
    assertThat(published("coverage")).hasSize(1);
    return published("coverage").get(0);
  }

  /** The lines of the smallest sample in jqwik's report, as in "xs: [0, 1]". */
  public List<String> sample() {
    Stream<String> lines = report().lines().dropWhile(line -> !line.matches("(Shrunk )?Sample.*"));
    return lines.skip(2).takeWhile(line -> !line.isBlank()).map(String::strip).toList();
  }
}
