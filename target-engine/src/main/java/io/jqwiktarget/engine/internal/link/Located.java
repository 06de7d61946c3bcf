package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operation;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An expression as the search is to see it, with what is known of its value.
 *
 * @param position null unless the value is an object or a container within a generated one
 */
record Located(Expr expr, @Nullable PartPosition position, boolean isNull) {
  /** Stands for a clause that reads through a link, which is decided on the finished objects. */
  private static final Operation THROUGH_LINK = new Operation() {};

  static Located plain(Expr expr) {
    return new Located(expr, null, false);
  }

  static Located at(Expr expr, @Nullable PartPosition position) {
    return new Located(expr, position, false);
  }

  static Expr undecided(Span span, Sort sort) {
    return new Expr.Compute(span, sort, THROUGH_LINK, List.of());
  }

  /** A link's expression gives a {@link LinkMarker} or null, and not the object. */
  boolean isLink() {
    return position != null && position.isLink();
  }

  /** For a use that needs the object itself, whose sort is that of the written expression. */
  Expr value(Expr written) {
    return isLink() ? undecided(written.span(), written.sort()) : expr;
  }

  /** A variable that is bound to this. */
  Located boundTo(Variable variable) {
    Variable own = isLink() ? new Variable(variable.name(), expr.sort()) : variable;
    return new Located(new Expr.Read(expr.span(), own.sort(), own), position, isNull);
  }

  /** Of what is bound to a variable. */
  Variable variable() {
    return ((Expr.Read) expr).variable();
  }
}
