package io.jqwiktarget.engine.internal.typed;

import java.util.List;

/**
 * Binds one variable of an {@link Alias}. A type or predicate parameter that the alias uses at
 * several Java types has a variable, and so an argument, for each.
 */
public sealed interface Argument {
  Variable parameter();

  /** Evaluated at once. Where it is undefined, the value is not in the type. */
  record Value(Variable parameter, Expr value) implements Argument {}

  /** Closes over the variables at the place of use. */
  record Type(Variable parameter, Refinement type) implements Argument {}

  /** Closes over the variables at the place of use. */
  record Predicate(Variable parameter, List<Variable> inputs, Expr body) implements Argument {}

  /** Hands a type or predicate parameter of the enclosing alias on unchanged. */
  record Forward(Variable parameter, Variable source) implements Argument {}
}
