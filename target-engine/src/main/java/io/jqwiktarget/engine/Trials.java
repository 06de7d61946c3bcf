package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.run.Coverage;
import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.SampledField;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/** One test: tries a subject on the inputs of a scope, or of ever deeper ones. */
final class Trials {
  private static final int MAX_KEPT = 1000;

  /** Ends the deepening of a type that stops growing, or that grows slowly. */
  private static final int MAX_DEPTH = 64;

  /** The code under test. */
  interface Subject {
    @Nullable Object call(@Nullable Object[] arguments) throws Throwable;

    /** Whether returning false is a failure. */
    default boolean isProperty() {
      return false;
    }
  }

  final List<Counterexample> counterexamples = new ArrayList<>();
  long inputs;
  long failures;
  OptionalInt finishedDepth = OptionalInt.empty();
  RunStatistics statistics = RunStatistics.NONE;

  private final Space space;
  private final Settings settings;
  private final Subject subject;
  private final Checker checker;

  private Trials(Space space, Subject subject) {
    this.space = space;
    this.settings = space.settings;
    this.subject = subject;
    this.checker = space.checker();
  }

  static TestReport run(String name, Space space, Subject subject) {
    Trials trials = new Trials(space, subject);
    Duration budget = space.settings.timeBudget;
    return budget == null ? trials.once(name) : trials.deepen(name, budget);
  }

  private TestReport once(String name) {
    Options options = settings.options();
    Coverage coverage = cover(space, options);
    if (inputs == 0 && !coverage.finished()) {
      throw noTime();
    } else if (inputs == 0) {
      space.requireInputs(options);
    }
    return new TestReport(name, this, coverage.isExhaustive(), describe(coverage) + sampled());
  }

  private TestReport deepen(String name, Duration budget) {
    Duration limit = settings.timeLimit;
    long time = (limit != null && limit.compareTo(budget) < 0 ? limit : budget).toNanos();
    long deadline = System.nanoTime() + time;
    Coverage deepest = null;
    Coverage last;
    int depth = 0;
    do {
      Duration left = Duration.ofNanos(Math.max(1, deadline - System.nanoTime()));
      last = cover(space.atDepth(++depth), settings.options().timeLimit(left));
      deepest = last.finished() && last.inputs() > 0 ? last : deepest;
    } while (last.finished()
        && failures == 0
        && !hasEnough()
        && depth < MAX_DEPTH
        && deadline - System.nanoTime() > 0);
    if (inputs == 0) {
      int finished = last.finished() ? depth : depth - 1;
      if (finished == 0) {
        throw noTime();
      }
      space.atDepth(finished).requireInputs(settings.options());
    }
    String text =
        deepest == null
            ? "no scope with inputs was finished"
            : "deepest scope finished: %s (%s%s)"
                .formatted(
                    deepest.scope(),
                    count(deepest.inputs()),
                    deepest.shard().isWhole() ? "" : " in shard " + deepest.shard() + " alone");
    if (last != deepest) {
      text += "; at depth " + depth + ", " + describe(last);
    }
    return new TestReport(name, this, last.isExhaustive(), text + sampled());
  }

  private static TargetException noTime() {
    return new TargetException(
        "The time ran out before the first input, so nothing was tested. Allow more time.");
  }

  private String describe(Coverage coverage) {
    if (failures == 0 || settings.keepGoing) {
      return coverage.toString();
    }
    return "stopped after %s (%s)".formatted(count(coverage.inputs()), coverage.scope());
  }

  private static String count(long inputs) {
    return String.format(Locale.ROOT, "%,d input%s", inputs, inputs == 1 ? "" : "s");
  }

  private String sampled() {
    List<String> paths = new ArrayList<>();
    for (SampledField field : space.problem().sampledFields()) {
      paths.add(field.path());
    }
    return paths.isEmpty() ? "" : "; sampled, not enumerated: " + String.join(", ", paths);
  }

  private boolean hasEnough() {
    return inputs - failures >= settings.maxSuccesses;
  }

  private Coverage cover(Space scope, Options options) {
    long before = inputs;
    try (Cursor cursor = scope.buildable().enumerate(scope.noGivens(), options)) {
      Coverage seen = tryAll(cursor, options) ? cursor.coverage() : cursor.coverageBeforeCurrent();
      statistics = statistics.plus(cursor.statistics());
      if (options.statistics()) {
        options.log().accept(cursor.statistics().toString());
      }
      if (seen.isExhaustive() && inputs > before) {
        finishedDepth = OptionalInt.of(scope.depth());
      }
      return new Coverage(
          seen.finished(),
          inputs - before,
          seen.completeSize(),
          seen.elapsed(),
          seen.scope(),
          seen.shard());
    }
  }

  /** False where it stops at a tuple that has not passed in full. */
  private boolean tryAll(Cursor cursor, Options options) {
    Duration limit = options.timeLimit();
    long start = System.nanoTime();
    while (cursor.advance()) {
      Input input = cursor.current();
      while (true) {
        if (hasEnough() || (!passes(input) && !settings.keepGoing)) {
          return false;
        }
        if (!input.nextAnswers()) {
          break;
        }
        // One tuple can have more combinations of answers than there is time for.
        if (limit != null && System.nanoTime() - start > limit.toNanos()) {
          return false;
        }
        if (Thread.currentThread().isInterrupted()) {
          throw interrupted(null);
        }
      }
    }
    return true;
  }

  private boolean passes(Input input) {
    @Nullable Object[] arguments = space.decode(input);
    Map<Variable, Object> before = checker.refinesResult() ? checker.snapshot(arguments) : null;
    inputs++;
    Object result = null;
    Throwable thrown = null;
    try {
      result = subject.call(arguments);
    } catch (TargetException | OutOfMemoryError e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw interrupted(e);
    } catch (Throwable e) {
      thrown = e;
    }
    AssertionError broken = input.brokenPrecondition();
    if (broken != null) {
      return fail(input, String.valueOf(broken.getMessage()), true, broken);
    } else if (thrown != null) {
      return fail(input, "It threw " + thrown, true, thrown);
    } else if (subject.isProperty() && Boolean.FALSE.equals(result)) {
      return fail(input, "The property is false.", true, null);
    }
    String wrong = before == null ? null : checker.checkResult(before, result);
    return wrong == null || fail(input, wrong, false, null);
  }

  private static TargetException interrupted(@Nullable Throwable cause) {
    return new TargetException("The test was interrupted before its end.", cause);
  }

  /** Always false. The inputs are built anew, as the call may have changed them. */
  private boolean fail(Input input, String cause, boolean addInputs, @Nullable Throwable thrown) {
    if (failures++ < MAX_KEPT) {
      @Nullable Object[] fresh = space.decode(input.keep());
      String text =
          addInputs ? cause + "\nThe inputs:" + checker.show(checker.snapshot(fresh)) : cause;
      counterexamples.add(
          new Counterexample(new Inputs(space.names, fresh), text, Optional.ofNullable(thrown)));
    }
    return false;
  }
}
