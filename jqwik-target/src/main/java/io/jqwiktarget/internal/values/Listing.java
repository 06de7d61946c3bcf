package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ExhaustiveGenerator;
import org.jspecify.annotations.Nullable;

/**
 * All values of an ordinary parameter, by position. jqwik's iterators make a value once, so one
 * that a try could change is made again by a new iterator.
 */
public final class Listing {
  private static final Set<Class<?>> IMMUTABLE =
      Set.of(
          Boolean.class,
          Character.class,
          Byte.class,
          Short.class,
          Integer.class,
          Long.class,
          Float.class,
          Double.class,
          BigInteger.class,
          BigDecimal.class,
          String.class);

  private final List<Iterable<Object>> parts;
  private final long size;
  private Iterator<Object> iterator = Collections.emptyIterator();
  private int nextPart;
  private long position = -1;
  private @Nullable Object value;

  private Listing(List<Iterable<Object>> parts) {
    this.parts = parts;
    // Counted, because jqwik's own count does not allow for filters.
    long count = 0;
    while (step()) {
      count++;
    }
    size = count;
  }

  /** Null if the arbitraries may have more values than the limit, or cannot list them. */
  public static @Nullable Listing of(List<Arbitrary<Object>> choices, long limit) {
    List<Iterable<Object>> parts = new ArrayList<>();
    long left = limit;
    for (Arbitrary<Object> choice : choices) {
      Optional<ExhaustiveGenerator<Object>> values = choice.exhaustive(left);
      if (values.isEmpty() || values.get().maxCount() > left) {
        return null;
      }
      left -= values.get().maxCount();
      parts.add(values.get());
    }
    return new Listing(parts);
  }

  public long size() {
    return size;
  }

  public synchronized @Nullable Object get(long wanted) {
    if (wanted < position || (wanted == position && !isImmutable(value))) {
      iterator = Collections.emptyIterator();
      nextPart = 0;
      position = -1;
    }
    while (position < wanted) {
      if (!step()) {
        throw new TargetException(
            "An ordinary parameter's arbitrary listed fewer values than it had before. "
                + "Make its filters depend on the value alone.");
      }
    }
    return value;
  }

  private boolean step() {
    while (!iterator.hasNext()) {
      if (nextPart == parts.size()) {
        return false;
      }
      iterator = parts.get(nextPart++).iterator();
    }
    value = iterator.next();
    position++;
    return true;
  }

  private static boolean isImmutable(@Nullable Object value) {
    return value == null || value instanceof Enum<?> || IMMUTABLE.contains(value.getClass());
  }
}
