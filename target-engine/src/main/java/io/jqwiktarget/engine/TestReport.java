package io.jqwiktarget.engine;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.report.Gap;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/** What one test tried and found. */
public final class TestReport {
  private static final int SHOWN = 5;

  private final String name;
  private final long inputs;
  private final long failures;
  private final List<Counterexample> counterexamples;

  private final OptionalInt finishedDepth;
  private final Coverage coverage;
  private final String lead;
  private final RunStatistics statistics;

  /** The lead is what the report says of earlier scopes, before the coverage of the last. */
  TestReport(String name, TestRun run, Coverage coverage, String lead) {
    this.name = name;
    this.inputs = run.inputs;
    this.failures = run.failures;
    this.counterexamples = List.copyOf(run.counterexamples);
    this.finishedDepth = run.finishedDepth;
    this.coverage = coverage;
    this.lead = lead;
    this.statistics = run.statistics;
  }

  /** {@return the name of what was tested} */
  public String name() {
    return name;
  }

  /** {@return whether no counterexample was found} */
  public boolean passed() {
    return failures == 0;
  }

  /** {@return whether every valid input of the last scope that was begun has been tried} */
  public boolean isExhaustive() {
    return coverage.isExhaustive();
  }

  /** {@return the depth of the deepest scope that had inputs and was run to its end, unsharded} */
  public OptionalInt finishedDepth() {
    return finishedDepth;
  }

  /** {@return the tries, of which each combination of a function's answers is one} */
  public long inputs() {
    return inputs;
  }

  /** {@return the tries that failed, which exceeds one only with {@link Target#keepGoing}} */
  public long failures() {
    return failures;
  }

  /** {@return the counterexamples, smallest first, of which the first 1000 are kept} */
  public List<Counterexample> counterexamples() {
    return counterexamples;
  }

  /**
   * {@return a line such as {@code exhaustive: 715 inputs (depth 4, integers -4..4)}, and a further
   * line for each gap}
   */
  public String coverage() {
    return lead + coverage;
  }

  /** {@return what the last scope's run covered, as data} */
  public Coverage covered() {
    return coverage;
  }

  /** {@return what a reader might take to have been tested, and was not} */
  public List<Gap> gaps() {
    return coverage.gaps();
  }

  /** {@return the work that was done} */
  public RunStatistics statistics() {
    return statistics;
  }

  /**
   * Fails a test if there is a counterexample.
   *
   * @throws AssertionError with this report, and any uncaught exception as its cause
   */
  public void assertPassed() {
    if (!passed()) {
      throw new AssertionError(toString(), counterexamples.get(0).thrown().orElse(null));
    }
  }

  /** {@return the name, the outcome, the coverage and the first counterexamples} */
  @Override
  public String toString() {
    if (passed()) {
      return name + " passed, " + coverage();
    }
    StringBuilder text = new StringBuilder(name + " FAILED");
    if (failures > 1) {
      text.append(String.format(Locale.ROOT, " on %,d inputs", failures));
    }
    text.append(", ").append(coverage());
    for (Counterexample example : counterexamples.subList(0, (int) Math.min(failures, SHOWN))) {
      text.append("\n\n").append(example.explanation());
    }
    return text.toString();
  }
}
