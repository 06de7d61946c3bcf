package io.jqwiktarget.internal.hooks;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.util.Optional;
import net.jqwik.api.lifecycle.LifecycleHook;
import net.jqwik.api.lifecycle.PropagationMode;

/** A global hook for the property methods that it picks. */
interface MethodHook extends LifecycleHook {
  boolean picks(Method method);

  @Override
  default boolean appliesTo(Optional<AnnotatedElement> element) {
    return element.orElse(null) instanceof Method method && picks(method);
  }

  @Override
  default PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
