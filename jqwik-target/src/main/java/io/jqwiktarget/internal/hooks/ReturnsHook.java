package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.run.PropertyRun;
import java.lang.reflect.Method;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import org.jspecify.annotations.Nullable;

/** Sees the result of a property with {@code @Returns}. */
public final class ReturnsHook implements MethodHook, InvokePropertyMethodHook {
  private static final ThreadLocal<@Nullable Boolean> STANDS_ASIDE = new ThreadLocal<>();

  /** jqwik runs one such hook only, so this one must call the hook that would run in its place. */
  static InvokePropertyMethodHook displaced() {
    STANDS_ASIDE.set(true);
    try {
      return JqwikEngine.invoker();
    } finally {
      STANDS_ASIDE.remove();
    }
  }

  @Override
  public boolean picks(Method method) {
    return STANDS_ASIDE.get() == null && DeclaredProperty.refinesResult(method);
  }

  @Override
  public Object invoke(Method method, Object target, Object... arguments) throws Throwable {
    PropertyRun run = ActiveRuns.of(target, method);
    // There is none only for shrinking that has outlived its time, whose outcome nobody reads.
    if (run != null) {
      run.invoke(method, target, arguments);
    }
    // Not the result itself: jqwik would take a false that the type allows for a failure.
    return true;
  }
}
