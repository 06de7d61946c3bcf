package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;

/** What a case of a measure matches, as written. */
public sealed interface Pattern {
  Span span();

  default boolean isNull() {
    return this instanceof Constant constant && constant.value() instanceof ExprSyntax.Null;
  }

  /** {@code _}, a variable, an enum constant, or a constructor with any fields. */
  record Name(Identifier name) implements Pattern {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code Name(fields)}. A qualified name such as {@code Color.RED} has no fields. */
  record Constructed(Span span, Identifier name, List<Pattern> fields) implements Pattern {}

  /** A literal, perhaps a negative number or null. */
  record Constant(ExprSyntax value) implements Pattern {
    @Override
    public Span span() {
      return value.span();
    }
  }
}
