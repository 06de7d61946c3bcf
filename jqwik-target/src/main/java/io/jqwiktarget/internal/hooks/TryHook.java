package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.run.PropertyRun;
import java.lang.reflect.Method;
import java.util.List;
import net.jqwik.api.lifecycle.AroundTryHook;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import net.jqwik.api.lifecycle.TryLifecycleContext;

/** Shows each try's outcome to its run. */
public final class TryHook implements MethodHook, AroundTryHook {
  /** The method alone does not tell: a subclass may put a refined type for a type variable. */
  @Override
  public boolean picks(Method method) {
    return true;
  }

  /** Outermost, so that lifecycle methods and other hooks have had their say. */
  @Override
  public int aroundTryProximity() {
    return Integer.MIN_VALUE;
  }

  @Override
  public TryExecutionResult aroundTry(
      TryLifecycleContext context, TryExecutor aTry, List<Object> parameters) {
    PropertyRun run = ActiveRuns.of(context.testInstance(), context.targetMethod());
    return run == null ? aTry.execute(parameters) : run.aroundTry(aTry, parameters);
  }
}
