package io.jqwiktarget.engine.spec;

import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.StringJoiner;
import java.util.function.Consumer;

/**
 * The scope of generated values. Every attribute is optional, and instances are immutable.
 *
 * <pre>{@code
 * Bounds.DEFAULT.withDepth(4).withWindow(-8, 8)
 * Bounds.DEFAULT.withWholeRanges().at("Line.note", Bounds.DEFAULT.withChars("ab/"))
 * }</pre>
 */
public final class Bounds {
  /** Sets nothing: depth 3, and integers from -3 to 3. */
  public static final Bounds DEFAULT = new Bounds(new Attributes());

  /**
   * Eight characters that break code: U+0000, the space, a digit, a letter and its capital, the
   * slash, an e with an accent, and U+FFFD, whose top bit is set.
   */
  public static final String AWKWARD = "\0 /0Aa\u00e9\ufffd";

  private static final int DEFAULT_DEPTH = 3;

  /** They change only before their bounds are made. */
  private static final class Attributes {
    OptionalInt depth = OptionalInt.empty();
    OptionalInt size = OptionalInt.empty();
    OptionalLong min = OptionalLong.empty();
    OptionalLong max = OptionalLong.empty();
    boolean wholeRanges;
    Optional<String> chars = Optional.empty();
    Optional<String> step = Optional.empty();
    OptionalInt objects = OptionalInt.empty();
    final Map<String, Bounds> fields = new LinkedHashMap<>();

    void fallBackOn(Attributes outer) {
      depth = depth.isPresent() ? depth : outer.depth;
      size = size.isPresent() ? size : outer.size;
      min = min.isPresent() ? min : outer.min;
      max = max.isPresent() ? max : outer.max;
      wholeRanges |= outer.wholeRanges;
      chars = chars.isPresent() ? chars : outer.chars;
      step = step.isPresent() ? step : outer.step;
      objects = objects.isPresent() ? objects : outer.objects;
      outer.fields.forEach((field, bounds) -> fields.merge(field, bounds, Bounds::within));
    }
  }

  private final Attributes set;

  private Bounds(Attributes set) {
    if (set.min.orElse(Long.MIN_VALUE) > set.max.orElse(Long.MAX_VALUE)) {
      throw new TargetException(
          "The scope's min (%s) is above its max (%s), so it holds no integer. Swap them."
              .formatted(set.min.getAsLong(), set.max.getAsLong()));
    }
    this.set = set;
  }

  /**
   * Bounds the elements of each container and the nesting of each recursive type.
   *
   * @param depth zero or more
   * @return these bounds with that depth
   */
  public Bounds withDepth(int depth) {
    return with(changed -> changed.depth = notNegative("depth", depth));
  }

  /**
   * Bounds the elements and recursive constructors in one value. Alone, it sets the depth too.
   *
   * @param size zero or more
   * @return these bounds with that size
   */
  public Bounds withSize(int size) {
    return with(changed -> changed.size = notNegative("size", size));
  }

  /**
   * Sets the least generated integer.
   *
   * @param min the low end of the window
   * @return these bounds with that minimum
   */
  public Bounds withMin(long min) {
    return with(changed -> changed.min = OptionalLong.of(min));
  }

  /**
   * Sets the greatest generated integer.
   *
   * @param max the high end of the window
   * @return these bounds with that maximum
   */
  public Bounds withMax(long max) {
    return with(changed -> changed.max = OptionalLong.of(max));
  }

  /**
   * Sets both ends of the window for generated integers.
   *
   * @param min the least integer
   * @param max the greatest integer
   * @return these bounds with that window
   */
  public Bounds withWindow(long min, long max) {
    return DEFAULT.withMin(min).withMax(max).within(this);
  }

  /**
   * Has each number, character, date or time that the spec bounds on both sides take every value
   * between, and each container or string every length that the spec allows. A depth, size, min or
   * max that is set still cuts.
   *
   * @return these bounds with whole ranges
   */
  public Bounds withWholeRanges() {
    return with(changed -> changed.wholeRanges = true);
  }

  /**
   * Sets the characters of strings, in place of those from {@code 'a'} onwards.
   *
   * @param chars one or more characters in any order, such as {@link #AWKWARD}
   * @return these bounds with those characters
   */
  public Bounds withChars(String chars) {
    if (chars.isEmpty()) {
      throw new TargetException(
          "The scope's chars is empty, so every string would be. List one character or more.");
    }
    if (chars.codePoints().anyMatch(Character::isSupplementaryCodePoint)) {
      throw new TargetException(
          "The scope's chars holds a character above U+FFFF, which takes two chars. Strings are"
              + " generated one char at a time, and would split it. Leave it out.");
    }
    return with(changed -> changed.chars = Optional.of(chars));
  }

  /**
   * Sets the distance between neighbouring times, durations, decimals or floating-point numbers.
   *
   * @param step an ISO duration such as {@code "PT15M"}, or a decimal such as {@code "0.05"}
   * @return these bounds with that step
   */
  public Bounds withStep(String step) {
    return with(changed -> changed.step = Optional.of(step));
  }

  /**
   * Makes each value an object graph, in which objects may be shared and may form cycles.
   *
   * @param objects the most objects of each plain class
   * @return these bounds with that number of objects
   */
  public Bounds withObjects(int objects) {
    return with(changed -> changed.objects = notNegative("objects", objects));
  }

  /**
   * Gives one field, and all that it holds, bounds of its own. They fall back on those around it.
   *
   * @param field a class and one of its fields, as in {@code "Line.note"}
   * @param own the attributes that differ there
   * @return these bounds with those for the field
   */
  public Bounds at(String field, Bounds own) {
    int dot = field.lastIndexOf('.');
    if (dot < 1 || dot == field.length() - 1) {
      throw new TargetException(
          "The scope's at is \"%s\". Name a class and its field, as in \"Line.note\"."
              .formatted(field));
    }
    return with(changed -> changed.fields.merge(field, own, (old, later) -> later.within(old)));
  }

  /**
   * Takes each attribute that is not set here from bounds that stand further out.
   *
   * @param outer the bounds to fall back on
   * @return the merged bounds
   */
  public Bounds within(Bounds outer) {
    return with(changed -> changed.fallBackOn(outer.set));
  }

  /** {@return the depth in force: the one set, else the size, else 3} */
  public int depth() {
    return set.depth.orElse(set.size.orElse(DEFAULT_DEPTH));
  }

  /** {@return whether a depth or a size is set, so that the depth is not the default} */
  public boolean hasDepth() {
    return set.depth.isPresent() || set.size.isPresent();
  }

  /** {@return the size, if set} */
  public OptionalInt size() {
    return set.size;
  }

  /** {@return the low end of the window, if set} */
  public OptionalLong min() {
    return set.min;
  }

  /** {@return the high end of the window, if set} */
  public OptionalLong max() {
    return set.max;
  }

  /** {@return whether the ranges that the spec states are taken whole} */
  public boolean wholeRanges() {
    return set.wholeRanges;
  }

  /** {@return the characters of strings, if set} */
  public Optional<String> chars() {
    return set.chars;
  }

  /** {@return the step, if set} */
  public Optional<String> step() {
    return set.step;
  }

  /** {@return the most objects of each class in a graph, if set} */
  public OptionalInt objects() {
    return set.objects;
  }

  /** {@return the bounds that {@link #at} gave to fields, by the names written there} */
  public Map<String, Bounds> fields() {
    return Collections.unmodifiableMap(set.fields);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bounds that
        && set.depth.equals(that.set.depth)
        && size().equals(that.size())
        && min().equals(that.min())
        && max().equals(that.max())
        && wholeRanges() == that.wholeRanges()
        && chars().equals(that.chars())
        && step().equals(that.step())
        && objects().equals(that.objects())
        && set.fields.equals(that.set.fields);
  }

  @Override
  public int hashCode() {
    return Objects.hash(
        set.depth, size(), min(), max(), wholeRanges(), chars(), step(), objects(), set.fields);
  }

  /** {@return the attributes as they are written in a scope annotation, without those of fields} */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ");
    // With whole ranges, a depth that is written out would cut the lengths.
    if (hasDepth() || !wholeRanges()) {
      text.add("depth = " + depth());
    }
    size().ifPresent(value -> text.add("size = " + value));
    min().ifPresent(value -> text.add("min = " + literal(value)));
    max().ifPresent(value -> text.add("max = " + literal(value)));
    if (wholeRanges()) {
      text.add("wholeRanges = true");
    }
    chars().ifPresent(value -> text.add("chars = " + literal(value)));
    step().ifPresent(value -> text.add("step = " + literal(value)));
    objects().ifPresent(value -> text.add("objects = " + value));
    return text.toString();
  }

  private Bounds with(Consumer<Attributes> change) {
    Attributes copy = new Attributes();
    copy.fallBackOn(set);
    change.accept(copy);
    return new Bounds(copy);
  }

  private static String literal(long value) {
    return value == (int) value ? Long.toString(value) : value + "L";
  }

  private static String literal(String value) {
    StringBuilder text = new StringBuilder("\"");
    for (int i = 0; i < value.length(); i++) {
      char each = value.charAt(i);
      if (each < ' ') {
        text.append("\\%03o".formatted((int) each));
      } else if (each > '~') {
        text.append("\\u").append(HexFormat.of().toHexDigits(each));
      } else {
        text.append(each == '"' || each == '\\' ? "\\" : "").append(each);
      }
    }
    return text.append('"').toString();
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
