package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.RecordComponent;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.TooManyFilterMissesException;
import org.jspecify.annotations.Nullable;

/**
 * All values of an ordinary parameter, by position. jqwik's iterators make a value once and build
 * the next from the same parts, so what a try could change is made again by a new iterator.
 */
public final class ListedValues {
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

  /** Starting anew for each value takes quadratic time, which only a short listing can afford. */
  private static final int MAX_RESTARTED = 1000;

  private static final int NULL_PROBES = 2000;

  private final List<Iterable<Object>> parts;
  private final long size;
  private final boolean hasNull;
  private final boolean sharesParts;
  private Iterator<Object> iterator = Collections.emptyIterator();
  private int nextPart;
  private long position = -1;
  private @Nullable Object value;

  private ListedValues(List<Iterable<Object>> parts) {
    this.parts = parts;
    // Counted, because jqwik's own count does not allow for filters.
    long count = 0;
    boolean anyNull = false;
    boolean nested = false;
    while (step()) {
      count++;
      anyNull |= value == null;
      nested = nested || (count <= MAX_RESTARTED && !isFlat(value));
    }
    size = count;
    hasNull = anyNull;
    sharesParts = nested && count <= MAX_RESTARTED;
  }

  /** Null if the arbitraries may have more values than the limit, or cannot list them. */
  public static @Nullable ListedValues of(List<Arbitrary<Object>> choices, long limit) {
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
    ListedValues listing = new ListedValues(parts);
    // jqwik's filters take a null that passes for the end of the values.
    boolean mayBeCut = listing.size < limit - left && !listing.hasNull;
    return mayBeCut && choices.stream().anyMatch(ListedValues::drawsNull) ? null : listing;
  }

  public long size() {
    return size;
  }

  public synchronized @Nullable Object get(long wanted) {
    if (wanted < position || sharesParts || (wanted == position && !isImmutable(value))) {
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

  private static boolean drawsNull(Arbitrary<Object> choice) {
    RandomGenerator<Object> generator = choice.generator(1);
    Random random = new Random(0);
    try {
      return IntStream.range(0, NULL_PROBES).anyMatch(i -> generator.next(random).value() == null);
    } catch (TooManyFilterMissesException noValue) {
      return false;
    }
  }

  /** Whether a try can change none of its parts. Of a class that is not known here, it may. */
  private static boolean isFlat(@Nullable Object value) {
    if (value instanceof Collection<?> elements) {
      return elements.stream().allMatch(ListedValues::isImmutable);
    }
    if (value instanceof Object[] elements) {
      return isFlat(Arrays.asList(elements));
    }
    if (value instanceof Optional<?> optional) {
      return isImmutable(optional.orElse(null));
    }
    if (value == null || isImmutable(value) || value.getClass().isArray()) {
      return true;
    }
    Class<?> type = value.getClass();
    return type.getPackageName().equals("java.time")
        || (type.isRecord()
            && Stream.of(type.getRecordComponents())
                .map(RecordComponent::getType)
                .allMatch(part -> part.isPrimitive() || part.isEnum() || IMMUTABLE.contains(part)));
  }

  private static boolean isImmutable(@Nullable Object value) {
    return value == null || value instanceof Enum<?> || IMMUTABLE.contains(value.getClass());
  }
}
