package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import org.jspecify.annotations.Nullable;

/** Builds one part of a shape, over and over, for the present values of its variables. */
abstract class ObjectBuilder {
  static final ObjectBuilder NULL =
      new ObjectBuilder(0, true) {
        @Override
        @Nullable Object build(Decoding decoding) {
          return null;
        }
      };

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

  static boolean allImmutable(ObjectBuilder[] parts) {
    for (ObjectBuilder part : parts) {
      if (!part.immutable) {
        return false;
      }
    }
    return true;
  }

  /** An adapted class may be mutable. */
  private static boolean isImmutable(ScalarType type) {
    return type.kind() != ScalarType.Kind.ADAPTED;
  }

  /** A scalar whose number the shape, or the template, gives. */
  static final class Known extends ObjectBuilder {
    private final ScalarType type;
    private final long number;
    private final @Nullable Object shared;

    Known(ScalarType type, long number) {
      super(0, isImmutable(type));
      this.type = type;
      this.number = number;
      shared = immutable ? type.decode(number) : null;
    }

    @Override
    Object build(Decoding decoding) {
      return shared != null ? shared : type.decode(number);
    }
  }

  /** A fragment's hole, whose object is built first. Whether that is mutable is told apart. */
  static final class Part extends ObjectBuilder {
    private final int slot;

    Part(int slot) {
      super(0, true);
      this.slot = slot;
    }

    @Override
    @Nullable Object build(Decoding decoding) {
      return decoding.parts[slot];
    }
  }

  static final class Scalar extends ObjectBuilder {
    private final ScalarType type;
    final int variable;

    Scalar(ScalarType type, int variable) {
      super(Decoding.bit(variable), isImmutable(type));
      this.type = type;
      this.variable = variable;
    }

    @Override
    Object build(Decoding decoding) {
      return type.decode(decoding.values[variable]);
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
