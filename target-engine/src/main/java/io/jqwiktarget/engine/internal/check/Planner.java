package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns refinements into plans, each alias once. */
final class Planner
    implements Refinement.Visitor<Set<Variable>, CheckPlan>,
        Argument.Visitor<Set<Variable>, CheckPlan.Argument> {
  private final CompiledExpressions routines;
  private final IdentityHashMap<Alias, CheckPlan.Body> bodies = new IdentityHashMap<>();
  private final Deque<Alias> pending = new ArrayDeque<>();
  private boolean inWrittenAlias;

  Planner(CompiledExpressions routines) {
    this.routines = routines;
  }

  CheckPlan plan(Refinement type) {
    CheckPlan plan = convert(type);
    while (!pending.isEmpty()) {
      Alias alias = pending.remove();
      inWrittenAlias = alias.isWritten();
      Objects.requireNonNull(bodies.get(alias)).plan = convert(alias.body());
    }
    return plan;
  }

  /** Each visit is given a set in which to gather the variables that the plan reads. */
  private CheckPlan convert(Refinement type) {
    CheckPlan plan = type.accept(this, new LinkedHashSet<>());
    if (inWrittenAlias && plan != CheckPlan.All.ANY) {
      plan.isInWrittenAlias = true;
    }
    return plan;
  }

  @Override
  public CheckPlan all(Refinement.All all, Set<Variable> free) {
    return conjunction(all, free);
  }

  @Override
  public CheckPlan where(Refinement.Where where, Set<Variable> free) {
    return conjunction(where, free);
  }

  @Override
  public CheckPlan nonNull(Refinement.NonNull nonNull, Set<Variable> free) {
    return new CheckPlan.NonNull(nonNull.span());
  }

  @Override
  public CheckPlan orNull(Refinement.OrNull orNull, Set<Variable> free) {
    CheckPlan inner = convert(orNull.type());
    return inner == CheckPlan.All.ANY || inner instanceof CheckPlan.NonNull
        ? CheckPlan.All.ANY
        : new CheckPlan.OrNull(inner);
  }

  @Override
  public CheckPlan elements(Refinement.Elements elements, Set<Variable> free) {
    return new CheckPlan.Elements(elements.span(), convert(elements.element()));
  }

  @Override
  public CheckPlan parameter(Refinement.Parameter parameter, Set<Variable> free) {
    return new CheckPlan.Parameter(parameter.variable());
  }

  @Override
  public CheckPlan arrow(Refinement.Arrow arrow, Set<Variable> free) {
    return new CheckPlan.Arrow(fields(arrow.inputs(), free), free);
  }

  @Override
  public CheckPlan listCases(Refinement.ListCases list, Set<Variable> free) {
    Refinement.Fields cons = list.cons();
    return new CheckPlan.ListCases(list, cons == null ? null : fields(cons, free), free);
  }

  @Override
  public CheckPlan cases(Refinement.Cases cases, Set<Variable> free) {
    List<CheckPlan.Fields> all = new ArrayList<>();
    for (Refinement.Case one : cases.cases()) {
      all.add(fields(one.fields(), free));
    }
    return new CheckPlan.Cases(cases, all, free);
  }

  private CheckPlan conjunction(Refinement type, Set<Variable> free) {
    List<CheckPlan> parts = new ArrayList<>();
    conjuncts(type, parts);
    for (CheckPlan part : parts) {
      Collections.addAll(free, part.free);
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? CheckPlan.All.ANY : parts.get(0);
    }
    return new CheckPlan.All(parts, free);
  }

  private void conjuncts(Refinement type, List<CheckPlan> parts) {
    if (type instanceof Refinement.All all) {
      for (Refinement part : all.parts()) {
        conjuncts(part, parts);
      }
    } else if (type instanceof Refinement.Where where) {
      conjuncts(where.base(), parts);
      tests(where.binder(), where.predicate(), parts);
    } else {
      CheckPlan plan = convert(type);
      if (plan != CheckPlan.All.ANY) {
        parts.add(plan);
      }
    }
  }

  /** False and undefined both exclude a value, so the sides of {@code &&} can stand apart. */
  private void tests(Variable binder, Expr predicate, List<CheckPlan> parts) {
    if (predicate instanceof Expr.Apply apply && apply.operator() == Operator.AND) {
      tests(binder, apply.operands().get(0), parts);
      tests(binder, apply.operands().get(1), parts);
    } else {
      parts.add(new CheckPlan.Test(routines.of(List.of(binder), predicate)));
    }
  }

  private CheckPlan.Fields fields(Refinement.Fields fields, Set<Variable> free) {
    Set<Variable> read = new LinkedHashSet<>();
    CheckPlan[] types = new CheckPlan[fields.types().size()];
    for (int i = 0; i < types.length; i++) {
      types[i] = convert(fields.types().get(i));
      Collections.addAll(read, types[i].free);
    }
    @Nullable Variable[] variables = new Variable[types.length];
    for (int i = 0; i < types.length; i++) {
      Variable variable = fields.variables().get(i);
      variables[i] = read.remove(variable) ? variable : null;
    }
    free.addAll(read);
    return new CheckPlan.Fields(variables, types);
  }

  @Override
  public CheckPlan use(Refinement.Use use, Set<Variable> free) {
    CheckPlan.Body body = bodies.get(use.alias());
    if (body == null) {
      body = new CheckPlan.Body();
      bodies.put(use.alias(), body);
      pending.add(use.alias());
    }
    Variable[] parameters = new Variable[use.arguments().size()];
    CheckPlan.Argument[] arguments = new CheckPlan.Argument[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = use.arguments().get(i).parameter();
      arguments[i] = use.arguments().get(i).accept(this, free);
    }
    return new CheckPlan.Use(body, parameters, arguments, free);
  }

  @Override
  public CheckPlan.Argument value(Argument.Value value, Set<Variable> free) {
    CompiledExpression routine = routines.of(value.value());
    Collections.addAll(free, routine.free);
    return new CheckPlan.Computed(routine);
  }

  @Override
  public CheckPlan.Argument predicate(Argument.Predicate predicate, Set<Variable> free) {
    CompiledExpression routine = routines.of(predicate.inputs(), predicate.body());
    Collections.addAll(free, routine.free);
    return new CheckPlan.Predicate(routine);
  }

  @Override
  public CheckPlan.Argument type(Argument.Type type, Set<Variable> free) {
    CheckPlan plan = convert(type.type());
    Collections.addAll(free, plan.free);
    return plan instanceof CheckPlan.Parameter
        ? new CheckPlan.Forward(plan.free[0])
        : new CheckPlan.Type(plan);
  }

  @Override
  public CheckPlan.Argument forward(Argument.Forward forward, Set<Variable> free) {
    free.add(forward.source());
    return new CheckPlan.Forward(forward.source());
  }
}
