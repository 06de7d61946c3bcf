package io.jqwiktarget.engine.adapter;

import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Ready-made adapters, and short ways to write your own. */
public final class Targetables {
  private static final int MAX_SCALE = 18;

  private Targetables() {}

  /**
   * Numbers dates by day, with 2000-01-01 as day 0. Specs write a date as {@code "2024-01-31"}.
   * This adapter is in force unless another replaces it.
   *
   * @return the adapter
   */
  public static Targetable.Scalar<LocalDate> localDate() {
    return Days.INSTANCE;
  }

  /**
   * Numbers decimals by their last digit: at scale 2, the window -3..3 is -0.03 to 0.03.
   *
   * @param scale the digits after the point, from 0 to 18
   * @return the adapter
   */
  public static Targetable.Scalar<BigDecimal> bigDecimal(int scale) {
    if (scale < 0 || scale > MAX_SCALE) {
      throw new TargetException(
          "A decimal's scale is its number of digits after the point. Use 0 to %s, not %s."
              .formatted(MAX_SCALE, scale));
    }
    return new Decimals(scale);
  }

  /**
   * Describes a type by its constructors.
   *
   * @param <T> the adapted type
   * @param type the adapted class
   * @param constructors the ways to make a value
   * @return the adapter
   */
  public static <T> Targetable.Data<T> data(Class<T> type, Variant... constructors) {
    return new Constructors<>(type, List.of(constructors));
  }

  /**
   * Treats an interface or an abstract class as if it were sealed.
   *
   * @param <T> the adapted type
   * @param type the interface or class
   * @param subtypes those that it would permit
   * @return the adapter
   */
  public static <T> Targetable.Subtypes<T> subtypes(Class<T> type, Class<?>... subtypes) {
    return new Permitted<>(type, List.of(subtypes));
  }

  /**
   * Gives a field the same value in every input. Specs do not see the field.
   *
   * <pre>{@code
   * target.adapter(Targetables.fixed(Heap.class, "order", Comparator.naturalOrder()))
   * }</pre>
   *
   * @param <T> the class that has the field
   * @param type that class
   * @param field the field's name
   * @param value its value, which all inputs share
   * @return the adapter
   */
  public static <T> Targetable.Fixed<T> fixed(Class<T> type, String field, @Nullable Object value) {
    return new Constant<>(type, List.of(field), value, false);
  }

  /**
   * Has some fields hold a constant, such as a shared leaf, where they would hold null. Specs see
   * null in its place.
   *
   * <pre>{@code
   * target.adapter(Targetables.sentinel(Node.class, Node.LEAF, "left", "right"))
   * }</pre>
   *
   * @param <T> the class that has the fields
   * @param type that class
   * @param sentinel the constant, which all inputs share
   * @param fields the fields' names
   * @return the adapter
   */
  public static <T> Targetable.Fixed<T> sentinel(Class<T> type, Object sentinel, String... fields) {
    if (sentinel == null || fields.length == 0) {
      throw new TargetException(
          "A sentinel for %s needs an object, and the fields in which it stands for null."
              .formatted(type.getSimpleName()));
    }
    return new Constant<>(type, List.of(fields), sentinel, true);
  }

  private record Constant<T>(
      Class<T> type, List<String> fields, @Nullable Object value, boolean isSentinel)
      implements Targetable.Fixed<T> {}

  /**
   * Lets specs treat a class as a list, set, map, array or string.
   *
   * <pre>{@code
   * Targetables.container(
   *     Playlist.class, FieldType.of(List.class, FieldType.of(Song.class)), Playlist::of, Playlist::songs)
   * }</pre>
   *
   * @param <T> the adapted type
   * @param <C> the JDK's type
   * @param type the adapted class
   * @param contents the JDK's type, with its type arguments
   * @param wrap makes a value from a fresh container
   * @param unwrap gives a value's contents
   * @return the adapter
   */
  public static <T, C> Targetable.Container<T, C> container(
      Class<T> type, FieldType contents, Function<C, T> wrap, Function<T, C> unwrap) {
    return new Wrapping<>(type, contents, wrap, unwrap);
  }

  private record Wrapping<T, C>(
      Class<T> type, FieldType contents, Function<C, T> in, Function<T, C> out)
      implements Targetable.Container<T, C> {
    @Override
    public T wrap(C held) {
      return in.apply(held);
    }

    @Override
    public C unwrap(T value) {
      return out.apply(value);
    }
  }

  private record Constructors<T>(Class<T> type, List<Variant> constructors)
      implements Targetable.Data<T> {}

  private record Permitted<T>(Class<T> type, List<Class<?>> subtypes)
      implements Targetable.Subtypes<T> {}

  private enum Days implements Targetable.Scalar<LocalDate> {
    INSTANCE;

    private static final long ORIGIN = LocalDate.of(2000, 1, 1).toEpochDay();

    @Override
    public Class<LocalDate> type() {
      return LocalDate.class;
    }

    @Override
    public LocalDate decode(long number) {
      return LocalDate.ofEpochDay(ORIGIN + number);
    }

    @Override
    public Long encode(LocalDate value) {
      return value.toEpochDay() - ORIGIN;
    }

    @Override
    public long min() {
      return encode(LocalDate.MIN);
    }

    @Override
    public long max() {
      return encode(LocalDate.MAX);
    }

    @Override
    public LocalDate parse(String literal) {
      return LocalDate.parse(literal);
    }
  }

  private record Decimals(int scale) implements Targetable.Scalar<BigDecimal> {
    @Override
    public Class<BigDecimal> type() {
      return BigDecimal.class;
    }

    @Override
    public BigDecimal decode(long number) {
      return BigDecimal.valueOf(number, scale);
    }

    @Override
    public @Nullable Number encode(BigDecimal value) {
      boolean fits = value.scale() <= scale || value.stripTrailingZeros().scale() <= scale;
      return fits ? value.movePointRight(scale).toBigInteger() : null;
    }

    @Override
    public BigDecimal parse(String literal) {
      return new BigDecimal(literal);
    }
  }
}
