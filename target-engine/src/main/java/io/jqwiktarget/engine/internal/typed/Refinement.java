package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A set of values of one Java type. */
public sealed interface Refinement {
  /** Every value, null included. */
  Refinement ANY = new All(List.of());

  /** The values that are in every part, with no needless wrapping. */
  static Refinement allOf(List<Refinement> parts) {
    List<Refinement> telling = new ArrayList<>();
    for (Refinement part : parts) {
      if (part != ANY) {
        telling.add(part);
      }
    }
    if (telling.isEmpty()) {
      return ANY;
    }
    return telling.size() == 1 ? telling.get(0) : new All(List.copyOf(telling));
  }

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor<C, R> {
    R all(All type, C context);

    R nonNull(NonNull type, C context);

    R orNull(OrNull type, C context);

    R where(Where type, C context);

    R elements(Elements type, C context);

    R cases(Cases type, C context);

    R listCases(ListCases type, C context);

    R use(Use type, C context);

    R parameter(Parameter type, C context);

    R arrow(Arrow type, C context);
  }

  <C, R> R accept(Visitor<C, R> visitor, C context);

  /** The values that are in every part. */
  record All(List<Refinement> parts) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.all(this, context);
    }
  }

  /** Every value but null: what a plain name such as {@code int} or {@code String} says. */
  record NonNull(Span span) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.nonNull(this, context);
    }
  }

  /**
   * Null, or a value of the type.
   *
   * @param named whether the spec names null, which has it generated even where Java does not ask
   */
  record OrNull(Refinement type, boolean named) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.orNull(this, context);
    }
  }

  /** {@code {binder: base | predicate}}. */
  record Where(Refinement base, Variable binder, Expr predicate) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.where(this, context);
    }
  }

  /** The containers whose elements, or entries, are all in a type. */
  record Elements(Span span, Refinement element) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.elements(this, context);
    }
  }

  /** Constructor form. A constructor has one case at most, and null has none. */
  record Cases(Span span, List<Case> cases) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.cases(this, context);
    }
  }

  /** Constructor form for a container. The fields of {@code cons} are the head and the tail. */
  record ListCases(Span span, boolean nil, @Nullable Fields cons) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.listCases(this, context);
    }
  }

  /** An alias with its arguments. */
  record Use(Span span, Alias alias, List<Argument> arguments) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.use(this, context);
    }
  }

  /** A type parameter of the enclosing alias, which an {@link Argument.Type} binds. */
  record Parameter(Variable variable) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.parameter(this, context);
    }
  }

  /** A function type. It stands only at the top of a parameter, with every alias around it. */
  record Arrow(Span span, Fields inputs, Refinement result) implements Refinement {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.arrow(this, context);
    }
  }

  /** One constructor in constructor form. */
  record Case(Constructor constructor, Fields fields) {}

  /** A variable and a type for each field. Each type may read all of the variables. */
  record Fields(List<Variable> variables, List<Refinement> types) {}
}
