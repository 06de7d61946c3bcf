package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Remembers what was worked out for the last few values of the givens. */
final class RecentGivens<T> {
  private static final int CAPACITY = 32;

  private final Map<Key, T> entries = new LinkedHashMap<>(CAPACITY, 0.75f, true);

  /** The givens are snapshots. */
  T get(Object[] givens, Supplier<T> compute) {
    T value = entries.computeIfAbsent(new Key(new Seq(givens)), absent -> compute.get());
    if (entries.size() > CAPACITY) {
      entries.remove(entries.keySet().iterator().next());
    }
    return value;
  }

  private record Key(Seq givens) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that && Values.equal(givens, that.givens);
    }

    @Override
    public int hashCode() {
      return Values.hash(givens);
    }
  }
}
