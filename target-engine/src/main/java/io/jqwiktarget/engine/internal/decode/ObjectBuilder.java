package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds one part of a shape, over and over, for the present values of its variables. */
abstract class ObjectBuilder {
  /** The variables that it reads, as {@link Decoding#bit}s. */
  final long reads;

  /** Whether nothing in what it builds can be changed. */
  final boolean immutable;

  ObjectBuilder(long reads, boolean immutable) {
    this.reads = reads;
    this.immutable = immutable;
  }

  abstract @Nullable Object build(Decoding decoding);

  static long readBy(ObjectBuilder[] parts) {
    long reads = 0;
    for (ObjectBuilder part : parts) {
      reads |= part.reads;
    }
    return reads;
  }

  static @Nullable Object[] buildAll(ObjectBuilder[] parts, Decoding decoding) {
    @Nullable Object[] built = new Object[parts.length];
    for (int i = 0; i < built.length; i++) {
      built[i] = parts[i].build(decoding);
    }
    return built;
  }

  static final class Constant extends ObjectBuilder {
    private final @Nullable Object value;

    Constant(@Nullable Object value) {
      super(0, true);
      this.value = value;
    }

    @Override
    @Nullable Object build(Decoding decoding) {
      return value;
    }
  }

  static final class Scalar extends ObjectBuilder {
    private final ScalarType type;
    private final int variable;

    Scalar(ScalarType type, int variable) {
      // An adapted class may be mutable.
      super(Decoding.bit(variable), type.kind() != ScalarType.Kind.ADAPTED);
      this.type = type;
      this.variable = variable;
    }

    @Override
    Object build(Decoding decoding) {
      return type.decode(decoding.values[variable]);
    }
  }

  static final class Container extends ObjectBuilder {
    private final ContainerType type;
    private final ObjectBuilder[] elements;

    Container(ContainerType type, ObjectBuilder[] elements) {
      super(readBy(elements), type.kind() == ContainerType.Kind.STRING);
      this.type = type;
      this.elements = elements;
    }

    @Override
    Object build(Decoding decoding) {
      return type.build(buildAll(elements, decoding));
    }
  }

  /**
   * The commonest containers, {@code List<Integer>} and {@code int[]}, with no call per element.
   */
  static final class Integers extends ObjectBuilder {
    private final boolean array;
    private final int first;
    private final int length;

    Integers(boolean array, ObjectBuilder[] elements, int first) {
      super(readBy(elements), false);
      this.array = array;
      this.first = first;
      this.length = elements.length;
    }

    @Override
    Object build(Decoding decoding) {
      long[] values = decoding.values;
      if (array) {
        int[] numbers = new int[length];
        for (int i = 0; i < length; i++) {
          numbers[i] = (int) values[first + i];
        }
        return numbers;
      }
      List<Integer> numbers = new ArrayList<>(length);
      for (int i = 0; i < length; i++) {
        numbers.add((int) values[first + i]);
      }
      return numbers;
    }
  }

  static final class Supplied extends ObjectBuilder {
    private final Site site;
    private final int ordinal;

    Supplied(Site site, int ordinal) {
      super(0, false);
      this.site = site;
      this.ordinal = ordinal;
    }

    @Override
    @Nullable Object build(Decoding decoding) {
      return decoding.supply(site, ordinal);
    }
  }
}
