package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import net.jqwik.api.lifecycle.AddLifecycleHook;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;
import org.opentest4j.AssertionFailedError;

/** Calls a property and checks its result against {@code @Returns}. */
final class ResultCheck {
  private final Checker checker;
  private final InvokePropertyMethodHook invoker;
  private volatile boolean used;

  ResultCheck(Contract contract, PropertyLifecycleContext context) {
    checker = new Checker(contract);
    invoker = displacedInvoker(context);
  }

  void invoke(Method method, Object target, @Nullable Object[] arguments) throws Throwable {
    used = true;
    Map<Variable, Object> before = checker.snapshot(arguments);
    String wrong = checker.checkResult(before, invoker.invoke(method, target, arguments));
    if (wrong != null) {
      throw new AssertionFailedError(wrong);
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

  /** jqwik runs one such hook only, so this one calls the user's, which it would displace. */
  private static InvokePropertyMethodHook displacedInvoker(PropertyLifecycleContext context) {
    List<AddLifecycleHook> onMethod = context.findRepeatableAnnotations(AddLifecycleHook.class);
    List<AddLifecycleHook> added = new ArrayList<>(onMethod);
    added.addAll(context.findAnnotationsInContainer(AddLifecycleHook.class));
    for (AddLifecycleHook each : added) {
      if (InvokePropertyMethodHook.class.isAssignableFrom(each.value())) {
        InvokePropertyMethodHook hook =
            (InvokePropertyMethodHook) context.newInstance(each.value());
        PropagationMode mode =
            each.propagateTo() == PropagationMode.NOT_SET ? hook.propagateTo() : each.propagateTo();
        if ((onMethod.contains(each) || mode != PropagationMode.NO_DESCENDANTS)
            && hook.appliesTo(context.optionalElement())) {
          return hook;
        }
      }
    }
    return InvokePropertyMethodHook.DEFAULT;
  }
}
