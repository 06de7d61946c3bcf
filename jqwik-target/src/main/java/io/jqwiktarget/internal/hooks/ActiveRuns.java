package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.run.PropertyRun;
import java.lang.reflect.Method;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The runs under way. A try finds its run by test instance, since shrinking moves to another thread
 * and jqwik's stores are not safe for parallel properties.
 */
final class ActiveRuns {
  private static final Map<Key, PropertyRun> BY_INSTANCE = new ConcurrentHashMap<>();
  private static final ThreadLocal<@Nullable PropertyRun> ON_THREAD = new ThreadLocal<>();

  private ActiveRuns() {}

  static <T> T with(PropertyRun run, Object instance, Method method, Supplier<T> work) {
    Key key = new Key(instance, method);
    PropertyRun outer = ON_THREAD.get();
    BY_INSTANCE.put(key, run);
    ON_THREAD.set(run);
    try {
      return work.get();
    } finally {
      ON_THREAD.set(outer);
      BY_INSTANCE.remove(key);
    }
  }

  static @Nullable PropertyRun of(Object instance, Method method) {
    return BY_INSTANCE.get(new Key(instance, method));
  }

  /** For the time when jqwik resolves arbitraries, and tells a provider nothing of the property. */
  static @Nullable PropertyRun onThisThread() {
    return ON_THREAD.get();
  }

  private record Key(Object instance, Method method) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && instance == that.instance
          && (method == that.method || method.equals(that.method));
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(instance);
    }
  }
}
