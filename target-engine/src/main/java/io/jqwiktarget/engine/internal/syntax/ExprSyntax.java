package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** An expression as written. */
public sealed interface ExprSyntax {
  Span span();

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor<C, R> {
    R literal(Literal term, C context);

    R nullLiteral(Null term, C context);

    R name(Name term, C context);

    R unary(Unary term, C context);

    R binary(Binary term, C context);

    R comparison(Comparison term, C context);

    R conditional(Conditional term, C context);

    R call(Call term, C context);

    R member(Member term, C context);

    R index(Index term, C context);

    R instanceOf(InstanceOf term, C context);

    R lambda(Lambda term, C context);
  }

  <C, R> R accept(Visitor<C, R> visitor, C context);

  /** The expressions directly within this one. */
  default List<ExprSyntax> parts() {
    return List.of();
  }

  /** Whether this is the bare name. */
  default boolean isName(String text) {
    return this instanceof Name name && name.name().text().equals(text);
  }

  /** Whether this expression or any within it passes the test. */
  default boolean contains(Predicate<ExprSyntax> test) {
    if (test.test(this)) {
      return true;
    }
    for (ExprSyntax part : parts()) {
      if (part.contains(test)) {
        return true;
      }
    }
    return false;
  }

  /** A {@code BigDecimal}, {@code Character}, {@code String} or {@code Boolean}. */
  record Literal(Span span, Object value) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.literal(this, context);
    }
  }

  /** The literal {@code null}. */
  record Null(Span span) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.nullLiteral(this, context);
    }
  }

  /** A variable or a constant. */
  record Name(Identifier name) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.name(this, context);
    }

    @Override
    public Span span() {
      return name.span();
    }
  }

  /** {@code !}, {@code -} or {@code +} before an operand. */
  record Unary(Span span, String operator, ExprSyntax operand) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.unary(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(operand);
    }
  }

  /** An arithmetic or logical operator. */
  record Binary(Span span, String operator, ExprSyntax left, ExprSyntax right)
      implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.binary(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(left, right);
    }
  }

  /**
   * One comparison or a chain of them, with an operator between each two operands.
   *
   * @param extents the span of each operand with its parentheses
   */
  record Comparison(
      Span span, List<String> operators, List<ExprSyntax> operands, List<Span> extents)
      implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.comparison(this, context);
    }

    public Comparison(Span span, ExprSyntax left, String operator, ExprSyntax right) {
      this(span, List.of(operator), List.of(left, right), List.of(left.span(), right.span()));
    }

    /** The part of the chain from one operand to another, both included. */
    public ExprSyntax slice(int first, int last) {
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
    public List<ExprSyntax> parts() {
      return operands;
    }
  }

  /** {@code condition ? then : otherwise}. */
  record Conditional(Span span, ExprSyntax condition, ExprSyntax then, ExprSyntax otherwise)
      implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.conditional(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(condition, then, otherwise);
    }
  }

  /** {@code function(arguments)}. */
  record Call(Span span, Identifier function, List<ExprSyntax> arguments) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.call(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return arguments;
    }
  }

  /** {@code subject.name}, with or without arguments. */
  record Member(Span span, ExprSyntax subject, Identifier name, List<ExprSyntax> arguments)
      implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.member(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      List<ExprSyntax> parts = new ArrayList<>(arguments);
      parts.add(0, subject);
      return parts;
    }

    /** Whether parentheses follow the name, even empty ones. */
    public boolean isCall() {
      return span.end() > name.span().end();
    }
  }

  /** {@code subject[index]}. */
  record Index(Span span, ExprSyntax subject, ExprSyntax index) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.index(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(subject, index);
    }
  }

  /** {@code subject instanceof Constructor}. */
  record InstanceOf(Span span, ExprSyntax subject, Identifier constructor) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.instanceOf(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(subject);
    }
  }

  /** {@code (a, b) -> body}. */
  record Lambda(Span span, List<Identifier> parameters, ExprSyntax body) implements ExprSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.lambda(this, context);
    }

    @Override
    public List<ExprSyntax> parts() {
      return List.of(body);
    }
  }
}
