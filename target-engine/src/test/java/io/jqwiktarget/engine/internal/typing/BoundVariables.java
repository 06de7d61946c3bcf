package io.jqwiktarget.engine.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that a typed spec reads only the variables that are bound where it stands. */
final class BoundVariables {
  private final Map<Alias, Set<Variable>> aliases = new HashMap<>();
  private final Set<Measure> measures = new HashSet<>();

  static void check(Contract contract) {
    List<Variable> parameters = contract.parameters().stream().map(Binding::variable).toList();
    BoundVariables check = new BoundVariables();
    contract.parameters().forEach(each -> check.type(each.refinement(), Set.copyOf(parameters)));
  }

  private static Set<Variable> with(Set<Variable> bound, List<Variable> more) {
    Set<Variable> all = new HashSet<>(bound);
    all.addAll(more);
    return all;
  }

  private void type(Refinement type, Set<Variable> bound) {
    if (type instanceof Refinement.All all) {
      all.parts().forEach(part -> type(part, bound));
    } else if (type instanceof Refinement.OrNull orNull) {
      type(orNull.type(), bound);
    } else if (type instanceof Refinement.Where where) {
      type(where.base(), bound);
      assertThat(where.predicate().sort()).isEqualTo(Sort.Basic.BOOLEAN);
      expr(where.predicate(), with(bound, List.of(where.binder())));
    } else if (type instanceof Refinement.Elements elements) {
      type(elements.element(), bound);
    } else if (type instanceof Refinement.Cases cases) {
      cases.cases().forEach(each -> fields(each.fields(), bound));
    } else if (type instanceof Refinement.ListCases list && list.cons() != null) {
      fields(list.cons(), bound);
    } else if (type instanceof Refinement.Arrow arrow) {
      type(arrow.result(), fields(arrow.inputs(), bound));
    } else if (type instanceof Refinement.Parameter parameter) {
      assertThat(bound).contains(parameter.variable());
    } else if (type instanceof Refinement.Use use) {
      use(use, bound);
    }
  }

  private Set<Variable> fields(Refinement.Fields fields, Set<Variable> bound) {
    Set<Variable> inner = with(bound, fields.variables());
    fields.types().forEach(each -> type(each, inner));
    return inner;
  }

  private void use(Refinement.Use use, Set<Variable> bound) {
    Set<Variable> given = new HashSet<>();
    for (Argument argument : use.arguments()) {
      assertThat(given.add(argument.parameter())).isTrue();
      if (argument instanceof Argument.Value value) {
        expr(value.value(), bound);
      } else if (argument instanceof Argument.Type closure) {
        type(closure.type(), bound);
      } else if (argument instanceof Argument.Predicate closure) {
        expr(closure.body(), with(bound, closure.inputs()));
      } else {
        assertThat(bound).contains(((Argument.Forward) argument).source());
      }
    }
    Set<Variable> earlier = aliases.putIfAbsent(use.alias(), given);
    if (earlier == null) {
      type(use.alias().body(), given);
    } else {
      assertThat(given).isEqualTo(earlier);
    }
  }

  private void expr(Expr expr, Set<Variable> bound) {
    List<Expr> parts = List.of();
    if (expr instanceof Expr.Read read) {
      assertThat(bound).contains(read.variable());
    } else if (expr instanceof Expr.Let let) {
      parts = List.of(let.value());
      expr(let.body(), with(bound, List.of(let.variable())));
    } else if (expr instanceof Expr.Quantify quantify) {
      parts = List.of(quantify.collection());
      expr(quantify.body(), with(bound, List.of(quantify.element())));
    } else if (expr instanceof Expr.If choice) {
      parts = List.of(choice.condition(), choice.then(), choice.otherwise());
    } else if (expr instanceof Expr.Is is) {
      parts = List.of(is.subject());
    } else if (expr instanceof Expr.Select select) {
      parts = List.of(select.subject());
    } else if (expr instanceof Expr.Apply apply) {
      parts = apply.operands();
    } else if (expr instanceof Expr.Invoke invoke) {
      assertThat(bound).contains(invoke.predicate());
      parts = invoke.arguments();
    } else if (expr instanceof Expr.Call call) {
      parts = call.arguments();
      if (measures.add(call.measure())) {
        expr(call.measure().body(), Set.copyOf(call.measure().parameters()));
      }
    }
    parts.forEach(part -> expr(part, bound));
  }
}
