package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Finds the variables that a type or an expression reads, those that it binds included. */
public final class MentionedVariables {
  private final Set<Variable> found = new LinkedHashSet<>();

  private MentionedVariables() {}

  /** For a {@link Refinement} or an {@link Expr}. */
  public static Set<Variable> in(Object node) {
    MentionedVariables mentions = new MentionedVariables();
    mentions.visit(node);
    return mentions.found;
  }

  private void visit(Object node) {
    if (node instanceof Variable variable) {
      found.add(variable);
    } else {
      partsOf(node).forEach(this::visit);
    }
  }

  static List<?> partsOf(Object node) {
    return node instanceof Expr expr ? parts(expr) : parts(node);
  }

  private static List<?> parts(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return List.of(read.variable());
    } else if (expr instanceof Expr.Let let) {
      return List.of(let.value(), let.body());
    } else if (expr instanceof Expr.If choice) {
      return List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.Is is) {
      return List.of(is.subject());
    } else if (expr instanceof Expr.Select select) {
      return List.of(select.subject());
    } else if (expr instanceof Expr.Apply apply) {
      return apply.operands();
    } else if (expr instanceof Expr.Quantify quantify) {
      return List.of(quantify.collection(), quantify.body());
    } else if (expr instanceof Expr.Call call) {
      return call.arguments();
    } else if (expr instanceof Expr.Invoke invoke) {
      return List.of(invoke.predicate(), invoke.arguments());
    }
    return List.of();
  }

  private static List<?> parts(Object node) {
    if (node instanceof List<?> list) {
      return list;
    } else if (node instanceof Refinement.All all) {
      return all.parts();
    } else if (node instanceof Refinement.OrNull orNull) {
      return List.of(orNull.type());
    } else if (node instanceof Refinement.Where where) {
      return List.of(where.base(), where.predicate());
    } else if (node instanceof Refinement.Elements elements) {
      return List.of(elements.element());
    } else if (node instanceof Refinement.Cases cases) {
      return cases.cases();
    } else if (node instanceof Refinement.Case one) {
      return one.fields().types();
    } else if (node instanceof Refinement.ListCases list && list.cons() != null) {
      return list.cons().types();
    } else if (node instanceof Refinement.Use use) {
      return use.arguments();
    } else if (node instanceof Refinement.Parameter parameter) {
      return List.of(parameter.variable());
    } else if (node instanceof Refinement.Arrow arrow) {
      return List.of(arrow.inputs().types(), arrow.result());
    } else if (node instanceof Argument.Value value) {
      return List.of(value.value());
    } else if (node instanceof Argument.Type type) {
      return List.of(type.type());
    } else if (node instanceof Argument.Predicate predicate) {
      return List.of(predicate.body());
    } else if (node instanceof Argument.Forward forward) {
      return List.of(forward.source());
    }
    return List.of();
  }
}
