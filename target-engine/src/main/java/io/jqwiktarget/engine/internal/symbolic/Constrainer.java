package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.symbolic.Sym.Data;
import io.jqwiktarget.engine.internal.symbolic.Sym.Hidden;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Adds to a query that values are in their types. It takes conjunctions apart as far as it can, so
 * that each clause is small and has its own place in the spec, and a hole learns what must hold of
 * it. Every method has a guard, and demands nothing where that fails.
 */
public final class Constrainer {
  private final Query query;
  private final Evaluator evaluator;
  private final PartialReads access;
  private final Set<CallKey> assumed = new HashSet<>();
  private final Set<CallKey> assumedUnderGuard = new HashSet<>();

  /** Calls that came up again under other guards, and may compute fields under those. */
  private final Map<CallKey, Term> repeated = new LinkedHashMap<>();

  private boolean onlyEquations;

  public Constrainer(Query query) {
    this.query = query;
    evaluator = new Evaluator(query);
    access = evaluator.access;
  }

  public void constrain(Sym value, Condition condition) {
    meet(value, condition, Logic.TRUE);
    while (!repeated.isEmpty()) {
      CallKey call = repeated.keySet().iterator().next();
      assumeBody(call.measure, call.arguments, Objects.requireNonNull(repeated.remove(call)));
    }
  }

  /** What an attribute is for a value, where it is defined. */
  public Term describe(Sym value, Attribute attribute) {
    Term description = evaluator.describe(value, attribute);
    access.suspend();
    return description;
  }

  private void meet(Sym value, Condition condition, Term guard) {
    if (condition instanceof Condition.Typed typed) {
      refine(value, typed.type(), typed.env(), guard);
    } else if (condition instanceof Condition.Holds holds) {
      assume(holds.predicate(), holds.env().with(holds.binder(), value), guard);
    } else if (condition instanceof Condition.AllOf all) {
      all.parts().forEach(part -> meet(value, part, guard));
    } else if (condition instanceof Condition.Measured measured) {
      List<Sym> arguments = new ArrayList<>(List.of(value));
      arguments.addAll(measured.arguments());
      assumeCall(measured.measure(), arguments, guard);
    } else if (condition instanceof Condition.Each each) {
      Measure measure = each.measure();
      Sym collection = measure == null ? value : evaluator.call(measure, List.of(value));
      meetEach(collection, each.member(), guard, null);
    } else if (condition instanceof Condition.Within within) {
      Term number = access.number(value);
      if (within.min() != Long.MIN_VALUE) {
        demand(Logic.lessOrEqual(IntegerTerms.of(within.min()), number), guard, null);
      }
      if (within.max() != Long.MAX_VALUE) {
        demand(Logic.lessOrEqual(number, IntegerTerms.of(within.max())), guard, null);
      }
      demand(Logic.TRUE, guard, null);
    }
  }

  private void refine(Sym value, Refinement type, SymbolicEnvironment env, Term guard) {
    if (guard == Logic.FALSE || value == Special.NOTHING) {
      return;
    }
    if (type instanceof Refinement.Where where) {
      refine(value, where.base(), env, guard);
      assume(where.predicate(), env.with(where.binder(), value), guard);
    } else if (type instanceof Refinement.Parameter parameter) {
      meet(value, (Condition) env.get(parameter.variable()), guard);
    } else if (type instanceof Refinement.All all) {
      for (Refinement part : all.parts()) {
        refine(value, part, env, guard);
      }
    } else if (type instanceof Refinement.Use use) {
      SymbolicEnvironment inner = evaluator.bind(use.arguments(), env);
      demand(Logic.TRUE, guard, use.span());
      refine(value, use.alias().body(), inner, guard);
    } else if (type instanceof Refinement.Elements elements) {
      meetEach(value, new Condition.Typed(elements.element(), env), guard, elements.span());
    } else if (value instanceof Hidden hidden) {
      leave(hidden, new Condition.Typed(type, env), guard);
    } else if (value != Special.UNKNOWN) {
      refineShape(value, type, env, guard);
    }
  }

  private void refineShape(Sym value, Refinement type, SymbolicEnvironment env, Term guard) {
    if (type instanceof Refinement.OrNull orNull) {
      Term present = Logic.and(guard, Logic.not(Syms.isNull(value)));
      refine(Syms.present(value), orNull.type(), env, present);
      return;
    }
    Sym present = access.present(value);
    if (type instanceof Refinement.NonNull nonNull) {
      demand(Logic.TRUE, guard, nonNull.span());
    } else if (type instanceof Refinement.Cases cases) {
      demand(Logic.TRUE, guard, cases.span());
      for (Sym.Variant variant :
          present instanceof Data data ? data.variants() : List.<Sym.Variant>of()) {
        refineVariant(variant, cases, env, Logic.and(guard, variant.guard()));
      }
    } else if (type instanceof Refinement.ListCases list) {
      Term empty = access.isEmpty(present);
      Refinement.Fields cons = list.cons();
      demand(Logic.choose(empty, Logic.of(list.nil()), Logic.of(cons != null)), guard, list.span());
      if (cons != null && present instanceof SymbolicSequence items) {
        refineFields(
            List.of(items.item(0), items.tail()), cons, env, Logic.and(guard, items.has(0)));
      }
    } else if (type instanceof Refinement.Arrow arrow) {
      demand(Logic.TRUE, guard, arrow.span());
      if (present instanceof Sym.Applied call) {
        refine(
            call.result(),
            arrow.result(),
            env.with(arrow.inputs().variables(), call.arguments()),
            guard);
      }
    }
  }

  private void refineVariant(
      Sym.Variant variant, Refinement.Cases cases, SymbolicEnvironment env, Term guard) {
    for (Refinement.Case one : cases.cases()) {
      if (one.constructor().index() == variant.constructor().index()) {
        refineFields(variant.fields(), one.fields(), env, guard);
        return;
      }
    }
    demand(Logic.FALSE, guard, cases.span());
  }

  private void refineFields(
      List<Sym> values, Refinement.Fields fields, SymbolicEnvironment env, Term guard) {
    SymbolicEnvironment inner = env.with(fields.variables(), values);
    for (int i = 0; i < values.size(); i++) {
      refine(values.get(i), fields.types().get(i), inner, guard);
    }
  }

  private void meetEach(Sym value, Condition condition, Term guard, @Nullable Span span) {
    Sym collection = access.present(value);
    demand(Logic.TRUE, guard, span);
    if (!(collection instanceof Special)) {
      Sym.Bag bag = Aggregates.asBag(collection);
      for (Sym.Member member : bag.members()) {
        meet(member.value(), condition, Logic.and(guard, member.guard()));
      }
      for (Sym.HiddenSet hidden : bag.hidden()) {
        leave(hidden.subject(), new Condition.Each(hidden.measure(), condition), guard);
      }
    }
  }

  private void assume(Expr expr, SymbolicEnvironment env, Term guard) {
    if (guard == Logic.FALSE) {
      return;
    }
    if (expr instanceof Expr.Apply apply) {
      assumeOperation(apply, env, guard);
    } else if (expr instanceof Expr.Let let) {
      Sym value = evaluator.evaluate(let.value(), env);
      demand(Logic.TRUE, guard, let.span());
      assume(let.body(), env.with(let.variable(), value), guard);
    } else if (expr instanceof Expr.If choice) {
      Term condition = decide(choice.condition(), env, guard);
      assume(choice.then(), env, Logic.and(guard, condition));
      assume(choice.otherwise(), env, Logic.and(guard, Logic.not(condition)));
    } else if (expr instanceof Expr.Call call) {
      List<Sym> arguments = evaluator.evaluateAll(call.arguments(), env);
      demand(Logic.TRUE, guard, call.span());
      assumeCall(call.measure(), arguments, guard);
    } else if (expr instanceof Expr.Invoke invoke) {
      SymbolicEnvironment.Lambda lambda = (SymbolicEnvironment.Lambda) env.get(invoke.predicate());
      SymbolicEnvironment inner = evaluator.enter(lambda, invoke, env);
      demand(Logic.TRUE, guard, invoke.span());
      assume(lambda.predicate().body(), inner, guard);
    } else if (expr instanceof Expr.Quantify all && all.universal()) {
      Condition body = new Condition.Holds(all.element(), all.body(), env);
      meetEach(evaluator.evaluate(all.collection(), env), body, guard, all.span());
    } else {
      demand(evaluator.truth(expr, env), guard, expr.span());
    }
  }

  private void assumeOperation(Expr.Apply apply, SymbolicEnvironment env, Term guard) {
    List<Expr> operands = apply.operands();
    Operator operator = apply.operator();
    if (operator == Operator.AND) {
      assume(operands.get(0), env, guard);
      assume(operands.get(1), env, guard);
    } else if (operator == Operator.IMPLIES) {
      assume(operands.get(1), env, Logic.and(guard, decide(operands.get(0), env, guard)));
    } else if (operator == Operator.OR) {
      Term first = decide(operands.get(0), env, guard);
      if (query.hasComputableFields()) {
        noteEquations(operands.get(0), env, Logic.and(guard, first));
      }
      assume(operands.get(1), env, Logic.and(guard, Logic.not(first)));
    } else if (operator == Operator.EQUAL) {
      Sym a = evaluator.evaluate(operands.get(0), env);
      Sym b = evaluator.evaluate(operands.get(1), env);
      demand(new Equality(access, apply.span()).equal(a, b), guard, apply.span());
      if (query.hasComputableFields()
          && Syms.present(a) instanceof Scalar x
          && Syms.present(b) instanceof Scalar y) {
        query.equate(x.term(), guard, y.term(), operands.get(1));
        query.equate(y.term(), guard, x.term(), operands.get(0));
      }
    } else if (!onlyEquations) {
      demand(evaluator.truth(apply, env), guard, apply.span());
    }
  }

  /** For what is known to hold under the guard, and so needs no clause, but may compute fields. */
  private void noteEquations(Expr expr, SymbolicEnvironment env, Term guard) {
    boolean outer = onlyEquations;
    onlyEquations = true;
    assume(expr, env, guard);
    onlyEquations = outer;
  }

  private void assumeCall(Measure measure, List<Sym> arguments, Term guard) {
    if (!arguments.isEmpty() && Evaluator.isOutOfSight(measure, arguments.get(0))) {
      if (arguments.get(0) instanceof Hidden hidden && isCertain(hidden, guard)) {
        leave(
            hidden, new Condition.Measured(measure, arguments.subList(1, arguments.size())), guard);
      } else {
        demand(access.truth(evaluator.call(measure, arguments)), guard, measure.body().span());
      }
      return;
    }
    CallKey call = new CallKey(measure, arguments);
    if ((guard == Logic.TRUE ? assumed : assumedUnderGuard).add(call)) {
      assumeBody(measure, arguments, guard);
    } else if (guard != Logic.TRUE) {
      // Taking it apart once for each way to it would double the work at each level of a value.
      demand(access.truth(evaluator.call(measure, arguments)), guard, measure.body().span());
      if (query.hasComputableFields()) {
        repeated.merge(call, guard, Logic::or);
      }
    }
  }

  private void assumeBody(Measure measure, List<Sym> arguments, Term guard) {
    assume(measure.body(), SymbolicEnvironment.EMPTY.with(measure.parameters(), arguments), guard);
  }

  private Term decide(Expr condition, SymbolicEnvironment env, Term guard) {
    Term truth = evaluator.truth(condition, env);
    demand(Logic.TRUE, guard, condition.span());
    return truth;
  }

  /** Demands a formula, and that all that was evaluated for it is defined. */
  private void demand(Term formula, Term guard, @Nullable Span span) {
    Term defined = access.suspend();
    if (!onlyEquations) {
      query.add(Logic.implies(guard, Logic.and(defined, formula)), span);
    }
  }

  private static void leave(Hidden hidden, Condition condition, Term guard) {
    if (isCertain(hidden, guard)) {
      hidden.hole().conditions.add(condition);
    }
  }

  private static boolean isCertain(Hidden hidden, Term guard) {
    return guard == Logic.TRUE && hidden.path().isEmpty();
  }
}
