package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import java.util.Locale;

/** The type of an expression. */
public sealed interface Sort {
  Sort INTEGER = new Numeric(0);

  /** What errors call it, without an article. */
  String noun();

  /** The sorts without parts. */
  enum Basic implements Sort {
    BOOLEAN,
    /** The literal {@code null}. */
    NULL,
    /** No value: the elements of {@code empty()}. It fits every sort. */
    NOTHING,
    /** A type or predicate parameter of an alias. */
    CLOSURE;

    @Override
    public String noun() {
      return this == CLOSURE ? "predicate" : name().toLowerCase(Locale.ROOT);
    }
  }

  /** An unbounded integer that stands for itself divided by ten to the power of the scale. */
  record Numeric(int scale) implements Sort {
    @Override
    public String noun() {
      return scale == 0 ? "integer" : "decimal at scale " + scale;
    }

    // Written out, as the generated ones cost tens of milliseconds to link at start-up.
    @Override
    public boolean equals(Object other) {
      return other instanceof Numeric that && scale == that.scale;
    }

    @Override
    public int hashCode() {
      return scale;
    }
  }

  /**
   * A value of a Java type that is not a plain integer or boolean. That of a {@link ScalarType} is
   * its number, and the type says how to show it.
   */
  record Of(JavaType type) implements Sort {
    @Override
    public String noun() {
      int scale =
          type instanceof ScalarType scalar && !(type instanceof FineScalar) ? scalar.scale() : 0;
      return type.name() + (scale > 0 ? " at scale " + scale : "");
    }
  }

  /** A mathematical set. */
  record SetOf(Sort element) implements Sort {
    @Override
    public String noun() {
      return "set<" + element.noun() + ">";
    }
  }

  /** A sequence that no Java type stands behind, such as {@code indices(xs)}. */
  record SeqOf(Sort element) implements Sort {
    @Override
    public String noun() {
      return "sequence<" + element.noun() + ">";
    }
  }
}
