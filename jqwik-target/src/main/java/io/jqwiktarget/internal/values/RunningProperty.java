package io.jqwiktarget.internal.values;

import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.declared.AnnotationContext;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The property that is running, as the arbitraries that it creates see it. */
public final class RunningProperty implements AutoCloseable {
  private static final Set<RunningProperty> KNOWN = Collections.newSetFromMap(new WeakHashMap<>());

  /** jqwik's report makes the sample again after the run, so the last one to end stays known. */
  private static final ThreadLocal<@Nullable RunningProperty> LAST_ENDED = new ThreadLocal<>();

  private final @Nullable Object test;
  private final AnnotationContext site;
  private final List<Object> instances;
  private final Set<Runnable> closers = ConcurrentHashMap.newKeySet();

  private RunningProperty(@Nullable Object test, AnnotationContext site, List<Object> instances) {
    this.test = test;
    this.site = site;
    this.instances = instances;
  }

  /** Makes this the current one wherever jqwik works on the present property. */
  public static RunningProperty enter(AnnotationContext site, List<Object> instances) {
    RunningProperty entered = new RunningProperty(JqwikEngine.runningTest(), site, instances);
    synchronized (KNOWN) {
      // A hook may run one property twice.
      KNOWN.removeIf(each -> each.test == entered.test);
      KNOWN.add(entered);
    }
    return entered;
  }

  public static RunningProperty current() {
    Object test = JqwikEngine.runningTest();
    synchronized (KNOWN) {
      for (RunningProperty each : KNOWN) {
        if (each.test == test) {
          return each;
        }
      }
    }
    return new RunningProperty(null, AnnotationContext.NOWHERE, List.of());
  }

  public AnnotationContext site() {
    return site;
  }

  List<Object> instances() {
    return instances;
  }

  void onClose(Runnable closer) {
    closers.add(closer);
  }

  void forget(Runnable closer) {
    closers.remove(closer);
  }

  @Override
  public void close() {
    synchronized (KNOWN) {
      KNOWN.remove(LAST_ENDED.get());
    }
    LAST_ENDED.set(this);
    closers.forEach(Runnable::run);
  }
}
