package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An expression as written. */
public sealed interface Term {
  Span span();

  /** The expressions directly within this one. */
  default List<Term> parts() {
    return List.of();
  }

  /** Whether this is the bare name. */
  default boolean isName(String text) {
    return this instanceof Name name && name.name().text().equals(text);
  }

  /** Whether this expression or any within it passes the test. */
  default boolean contains(Predicate<Term> test) {
    if (test.test(this)) {
      return true;
    }
    for (Term part : parts()) {
      if (part.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** A {@code BigDecimal}, {@code Character}, {@code String} or {@code Boolean}. */
  record Literal(Span span, Object value) implements Term {}

  /** The literal {@code null}. */
  record Null(Span span) implements Term {}

  /** A variable or a constant. */
  record Name(Identifier name) implements Term {
    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code !}, {@code -} or {@code +} before an operand. */
  record Unary(Span span, String operator, Term operand) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(operand);
    }
  }

  /** An arithmetic or logical operator. */
  record Binary(Span span, String operator, Term left, Term right) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(left, right);
    }
  }

  /**
   * One comparison or a chain of them, with an operator between each two operands.
   *
   * @param extents the span of each operand with its parentheses
   */
  record Comparison(Span span, List<String> operators, List<Term> operands, List<Span> extents)
      implements Term {
    public Comparison(Span span, Term left, String operator, Term right) {
      this(span, List.of(operator), List.of(left, right), List.of(left.span(), right.span()));
    }

    /** The part of the chain from one operand to another, both included. */
    public Term slice(int first, int last) {
      if (first == last) {
        return operands.get(first);
      }
      return new Comparison(
          extents.get(first).to(extents.get(last)),
          operators.subList(first, last),
          operands.subList(first, last + 1),
          extents.subList(first, last + 1));
    }

    /** Whether the operator at an index is {@code ==} or {@code !=}. */
    public boolean isEquality(int index) {
      return operators.get(index).equals("==") || operators.get(index).equals("!=");
    }

    @Override
    public List<Term> parts() {
      return operands;
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(Span span, Term condition, Term then, Term otherwise) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code function(arguments)}. */
  record Call(Span span, Identifier function, List<Term> arguments) implements Term {
    @Override
    public List<Term> parts() {
      return arguments;
    }
  }

  /** {@code subject.name}, with or without arguments. */
  record Member(Span span, Term subject, Identifier name, List<Term> arguments) implements Term {
    @Override
    public List<Term> parts() {
      List<Term> parts = new ArrayList<>(arguments);
      parts.add(0, subject);
      return parts;
    }
  }

  /** {@code subject[index]}. */
  record Index(Span span, Term subject, Term index) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(subject, index);
    }
  }

  /** {@code subject instanceof Constructor}. */
  record InstanceOf(Span span, Term subject, Identifier constructor) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(subject);
    }
  }

  /** {@code (a, b) -> body}. */
  record Lambda(Span span, List<Identifier> parameters, Term body) implements Term {
    @Override
    public List<Term> parts() {
      return List.of(body);
    }
  }
}
