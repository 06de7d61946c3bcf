package io.jqwiktarget.engine;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/**
 * What the tests of an {@link Api} found.
 *
 * @param reports one for each test that ran
 * @param errors for each test that could not run, by name, the reason
 * @param withoutSignature the public methods that were not tested
 */
public record ApiReport(
    List<TestReport> reports, Map<String, TargetException> errors, List<Method> withoutSignature) {

  /**
   * Copies its arguments.
   *
   * @param reports one for each test that ran
   * @param errors for each test that could not run, by name, the reason
   * @param withoutSignature the public methods that were not tested
   */
  public ApiReport {
    reports = List.copyOf(reports);
    errors = Collections.unmodifiableMap(new LinkedHashMap<>(errors));
    withoutSignature = List.copyOf(withoutSignature);
  }

  /** {@return whether every test ran and passed} */
  public boolean passed() {
    return errors.isEmpty() && reports.stream().allMatch(TestReport::passed);
  }

  /**
   * Fails a test unless every method passed.
   *
   * @throws AssertionError with this report, and each uncaught exception suppressed in it
   */
  public void assertPassed() {
    if (!passed()) {
      AssertionError error = new AssertionError(toString());
      errors.values().forEach(error::addSuppressed);
      for (TestReport report : reports) {
        if (!report.passed()) {
          report.counterexamples().get(0).thrown().ifPresent(error::addSuppressed);
        }
      }
      throw error;
    }
  }

  /** {@return a line for each pass, the methods without a signature, and then each failure} */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner("\n");
    reports.stream().filter(TestReport::passed).forEach(report -> text.add(report.toString()));
    if (!withoutSignature.isEmpty()) {
      List<String> names = withoutSignature.stream().map(ClassMethods::describe).toList();
      text.add("No signature: " + String.join(", ", names));
    }
    reports.stream().filter(report -> !report.passed()).forEach(report -> text.add("\n" + report));
    errors.values().forEach(error -> text.add("\n" + error.getMessage()));
    return text.toString().strip();
  }
}
