package io.jqwiktarget;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import net.jqwik.api.lifecycle.AroundPropertyHook;
import net.jqwik.api.lifecycle.PropagationMode;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/**
 * Seeds every property of these tests: differently for each of its runs, and alike in each build.
 */
public final class Seeds implements AroundPropertyHook {
  private static final Map<String, Integer> RUNS = new ConcurrentHashMap<>();

  /** A fixed seed would keep jqwik from replaying a failure with the seed that it stored. */
  static volatile boolean replaying;

  @Override
  public PropertyExecutionResult aroundProperty(
      PropertyLifecycleContext context, PropertyExecutor property) {
    if (!replaying && context.attributes().seed().isEmpty()) {
      int run = RUNS.merge(context.extendedLabel(), 1, Integer::sum);
      context.attributes().setSeed(Integer.toString(run));
    }
    return property.execute();
  }

  @Override
  public int aroundPropertyProximity() {
    return Integer.MIN_VALUE;
  }

  @Override
  public PropagationMode propagateTo() {
    return PropagationMode.ALL_DESCENDANTS;
  }
}
