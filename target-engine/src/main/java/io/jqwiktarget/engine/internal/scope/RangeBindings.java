package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the variables of a spec stand for while its ranges are worked out. It is immutable. */
final class RangeBindings {
  static final RangeBindings EMPTY = new RangeBindings(Map.of());

  /** What one variable stands for. Of a variable that has none, nothing is known. */
  sealed interface Bound {}

  /** A part of a value. */
  record Part(RangePlace place) implements Bound {}

  /** An expression, which is followed anew at each use so that bounds get back to its parts. */
  record Deferred(Expr expr, RangeBindings bindings) implements Bound {}

  /** Any one of some numbers. */
  record Among(Ranges numbers) implements Bound {}

  /** A type or a predicate that was given to an alias. */
  record Given(Argument argument, RangeBindings bindings) implements Bound {}

  private final Map<Variable, Bound> bound;

  private RangeBindings(Map<Variable, Bound> bound) {
    this.bound = bound;
  }

  @Nullable Bound get(Variable variable) {
    return bound.get(variable);
  }

  Set<Variable> variables() {
    return bound.keySet();
  }

  RangeBindings with(Variable variable, RangePlace place) {
    return with(variable, new Part(place));
  }

  RangeBindings with(Variable variable, @Nullable Bound value) {
    Map<Variable, Bound> more = new HashMap<>(bound);
    more.compute(variable, (key, old) -> value);
    return new RangeBindings(more);
  }

  /** Binds each parameter to an argument that is written where other bindings hold. */
  RangeBindings with(List<Variable> parameters, List<Expr> arguments, RangeBindings caller) {
    RangeBindings inner = this;
    for (int i = 0; i < parameters.size(); i++) {
      inner = inner.with(parameters.get(i), caller.defer(arguments.get(i)));
    }
    return inner;
  }

  @Nullable Bound defer(Expr expr) {
    return expr instanceof Expr.Read read ? get(read.variable()) : new Deferred(expr, this);
  }
}
