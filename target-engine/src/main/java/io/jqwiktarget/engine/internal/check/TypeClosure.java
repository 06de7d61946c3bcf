package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A type argument, as a flat list of demands.
 *
 * <p>An ordered list hands each element's bound on to all that follow. Kept as written, that takes
 * quadratic time, so a demand is dropped once another implies it.
 */
final class TypeClosure {
  /** Fewer demands than this cost less to check than to compare. */
  private static final int FEW = 6;

  private static final TypeClosure ANY =
      new TypeClosure(new Demand(CheckPlan.All.ANY, ValueEnvironment.EMPTY), null, 0);

  private final Demand first;

  /** The older demands. Null only in {@link #ANY}, which ends every list. */
  private final @Nullable TypeClosure rest;

  /** The demands from here on that have yet to be compared. The others do not imply each other. */
  private final int fresh;

  private TypeClosure(Demand first, @Nullable TypeClosure rest, int fresh) {
    this.first = first;
    this.rest = rest;
    this.fresh = fresh;
  }

  static TypeClosure of(CheckPlan plan, ValueEnvironment env, ValueCheck walk) {
    TypeClosure type = ANY.and(plan, env);
    return type.fresh < FEW ? type : type.withoutImplied(walk);
  }

  private TypeClosure and(CheckPlan plan, ValueEnvironment env) {
    TypeClosure type = this;
    if (plan instanceof CheckPlan.All all) {
      for (CheckPlan part : all.parts) {
        type = type.and(part, env);
      }
    } else if (!(plan instanceof CheckPlan.Parameter parameter)) {
      type = new TypeClosure(new Demand(plan, env.only(plan.free)), this, fresh + 1);
    } else if (this == ANY) {
      type = parameter.closure(env);
    } else {
      for (Demand demand : parameter.closure(env).oldestFirst()) {
        type = new TypeClosure(demand, type, type.fresh + 1);
      }
    }
    return type;
  }

  private List<Demand> oldestFirst() {
    List<Demand> demands = new ArrayList<>();
    for (TypeClosure type = this; type.rest != null; type = type.rest) {
      demands.add(type.first);
    }
    Collections.reverse(demands);
    return demands;
  }

  private TypeClosure withoutImplied(ValueCheck walk) {
    List<Demand> demands = oldestFirst();
    int compared = demands.size() - fresh;
    List<Demand> kept = new ArrayList<>(demands.subList(0, compared));
    for (Demand demand : demands.subList(compared, demands.size())) {
      if (!demand.isImpliedBy(kept, walk)) {
        kept.removeIf(other -> demand.implies(other, walk));
        kept.add(demand);
      }
    }
    TypeClosure type = ANY;
    for (Demand demand : kept) {
      type = new TypeClosure(demand, type, 0);
    }
    return type;
  }

  /** The nearest demand comes first, as its failure is the easiest to understand. */
  boolean admits(ValueCheck walk, Object value, @Nullable Path path) {
    for (TypeClosure type = this; type.rest != null; type = type.rest) {
      if (!walk.visit(type.first.plan, value, type.first.env, path)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every value in this type is plainly in the other. */
  boolean implies(TypeClosure other, ValueCheck walk) {
    List<Demand> own = oldestFirst();
    return other.oldestFirst().stream().allMatch(wanted -> wanted.isImpliedBy(own, walk));
  }

  private static final class Demand {
    private final CheckPlan plan;
    private final ValueEnvironment env;
    private @Nullable PredicateBounds tightness;

    Demand(CheckPlan plan, ValueEnvironment env) {
      this.plan = plan;
      this.env = env;
    }

    boolean isImpliedBy(List<Demand> others, ValueCheck walk) {
      for (Demand other : others) {
        if (other.implies(this, walk)) {
          return true;
        }
      }
      return false;
    }

    boolean implies(Demand other, ValueCheck walk) {
      if (plan != other.plan) {
        return false;
      }
      if (plan instanceof CheckPlan.Test test) {
        return tightness(test, walk).implies(other.tightness(test, walk));
      }
      for (Variable variable : plan.free) {
        if (!Memo.isSame(env.get(variable), other.env.get(variable))) {
          return false;
        }
      }
      return true;
    }

    private PredicateBounds tightness(CheckPlan.Test test, ValueCheck walk) {
      if (tightness == null) {
        tightness = PredicateBounds.of(test.predicate, env, walk);
      }
      return tightness;
    }
  }
}
