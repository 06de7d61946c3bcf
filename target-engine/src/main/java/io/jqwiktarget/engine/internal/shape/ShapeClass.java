package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Shapes, or whole values, that their surroundings cannot tell apart, so that any may stand in for
 * another. Its members are <em>ranked</em> from 0: production by production, and within one as the
 * digits of a number, with a digit for each part.
 */
public final class ShapeClass {
  /** Stands for every count from here up. No run gets so far. */
  public static final long COUNTLESS = 1L << 61;

  /**
   * The members that start with some choices, and go on with a member of each of some classes.
   *
   * @param fields the values of its fragment's variables, in a table of values
   * @param first the rank of its first member
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and read on the hot path.
  public record Production(
      @Nullable ShapeTemplate template,
      int[] choices,
      long[] fields,
      ShapeClass[] parts,
      int minSize,
      int maxSize,
      long first) {
    public int ownSize() {
      return template == null ? 0 : template.size;
    }

    public long count() {
      long count = 1;
      for (ShapeClass part : parts) {
        count = times(count, part.count);
      }
      return count;
    }

    public Fragment fragment() {
      return Objects.requireNonNull(template).fragment;
    }

    /** Which of a goal's roots a part is in, for a production of whole tuples. */
    public int rootOf(int part) {
      return Objects.requireNonNull(template).slots.get(part).root();
    }
  }

  final AttributeValues signature;
  final List<Production> productions = new ArrayList<>(2);
  int minSize = MaxSizes.HUGE;
  int maxSize;
  private final int id;
  private long count;

  ShapeClass(AttributeValues signature, int id) {
    this.signature = signature;
    this.id = id;
  }

  /** The class of one run of choices, which adds nothing to the size. */
  static ShapeClass of(int[] choices) {
    ShapeClass one = new ShapeClass(AttributeValues.unknown(0), 0);
    one.add(new Production(null, choices, new long[0], new ShapeClass[0], 0, 0, 0));
    return one;
  }

  /** The product of two counts. */
  static long times(long a, long b) {
    return Math.multiplyHigh(a, b) != 0 || a * b < 0 ? COUNTLESS : Math.min(a * b, COUNTLESS);
  }

  /** Tells it from the other classes of its table, and is small. */
  public int id() {
    return id;
  }

  public long count() {
    return count;
  }

  /** The size of its smallest member. */
  public int size() {
    return minSize;
  }

  /** The production that has the member of a rank. */
  public Production productionOf(long rank) {
    int from = 0;
    for (int to = productions.size() - 1; from < to; ) {
      int middle = (from + to + 1) >>> 1;
      if (productions.get(middle).first() <= rank) {
        from = middle;
      } else {
        to = middle - 1;
      }
    }
    return productions.get(from);
  }

  /** Adds a template with a class in each slot. */
  void add(ShapeTemplate template, long[] fields, ShapeClass[] parts) {
    int min = template.size;
    int max = template.size;
    List<ShapeClass> all = new ArrayList<>(parts.length);
    for (int i = 0; i < parts.length; i++) {
      min = MaxSizes.add(min, parts[i].minSize);
      max = MaxSizes.add(max, parts[i].maxSize);
      all.add(parts[i]);
      if (template.after[i] != null) {
        all.add(template.after[i]);
      }
    }
    ShapeClass[] kept = all.toArray(new ShapeClass[0]);
    add(new Production(template, template.choices, fields, kept, min, max, count));
  }

  private void add(Production production) {
    productions.add(production);
    minSize = Math.min(minSize, production.minSize());
    maxSize = Math.max(maxSize, production.maxSize());
    count = Math.min(COUNTLESS, count + production.count());
  }
}
