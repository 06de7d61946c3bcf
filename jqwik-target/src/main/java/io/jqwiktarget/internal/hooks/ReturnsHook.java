package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.run.PropertyRun;
import java.lang.reflect.Method;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;

/** Sees the result of a property with {@code @Returns}. */
public final class ReturnsHook implements MethodHook, InvokePropertyMethodHook {
  @Override
  public boolean picks(Method method) {
    return DeclaredProperty.refinesResult(method);
  }

  @Override
  public Object invoke(Method method, Object target, Object... arguments) throws Throwable {
    PropertyRun run = Runs.of(target, method);
    // There is none only for shrinking that has outlived its time, whose outcome nobody reads.
    if (run != null) {
      run.invoke(method, target, arguments);
    }
    // Not the result itself: jqwik would take a false that the type allows for a failure.
    return true;
  }
}
