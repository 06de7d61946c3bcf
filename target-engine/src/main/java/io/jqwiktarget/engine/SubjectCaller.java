package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.report.Violation;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.TryLoop;
import java.time.Duration;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls the code under test on one input, and judges what it did. */
final class SubjectCaller {
  private static final Duration TIME_TO_SHRINK = Duration.ofSeconds(10);

  private final ScopedContract contract;
  private final TestRun.Subject subject;

  /**
   * What went wrong in a call.
   *
   * @param namesInputs whether the cause shows the inputs already
   */
  record Fault(String cause, boolean namesInputs, @Nullable Throwable thrown) {
    /** So that shrinking does not slip from one fault to another. */
    boolean isLike(Fault other) {
      Throwable its = other.thrown;
      return thrown == null ? its == null : (its != null && thrown.getClass() == its.getClass());
    }
  }

  SubjectCaller(ScopedContract contract, TestRun.Subject subject) {
    this.contract = contract;
    this.subject = subject;
  }

  /** Null if the call passes. */
  @Nullable Fault run(Input input) {
    @Nullable Object[] arguments = contract.decode(input);
    CompiledContract.ResultCheck check = contract.beforeCall(arguments);
    Object result = null;
    Throwable thrown = null;
    try {
      result = subject.call(arguments);
    } catch (TargetException | OutOfMemoryError e) {
      throw e;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TargetException("The test was interrupted before its end.", e);
    } catch (Throwable e) {
      thrown = e;
    }
    AssertionError broken = input.brokenPrecondition();
    if (broken != null) {
      return new Fault(String.valueOf(broken.getMessage()), false, broken);
    } else if (thrown != null) {
      return new Fault("It threw " + thrown, false, thrown);
    } else if (subject.isProperty() && Boolean.FALSE.equals(result)) {
      return new Fault("The property is false.", false, null);
    }
    Violation wrong = check.check(result);
    return wrong == null ? null : new Fault(wrong.explanation(), true, null);
  }

  /**
   * The counterexample for a kept input.
   *
   * @param shrinks whether to go on to smaller inputs that fail alike, if the loop has any
   */
  Counterexample counterexample(TryLoop<Void> loop, Input input, Fault fault, boolean shrinks) {
    Input smallest = input;
    Fault itsFault = fault;
    long deadline = System.nanoTime() + TIME_TO_SHRINK.toNanos();
    Iterator<Attempt<Void>> steps = shrinks ? smaller(loop, input) : Collections.emptyIterator();
    while (deadline - System.nanoTime() > 0 && steps.hasNext()) {
      Input step = steps.next().input();
      Fault other = run(step);
      if (other != null && other.isLike(fault)) {
        smallest = step;
        itsFault = other;
        steps = smaller(loop, step);
      }
    }
    return describe(smallest, itsFault);
  }

  private static Iterator<Attempt<Void>> smaller(TryLoop<Void> loop, Input input) {
    return loop.shrink(new Attempt<>(input, List.of(), List.of()), Stream::empty).iterator();
  }

  /** The inputs are built anew, as the call may have changed them. */
  private Counterexample describe(Input input, Fault fault) {
    @Nullable Object[] fresh = contract.decode(input.keep());
    Checker checker = contract.checker();
    String inputs =
        fault.namesInputs() ? "" : "\nThe inputs:" + checker.show(checker.snapshot(fresh));
    return new Counterexample(
        new Inputs(contract.names(), fresh),
        fault.cause() + inputs,
        Optional.ofNullable(fault.thrown()));
  }
}
