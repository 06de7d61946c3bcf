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
final class Planner {
  private final Routines routines;
  private final IdentityHashMap<Alias, Plan.Body> bodies = new IdentityHashMap<>();
  private final Deque<Alias> pending = new ArrayDeque<>();

  Planner(Routines routines) {
    this.routines = routines;
  }

  Plan plan(Refinement type) {
    Plan plan = convert(type);
    while (!pending.isEmpty()) {
      Alias alias = pending.remove();
      Objects.requireNonNull(bodies.get(alias)).plan = convert(alias.body());
    }
    return plan;
  }

  private Plan convert(Refinement type) {
    Set<Variable> free = new LinkedHashSet<>();
    if (type instanceof Refinement.NonNull nonNull) {
      return new Plan.NonNull(nonNull.span());
    } else if (type instanceof Refinement.OrNull orNull) {
      Plan inner = convert(orNull.type());
      return inner == Plan.All.ANY || inner instanceof Plan.NonNull
          ? Plan.All.ANY
          : new Plan.OrNull(inner);
    } else if (type instanceof Refinement.Elements elements) {
      return new Plan.Elements(elements.span(), convert(elements.element()));
    } else if (type instanceof Refinement.Parameter parameter) {
      return new Plan.Parameter(parameter.variable());
    } else if (type instanceof Refinement.Use use) {
      return use(use);
    } else if (type instanceof Refinement.Arrow arrow) {
      return new Plan.Arrow(fields(arrow.inputs(), free), free);
    } else if (type instanceof Refinement.ListCases list) {
      Refinement.Fields cons = list.cons();
      return new Plan.ListCases(list, cons == null ? null : fields(cons, free), free);
    } else if (type instanceof Refinement.Cases cases) {
      List<Plan.Fields> all = new ArrayList<>();
      for (Refinement.Case one : cases.cases()) {
        all.add(fields(one.fields(), free));
      }
      return new Plan.Cases(cases, all, free);
    }
    List<Plan> parts = new ArrayList<>();
    conjuncts(type, parts);
    for (Plan part : parts) {
      Collections.addAll(free, part.free);
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? Plan.All.ANY : parts.get(0);
    }
    return new Plan.All(parts, free);
  }

  private void conjuncts(Refinement type, List<Plan> parts) {
    if (type instanceof Refinement.All all) {
      for (Refinement part : all.parts()) {
        conjuncts(part, parts);
      }
    } else if (type instanceof Refinement.Where where) {
      conjuncts(where.base(), parts);
      tests(where.binder(), where.predicate(), parts);
    } else {
      Plan plan = convert(type);
      if (plan != Plan.All.ANY) {
        parts.add(plan);
      }
    }
  }

  /** False and undefined both exclude a value, so the sides of {@code &&} can stand apart. */
  private void tests(Variable binder, Expr predicate, List<Plan> parts) {
    if (predicate instanceof Expr.Apply apply && apply.operator() == Operator.AND) {
      tests(binder, apply.operands().get(0), parts);
      tests(binder, apply.operands().get(1), parts);
    } else {
      parts.add(new Plan.Test(routines.of(List.of(binder), predicate)));
    }
  }

  private Plan.Fields fields(Refinement.Fields fields, Set<Variable> free) {
    Set<Variable> read = new LinkedHashSet<>();
    Plan[] types = new Plan[fields.types().size()];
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
    return new Plan.Fields(variables, types);
  }

  private Plan use(Refinement.Use use) {
    Plan.Body body = bodies.get(use.alias());
    if (body == null) {
      body = new Plan.Body();
      bodies.put(use.alias(), body);
      pending.add(use.alias());
    }
    Set<Variable> free = new LinkedHashSet<>();
    Variable[] parameters = new Variable[use.arguments().size()];
    Plan.Argument[] arguments = new Plan.Argument[parameters.length];
    for (int i = 0; i < parameters.length; i++) {
      parameters[i] = use.arguments().get(i).parameter();
      arguments[i] = argument(use.arguments().get(i), free);
    }
    return new Plan.Use(body, parameters, arguments, free);
  }

  private Plan.Argument argument(Argument argument, Set<Variable> free) {
    if (argument instanceof Argument.Value value) {
      Routine routine = routines.of(value.value());
      Collections.addAll(free, routine.free);
      return new Plan.Computed(routine);
    } else if (argument instanceof Argument.Predicate predicate) {
      Routine routine = routines.of(predicate.inputs(), predicate.body());
      Collections.addAll(free, routine.free);
      return new Plan.Predicate(routine);
    } else if (argument instanceof Argument.Type type) {
      Plan plan = convert(type.type());
      Collections.addAll(free, plan.free);
      return plan instanceof Plan.Parameter ? new Plan.Forward(plan.free[0]) : new Plan.Type(plan);
    }
    Variable source = ((Argument.Forward) argument).source();
    free.add(source);
    return new Plan.Forward(source);
  }
}
