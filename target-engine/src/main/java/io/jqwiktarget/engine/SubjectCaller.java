package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Input;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Calls the code under test on one input, and judges what it did. */
final class SubjectCaller {
  private final ScopedContract contract;
  private final TestRun.Subject subject;

  /**
   * What went wrong in a call.
   *
   * @param namesInputs whether the cause shows the inputs already
   */
  record Fault(String cause, boolean namesInputs, @Nullable Throwable thrown) {}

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
    String wrong = check.check(result);
    return wrong == null ? null : new Fault(wrong, true, null);
  }

  /** The inputs are built anew, as the call may have changed them. */
  Counterexample counterexample(Input input, Fault fault) {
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
