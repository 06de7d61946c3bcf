package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A typed expression. Evaluation is strict and from left to right unless a form says otherwise. It
 * may be undefined, and a value whose predicate is undefined is not in the type.
 */
public sealed interface Expr {
  Span span();

  Sort sort();

  /** The expressions directly within this one, in the order of evaluation. */
  List<Expr> parts();

  /** The variable that this binds in all its parts but the first. */
  default @Nullable Variable bound() {
    return null;
  }

  /** The variables that this reads and does not bind. */
  default Set<Variable> freeVariables() {
    Set<Variable> free = new LinkedHashSet<>();
    if (this instanceof Read read) {
      free.add(read.variable());
    } else if (this instanceof Invoke invoke) {
      free.add(invoke.predicate());
    }
    for (Expr part : parts()) {
      free.addAll(part.freeVariables());
    }
    free.remove(bound());
    return free;
  }

  /** Whether this gives an element of a container as it is, which may be null. */
  default boolean readsElement() {
    return applies(Operator.HEAD) || applies(Operator.INDEX) || applies(Operator.LOOKUP);
  }

  default boolean applies(Operator operator) {
    return this instanceof Apply apply && apply.operator() == operator;
  }

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor<C, R> {
    R literal(Literal expr, C context);

    R noValue(NoValue expr, C context);

    R read(Read expr, C context);

    R let(Let expr, C context);

    R choose(If expr, C context);

    R is(Is expr, C context);

    R select(Select expr, C context);

    R apply(Apply expr, C context);

    R compute(Compute expr, C context);

    R quantify(Quantify expr, C context);

    R project(Project expr, C context);

    R call(Call expr, C context);

    R invoke(Invoke expr, C context);
  }

  <C, R> R accept(Visitor<C, R> visitor, C context);

  /**
   * A {@code Boolean}, a {@code Long} (the number of any other scalar), a {@code BigInteger} past
   * long, a {@code String} (a sequence of characters), or {@code Null.NULL}.
   */
  record Literal(Span span, Sort sort, Object value) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.literal(this, context);
    }
  }

  /** Is always undefined. Typing puts it where a null leaves nothing to work on. */
  record NoValue(Span span, Sort sort) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.noValue(this, context);
    }
  }

  /** The value of a variable. */
  record Read(Span span, Sort sort, Variable variable) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of();
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.read(this, context);
    }
  }

  /** The body, with a variable of a measure's pattern bound. */
  record Let(Span span, Sort sort, Variable variable, Expr value, Expr body) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(value, body);
    }

    @Override
    public Variable bound() {
      return variable;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.let(this, context);
    }
  }

  /** Evaluates only the branch that the condition picks. */
  record If(Span span, Sort sort, Expr condition, Expr then, Expr otherwise) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(condition, then, otherwise);
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.choose(this, context);
    }
  }

  /** Whether a constructor made the subject. False for null. */
  record Is(Span span, Sort sort, Expr subject, Constructor constructor) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(subject);
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.is(this, context);
    }
  }

  /**
   * A field of the subject.
   *
   * @param positions for each constructor by index, the field's position, or -1 where undefined
   */
  record Select(Span span, Sort sort, Expr subject, List<Integer> positions) implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(subject);
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.select(this, context);
    }
  }

  /** An operator of the core language. */
  record Apply(Span span, Sort sort, Operator operator, List<Expr> operands) implements Expr {
    @Override
    public List<Expr> parts() {
      return operands;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.apply(this, context);
    }
  }

  /** An operation that brings its own meanings, such as a built-in function. */
  record Compute(Span span, Sort sort, Operation operation, List<Expr> operands) implements Expr {
    @Override
    public List<Expr> parts() {
      return operands;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.compute(this, context);
    }
  }

  /**
   * {@code all} or {@code any}. Over a sequence it stops at the first element that decides. Over a
   * set it evaluates the body for every element.
   */
  record Quantify(
      Span span, Sort sort, boolean universal, Expr collection, Variable element, Expr body)
      implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(collection, body);
    }

    @Override
    public Variable bound() {
      return element;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.quantify(this, context);
    }
  }

  /**
   * What the body gives for each element. That of a set has no order, and may only be counted,
   * summed or tested for repeats.
   */
  record Project(Span span, Sort sort, Expr collection, Variable element, Expr body)
      implements Expr {
    @Override
    public List<Expr> parts() {
      return List.of(collection, body);
    }

    @Override
    public Variable bound() {
      return element;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.project(this, context);
    }
  }

  /** A call of a measure or a predicate. */
  record Call(Span span, Sort sort, Measure measure, List<Expr> arguments) implements Expr {
    @Override
    public List<Expr> parts() {
      return arguments;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.call(this, context);
    }
  }

  /** A call of an alias's predicate parameter, which an {@link Argument.Predicate} binds. */
  record Invoke(Span span, Sort sort, Variable predicate, List<Expr> arguments) implements Expr {
    @Override
    public List<Expr> parts() {
      return arguments;
    }

    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.invoke(this, context);
    }
  }
}
