package io.jqwiktarget.engine.spec;

import java.util.Objects;
import java.util.OptionalInt;
import java.util.OptionalLong;

/**
 * The scope of generated values. Every attribute is optional, and instances are immutable.
 *
 * <pre>{@code
 * Bounds.DEFAULT.withDepth(4).withWindow(-8, 8)
 * }</pre>
 */
public final class Bounds {
  /** Sets nothing: depth 3, and integers from -3 to 3. */
  public static final Bounds DEFAULT =
      new Bounds(
          OptionalInt.empty(), OptionalInt.empty(), OptionalLong.empty(), OptionalLong.empty());

  private static final int DEFAULT_DEPTH = 3;

  private final OptionalInt depth;
  private final OptionalInt size;
  private final OptionalLong min;
  private final OptionalLong max;

  private Bounds(OptionalInt depth, OptionalInt size, OptionalLong min, OptionalLong max) {
    if (min.isPresent() && max.isPresent() && min.getAsLong() > max.getAsLong()) {
      throw new TargetException(
          "The scope's min (%s) is above its max (%s), so it holds no integer. Swap them."
              .formatted(min.getAsLong(), max.getAsLong()));
    }
    this.depth = depth;
    this.size = size;
    this.min = min;
    this.max = max;
  }

  /**
   * Bounds the elements of each container and the nesting of each recursive type.
   *
   * @param depth zero or more
   * @return these bounds with that depth
   */
  public Bounds withDepth(int depth) {
    return new Bounds(notNegative("depth", depth), size, min, max);
  }

  /**
   * Bounds the elements and recursive constructors in one value. Alone, it sets the depth too.
   *
   * @param size zero or more
   * @return these bounds with that size
   */
  public Bounds withSize(int size) {
    return new Bounds(depth, notNegative("size", size), min, max);
  }

  /**
   * Sets the least generated integer.
   *
   * @param min the low end of the window
   * @return these bounds with that minimum
   */
  public Bounds withMin(long min) {
    return new Bounds(depth, size, OptionalLong.of(min), max);
  }

  /**
   * Sets the greatest generated integer.
   *
   * @param max the high end of the window
   * @return these bounds with that maximum
   */
  public Bounds withMax(long max) {
    return new Bounds(depth, size, min, OptionalLong.of(max));
  }

  /**
   * Sets both ends of the window for generated integers.
   *
   * @param min the least integer
   * @param max the greatest integer
   * @return these bounds with that window
   */
  public Bounds withWindow(long min, long max) {
    return new Bounds(depth, size, OptionalLong.of(min), OptionalLong.of(max));
  }

  /**
   * Takes each attribute that is not set here from bounds that stand further out.
   *
   * @param outer the bounds to fall back on
   * @return the merged bounds
   */
  public Bounds within(Bounds outer) {
    return new Bounds(
        depth.isPresent() ? depth : outer.depth,
        size.isPresent() ? size : outer.size,
        min.isPresent() ? min : outer.min,
        max.isPresent() ? max : outer.max);
  }

  /** {@return the depth in force: the one set, else the size, else 3} */
  public int depth() {
    return depth.orElse(size.orElse(DEFAULT_DEPTH));
  }

  /** {@return the size, if set} */
  public OptionalInt size() {
    return size;
  }

  /** {@return the low end of the window, if set} */
  public OptionalLong min() {
    return min;
  }

  /** {@return the high end of the window, if set} */
  public OptionalLong max() {
    return max;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bounds that
        && depth.equals(that.depth)
        && size.equals(that.size)
        && min.equals(that.min)
        && max.equals(that.max);
  }

  @Override
  public int hashCode() {
    return Objects.hash(depth, size, min, max);
  }

  /** {@return the attributes as they are written in a scope annotation} */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("depth = " + depth());
    size.ifPresent(value -> text.append(", size = ").append(value));
    min.ifPresent(value -> text.append(", min = ").append(literal(value)));
    max.ifPresent(value -> text.append(", max = ").append(literal(value)));
    return text.toString();
  }

  private static String literal(long value) {
    return value == (int) value ? Long.toString(value) : value + "L";
  }

  private static OptionalInt notNegative(String attribute, int value) {
    if (value < 0) {
      throw new TargetException(
          "The scope's %s is %s, but it counts elements. Use zero or more."
              .formatted(attribute, value));
    }
    return OptionalInt.of(value);
  }
}
