package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Path;
import java.util.ArrayList;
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

  private final List<Demand> demands;

  /** The first so many demands do not imply each other. */
  private final int compared;

  private TypeClosure(List<Demand> demands, int compared) {
    this.demands = demands;
    this.compared = compared;
  }

  static TypeClosure of(Plan plan, Env env, Walk walk) {
    List<Demand> demands = new ArrayList<>();
    int compared = 0;
    for (Plan part : plan instanceof Plan.All all ? all.parts : new Plan[] {plan}) {
      if (part instanceof Plan.Parameter parameter) {
        TypeClosure inherited = parameter.closure(env);
        compared = demands.isEmpty() ? inherited.compared : compared;
        demands.addAll(inherited.demands);
      } else {
        demands.add(new Demand(part, env.only(part.free)));
      }
    }
    if (demands.size() - compared < FEW) {
      return new TypeClosure(demands, compared);
    }
    List<Demand> kept = new ArrayList<>(demands.subList(0, compared));
    for (Demand demand : demands.subList(compared, demands.size())) {
      if (kept.stream().noneMatch(other -> other.implies(demand, walk))) {
        kept.removeIf(other -> demand.implies(other, walk));
        kept.add(demand);
      }
    }
    return new TypeClosure(kept, kept.size());
  }

  /** The nearest demand comes first, as its failure is the easiest to understand. */
  boolean admits(Walk walk, Object value, @Nullable Path path) {
    for (int i = demands.size() - 1; i >= 0; i--) {
      Demand demand = demands.get(i);
      if (!walk.visit(demand.plan, value, demand.env, path)) {
        return false;
      }
    }
    return true;
  }

  /** Whether every value in this type is plainly in the other. */
  boolean implies(TypeClosure other, Walk walk) {
    return other.demands.stream()
        .allMatch(wanted -> demands.stream().anyMatch(demand -> demand.implies(wanted, walk)));
  }

  private static final class Demand {
    private final Plan plan;
    private final Env env;
    private @Nullable Tightness tightness;

    Demand(Plan plan, Env env) {
      this.plan = plan;
      this.env = env;
    }

    boolean implies(Demand other, Walk walk) {
      if (plan != other.plan) {
        return false;
      }
      if (plan instanceof Plan.Test test) {
        return tightness(test, walk).implies(other.tightness(test, walk));
      }
      for (Variable variable : plan.free) {
        if (!Memo.isSame(env.get(variable), other.env.get(variable))) {
          return false;
        }
      }
      return true;
    }

    private Tightness tightness(Plan.Test test, Walk walk) {
      if (tightness == null) {
        tightness = Tightness.of(test.predicate, env, walk);
      }
      return tightness;
    }
  }
}
