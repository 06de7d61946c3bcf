package io.jqwiktarget.engine.internal.syntax;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A type as written. */
public sealed interface TypeSyntax {
  Span span();

  /** Has a method for every form, so that the compiler finds whoever lacks a new one. */
  interface Visitor<C, R> {
    R any(Any type, C context);

    R nullType(Null type, C context);

    R named(Named type, C context);

    R refined(Refined type, C context);

    R choice(Choice type, C context);

    R array(Array type, C context);

    R arrow(Arrow type, C context);
  }

  <C, R> R accept(Visitor<C, R> visitor, C context);

  /** The type within all the braces around it. */
  default TypeSyntax withoutPredicates() {
    return this instanceof Refined refined ? refined.base().withoutPredicates() : this;
  }

  /** {@code _}, which says nothing. */
  record Any(Span span) implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.any(this, context);
    }
  }

  /** {@code null}. */
  record Null(Span span) implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.nullType(this, context);
    }
  }

  /**
   * An alias, a type parameter, a Java type, a constructor or an enum constant.
   *
   * @param qualifier the first of several dotted names, of which {@code name} is the last
   * @param applied whether parentheses follow, even empty ones
   */
  record Named(
      Span span,
      @Nullable Identifier qualifier,
      Identifier name,
      List<TypeSyntax> typeArguments,
      boolean applied,
      List<Phrase> arguments)
      implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.named(this, context);
    }

    /** Whether it is one name and no more. */
    public boolean isBare() {
      return qualifier == null && typeArguments.isEmpty() && !applied;
    }

    /** Whether what is in its parentheses could be the arguments of an alias. */
    public boolean canUse(Definition.TypeAlias alias) {
      for (Phrase argument : arguments) {
        if (argument.term().value() == null) {
          return false;
        }
      }
      return qualifier == null && arguments.size() == alias.parameters().size();
    }
  }

  /** {@code {binder: base | predicate}}. */
  record Refined(Span span, Identifier binder, TypeSyntax base, ExprSyntax predicate)
      implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.refined(this, context);
    }
  }

  /** {@code A | B}. No alternative is itself a choice. */
  record Choice(Span span, List<TypeSyntax> alternatives) implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.choice(this, context);
    }

    public List<TypeSyntax> withoutNull() {
      List<TypeSyntax> others = new ArrayList<>();
      for (TypeSyntax alternative : alternatives) {
        if (!(alternative instanceof Null)) {
          others.add(alternative);
        }
      }
      return others;
    }

    public boolean hasNull() {
      return withoutNull().size() < alternatives.size();
    }
  }

  /** {@code element[]}. */
  record Array(Span span, TypeSyntax element) implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.array(this, context);
    }
  }

  /** {@code (inputs) -> result}. */
  record Arrow(Span span, List<Phrase> inputs, TypeSyntax result) implements TypeSyntax {
    @Override
    public <C, R> R accept(Visitor<C, R> visitor, C context) {
      return visitor.arrow(this, context);
    }
  }
}
