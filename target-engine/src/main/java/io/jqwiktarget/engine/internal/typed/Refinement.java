package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of values of one Java type. */
public sealed interface Refinement {
  /** Every value, null included. */
  Refinement ANY = new All(List.of());

  /** The values that are in every part. */
  record All(List<Refinement> parts) implements Refinement {}

  /** Every value but null: what a plain name such as {@code int} or {@code String} says. */
  record NonNull(Span span) implements Refinement {}

  /**
   * Null, or a value of the type.
   *
   * @param named whether the spec names null, which has it generated even where Java does not ask
   */
  record OrNull(Refinement type, boolean named) implements Refinement {}

  /** {@code {binder: base | predicate}}. */
  record Where(Refinement base, Variable binder, Expr predicate) implements Refinement {}

  /** The containers whose elements, or entries, are all in a type. */
  record Elements(Span span, Refinement element) implements Refinement {}

  /** Constructor form. A constructor has one case at most, and null has none. */
  record Cases(Span span, List<Case> cases) implements Refinement {}

  /** Constructor form for a container. The fields of {@code cons} are the head and the tail. */
  record ListCases(Span span, boolean nil, @Nullable Fields cons) implements Refinement {}

  /** An alias with its arguments. */
  record Use(Span span, Alias alias, List<Argument> arguments) implements Refinement {}

  /** A type parameter of the enclosing alias, which an {@link Argument.Type} binds. */
  record Parameter(Variable variable) implements Refinement {}

  /** A function type. It stands only at the top of a parameter, with every alias around it. */
  record Arrow(Span span, Fields inputs, Refinement result) implements Refinement {}

  /** One constructor in constructor form. */
  record Case(Constructor constructor, Fields fields) {}

  /** A variable and a type for each field. Each type may read all of the variables. */
  record Fields(List<Variable> variables, List<Refinement> types) {}
}
