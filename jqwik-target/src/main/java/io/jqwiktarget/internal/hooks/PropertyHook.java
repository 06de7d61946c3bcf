package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.declared.AnnotationContext;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.run.PropertyRun;
import io.jqwiktarget.internal.values.RunningProperty;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** Sets up and ends the run of each property that uses refinements. */
public final class PropertyHook implements MethodHook, AroundPropertyHook {
  /** Any property may call for a refined arbitrary, or misuse an annotation. */
  @Override
  public boolean picks(Method method) {
    return true;
  }

  /** Innermost, to see the attributes that other hooks set, and to show them the true result. */
  @Override
  public int aroundPropertyProximity() {
    return Integer.MAX_VALUE;
  }

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor executor) {
    Method method = context.targetMethod();
    List<Class<?>> containers = new ArrayList<>();
    context.testInstances().forEach(instance -> containers.add(0, instance.getClass()));
    containers.add(0, context.containerClass());
    try (RunningProperty around =
        RunningProperty.enter(AnnotationContext.of(method, containers), context.testInstances())) {
      DeclaredProperty property = DeclaredProperty.read(method, around.site());
      if (property == null) {
        PropertyExecutionResult outcome = executor.execute();
        // A refined arbitrary's error does not know the property that used it.
        return outcome.originalSample().isEmpty()
                && outcome.throwable().orElse(null) instanceof TargetException error
            ? outcome.mapToFailed(PropertyRun.in(method, error))
            : outcome;
      }
      InvokePropertyMethodHook invoker =
          DeclaredProperty.refinesResult(method) ? ReturnsHook.displaced() : null;
      try (PropertyRun run = new PropertyRun(property, context, invoker)) {
        return ActiveRuns.with(run, context.testInstance(), method, () -> run.execute(executor));
      }
    } catch (TargetException error) {
      throw PropertyRun.in(method, error);
    }
  }
}
