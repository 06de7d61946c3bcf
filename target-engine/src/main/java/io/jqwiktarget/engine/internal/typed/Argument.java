package io.jqwiktarget.engine.internal.typed;

import java.util.List;

/**
 * Binds one variable of an {@link Alias}. A type or predicate parameter that the alias uses at
 * several Java types has a variable, and so an argument, for each.
 */
public sealed interface Argument {
  Variable parameter();

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor<C, R> {
    R value(Value argument, C context);

    R type(Type argument, C context);

    R predicate(Predicate argument, C context);

    R forward(Forward argument, C context);
  }

  <C, R> R accept(Visitor<C, R> visitor, C context);

  /** Evaluated at once. Where it is undefined, the value is not in the type. */
  record Value(Variable parameter, Expr value) implements Argument {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.value(this, context);
    }
  }

  /** Closes over the variables at the place of use. */
  record Type(Variable parameter, Refinement type) implements Argument {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.type(this, context);
    }
  }

  /** Closes over the variables at the place of use. */
  record Predicate(Variable parameter, List<Variable> inputs, Expr body) implements Argument {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.predicate(this, context);
    }
  }

  /** Hands a type or predicate parameter of the enclosing alias on unchanged. */
  record Forward(Variable parameter, Variable source) implements Argument {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.forward(this, context);
    }
  }
}
