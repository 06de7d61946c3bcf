package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.report.Violation;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.CompiledContract;
import java.lang.reflect.Method;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Calls a property and checks its result against {@code @Returns}. */
final class ReturnsCheck {
  private final CompiledContract contract;
  private final InvokePropertyMethodHook invoker;
  private volatile boolean used;

  ReturnsCheck(CompiledContract contract, InvokePropertyMethodHook invoker) {
    this.contract = contract;
    this.invoker = invoker;
  }

  void invoke(Method method, Object target, @Nullable Object[] arguments) throws Throwable {
    used = true;
    Violation wrong =
        contract.beforeCall(arguments).check(invoker.invoke(method, target, arguments));
    if (wrong != null) {
      throw new AssertionFailedError(wrong.explanation());
    }
  }

  /** Throws if the tries went past this check. */
  void confirmUse() {
    if (!used) {
      throw new TargetException(
          "@Returns was not checked, because another extension's InvokePropertyMethodHook took its "
              + "place. Put jqwik-target before that extension on the class path.");
    }
  }
}
