package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;

/**
 * A typed expression. Evaluation is strict and from left to right unless a form says otherwise. It
 * may be undefined, and a value whose predicate is undefined is not in the type.
 */
public sealed interface Expr {
  Span span();

  Sort sort();

  /**
   * A {@code Boolean}, a {@code Long} (the number of any other scalar), a {@code BigInteger} past
   * long, a {@code String} (a sequence of characters), or {@code Null.NULL}.
   */
  record Literal(Span span, Sort sort, Object value) implements Expr {}

  /** The value of a variable. */
  record Read(Span span, Sort sort, Variable variable) implements Expr {}

  /** The body, with a variable of a measure's pattern bound. */
  record Let(Span span, Sort sort, Variable variable, Expr value, Expr body) implements Expr {}

  /** Evaluates only the branch that the condition picks. */
  record If(Span span, Sort sort, Expr condition, Expr then, Expr otherwise) implements Expr {}

  /** Whether a constructor made the subject. False for null. */
  record Is(Span span, Sort sort, Expr subject, Constructor constructor) implements Expr {}

  /**
   * A field of the subject.
   *
   * @param positions for each constructor by index, the field's position, or -1 where undefined
   */
  record Select(Span span, Sort sort, Expr subject, List<Integer> positions) implements Expr {}

  /** A built-in operation. */
  record Apply(Span span, Sort sort, Operator operator, List<Expr> operands) implements Expr {}

  /**
   * {@code all} or {@code any}. Over a sequence it stops at the first element that decides. Over a
   * set it evaluates the body for every element.
   */
  record Quantify(
      Span span, Sort sort, boolean universal, Expr collection, Variable element, Expr body)
      implements Expr {}

  /** A call of a measure or a predicate. */
  record Call(Span span, Sort sort, Measure measure, List<Expr> arguments) implements Expr {}

  /** A call of an alias's predicate parameter, which an {@link Argument.Predicate} binds. */
  record Invoke(Span span, Sort sort, Variable predicate, List<Expr> arguments) implements Expr {}
}
