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
    condition.accept(new Demand(value, guard));
  }

  private void refine(Sym value, Refinement type, SymbolicEnvironment env, Term guard) {
    if (guard != Logic.FALSE && value != Special.NOTHING) {
      type.accept(new Demand(value, guard), env);
    }
  }

  /** What each kind of condition, and each form of type, demands of one value under one guard. */
  private final class Demand
      implements Condition.Visitor, Refinement.Visitor<SymbolicEnvironment, Demand> {
    private final Sym value;
    private final Term guard;

    Demand(Sym value, Term guard) {
      this.value = value;
      this.guard = guard;
    }

    @Override
    public void typed(Condition.Typed typed) {
      refine(value, typed.type(), typed.env(), guard);
    }

    @Override
    public void holds(Condition.Holds holds) {
      assume(holds.predicate(), holds.env().with(holds.binder(), value), guard);
    }

    @Override
    public void allOf(Condition.AllOf all) {
      all.parts().forEach(part -> meet(value, part, guard));
    }

    @Override
    public void measured(Condition.Measured measured) {
      List<Sym> arguments = new ArrayList<>(List.of(value));
      arguments.addAll(measured.arguments());
      assumeCall(measured.measure(), arguments, guard);
    }

    @Override
    public void each(Condition.Each each) {
      Measure measure = each.measure();
      Sym collection = measure == null ? value : evaluator.call(measure, List.of(value));
      meetEach(collection, each.member(), guard, null);
    }

    @Override
    public void within(Condition.Within within) {
      Term number = access.number(value);
      if (within.min() != Long.MIN_VALUE) {
        demand(Logic.lessOrEqual(IntegerTerms.of(within.min()), number), guard, null);
      }
      if (within.max() != Long.MAX_VALUE) {
        demand(Logic.lessOrEqual(number, IntegerTerms.of(within.max())), guard, null);
      }
      demand(Logic.TRUE, guard, null);
    }

    @Override
    public Demand all(Refinement.All all, SymbolicEnvironment env) {
      for (Refinement part : all.parts()) {
        refine(value, part, env, guard);
      }
      return this;
    }

    @Override
    public Demand where(Refinement.Where where, SymbolicEnvironment env) {
      refine(value, where.base(), env, guard);
      assume(where.predicate(), env.with(where.binder(), value), guard);
      return this;
    }

    @Override
    public Demand parameter(Refinement.Parameter parameter, SymbolicEnvironment env) {
      meet(value, (Condition) env.get(parameter.variable()), guard);
      return this;
    }

    @Override
    public Demand use(Refinement.Use use, SymbolicEnvironment env) {
      SymbolicEnvironment inner = evaluator.bind(use.arguments(), env);
      demand(Logic.TRUE, guard, use.span());
      refine(value, use.alias().body(), inner, guard);
      return this;
    }

    @Override
    public Demand elements(Refinement.Elements elements, SymbolicEnvironment env) {
      meetEach(value, new Condition.Typed(elements.element(), env), guard, elements.span());
      return this;
    }

    @Override
    public Demand orNull(Refinement.OrNull orNull, SymbolicEnvironment env) {
      if (isInSight(orNull, env)) {
        Term present = Logic.and(guard, Logic.not(Syms.isNull(value)));
        refine(Syms.present(value), orNull.type(), env, present);
      }
      return this;
    }

    @Override
    public Demand nonNull(Refinement.NonNull nonNull, SymbolicEnvironment env) {
      if (isInSight(nonNull, env)) {
        present(nonNull.span());
      }
      return this;
    }

    @Override
    public Demand cases(Refinement.Cases cases, SymbolicEnvironment env) {
      if (isInSight(cases, env) && present(cases.span()) instanceof Data data) {
        for (Sym.Variant variant : data.variants()) {
          refineVariant(variant, cases, env, Logic.and(guard, variant.guard()));
        }
      }
      return this;
    }

    @Override
    public Demand listCases(Refinement.ListCases list, SymbolicEnvironment env) {
      if (isInSight(list, env)) {
        Sym present = access.present(value);
        Term empty = access.isEmpty(present);
        Refinement.Fields cons = list.cons();
        demand(
            Logic.choose(empty, Logic.of(list.nil()), Logic.of(cons != null)), guard, list.span());
        if (cons != null && present instanceof SymbolicSequence items) {
          refineFields(
              List.of(items.item(0), items.tail()), cons, env, Logic.and(guard, items.has(0)));
        }
      }
      return this;
    }

    @Override
    public Demand arrow(Refinement.Arrow arrow, SymbolicEnvironment env) {
      if (isInSight(arrow, env) && present(arrow.span()) instanceof Sym.Applied call) {
        refine(
            call.result(),
            arrow.result(),
            env.with(arrow.inputs().variables(), call.arguments()),
            guard);
      }
      return this;
    }

    /** Whether the value's shape can be seen. If not, the type is left with its hole. */
    private boolean isInSight(Refinement type, SymbolicEnvironment env) {
      if (value instanceof Hidden hidden) {
        leave(hidden, new Condition.Typed(type, env), guard);
        return false;
      }
      return value != Special.UNKNOWN;
    }

    private Sym present(Span span) {
      Sym present = access.present(value);
      demand(Logic.TRUE, guard, span);
      return present;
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
      Sym.Bag bag = Syms.asBag(collection);
      for (Sym.Member member : bag.members()) {
        meet(member.value(), condition, Logic.and(guard, member.guard()));
      }
      for (Sym.HiddenSet hidden : bag.hidden()) {
        leave(hidden.subject(), new Condition.Each(hidden.measure(), condition), guard);
      }
    }
  }

  /** Takes apart what it can. Any other form is demanded whole, as the evaluator gives it. */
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
      Sym a = evaluator.compared(operands.get(0), env);
      Sym b = evaluator.compared(operands.get(1), env);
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
    if (!isStateOfAutomaton(arguments, guard)
        && (guard == Logic.TRUE ? assumed : assumedUnderGuard).add(call)) {
      assumeBody(measure, arguments, guard);
    } else if (guard != Logic.TRUE) {
      // Taking it apart once for each way to it would double the work at each level of a value.
      demand(access.truth(evaluator.call(measure, arguments)), guard, measure.body().span());
      if (query.hasComputableFields()) {
        repeated.merge(call, guard, Logic::or);
      }
    }
  }

  /**
   * Whether a call carries an accumulator along a list of known length, on one of several ways.
   * Whole, it is one state for the walk. In clauses, each would repeat the way that led to it.
   */
  private boolean isStateOfAutomaton(List<Sym> arguments, Term guard) {
    return guard != Logic.TRUE
        && arguments.size() > 1
        && !query.hasComputableFields()
        && arguments.get(0) instanceof SymbolicSequence items
        && items.size() > 0
        && items.rest() == null
        && items.has(items.size() - 1) == Logic.TRUE;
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

  private void leave(Hidden hidden, Condition condition, Term guard) {
    if (isCertain(hidden, guard)) {
      hidden.hole().conditions.add(condition);
    } else if (guard != Logic.FALSE && !onlyEquations) {
      query.approximate();
    }
  }

  private static boolean isCertain(Hidden hidden, Term guard) {
    return guard == Logic.TRUE && hidden.path().isEmpty();
  }
}
