package io.jqwiktarget.internal.values;

import io.jqwiktarget.internal.declared.AnnotationContext;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The property that is running on this thread, as the arbitraries that it creates see it. */
public final class RunningProperty implements AutoCloseable {
  private static final ThreadLocal<@Nullable RunningProperty> CURRENT = new ThreadLocal<>();

  private final AnnotationContext site;
  private final List<Object> instances;
  private final @Nullable RunningProperty outer;
  private final Set<Runnable> closers = ConcurrentHashMap.newKeySet();

  private RunningProperty(
      AnnotationContext site, List<Object> instances, @Nullable RunningProperty outer) {
    this.site = site;
    this.instances = instances;
    this.outer = outer;
  }

  /** Makes these the current surroundings until they are closed. */
  public static RunningProperty enter(AnnotationContext site, List<Object> instances) {
    RunningProperty entered = new RunningProperty(site, instances, CURRENT.get());
    CURRENT.set(entered);
    return entered;
  }

  public static RunningProperty current() {
    RunningProperty current = CURRENT.get();
    return current == null
        ? new RunningProperty(AnnotationContext.NOWHERE, List.of(), null)
        : current;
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
    if (outer == null) {
      CURRENT.remove();
    } else {
      CURRENT.set(outer);
    }
    closers.forEach(Runnable::run);
  }
}
