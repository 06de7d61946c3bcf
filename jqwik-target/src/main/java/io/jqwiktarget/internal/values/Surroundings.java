package io.jqwiktarget.internal.values;

import io.jqwiktarget.internal.declared.Site;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The property that is running on this thread, as the arbitraries that it creates see it. */
public final class Surroundings implements AutoCloseable {
  private static final ThreadLocal<@Nullable Surroundings> CURRENT = new ThreadLocal<>();

  private final Site site;
  private final List<Object> instances;
  private final @Nullable Surroundings outer;
  private final Set<Runnable> closers = ConcurrentHashMap.newKeySet();

  private Surroundings(Site site, List<Object> instances, @Nullable Surroundings outer) {
    this.site = site;
    this.instances = instances;
    this.outer = outer;
  }

  /** Makes these the current surroundings until they are closed. */
  public static Surroundings enter(Site site, List<Object> instances) {
    Surroundings entered = new Surroundings(site, instances, CURRENT.get());
    CURRENT.set(entered);
    return entered;
  }

  public static Surroundings current() {
    Surroundings current = CURRENT.get();
    return current == null ? new Surroundings(Site.NOWHERE, List.of(), null) : current;
  }

  public Site site() {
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
