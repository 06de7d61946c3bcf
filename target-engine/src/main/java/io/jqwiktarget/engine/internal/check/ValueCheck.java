package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One check of one value. A type is a conjunction of demands on the value's parts, so those that
 * lie too deep for the stack can wait until it has unwound.
 */
final class ValueCheck {
  private static final int MAX_RECURSION = 150;

  /** How many ways of reaching a shared part are kept for comparison. */
  private static final int MAX_WAYS = 8;

  /** How often the types that one object of a cyclic value must be in may take it apart. */
  private static final int MAX_VISITS_PER_OBJECT = 1000;

  private final CompiledExpressions routines;
  private final Machine machine = new Machine();
  private @Nullable Deque<Postponed> postponed;
  private @Nullable Map<Place, List<ValueEnvironment>> seen;
  private @Nullable Failure failure;
  private @Nullable Span clause;
  private int depth;
  private long visits;
  private long cyclicVisits;

  ValueCheck(CompiledExpressions routines, Occasion occasion) {
    machine.operands.occasion = occasion;
    this.routines = routines;
  }

  private record Postponed(
      CheckPlan plan, Object value, ValueEnvironment env, @Nullable Path path) {}

  /** A shared part, by identity, under a plan, with a hash of the plain values that it reads. */
  private record Place(CheckPlan plan, Composite value, int context) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Place that
          && plan == that.plan
          && value == that.value
          && context == that.context;
    }

    @Override
    public int hashCode() {
      return System.identityHashCode(value) + context;
    }
  }

  /** With a path, a walk that fails also keeps the {@link #failure}. */
  boolean check(CheckPlan plan, Object value, ValueEnvironment env, @Nullable Path path) {
    boolean holds = visit(plan, value, env, path);
    while (holds && postponed != null && !postponed.isEmpty()) {
      Postponed next = postponed.pop();
      holds = visit(next.plan(), next.value(), next.env(), next.path());
    }
    return holds;
  }

  boolean visit(CheckPlan plan, Object value, ValueEnvironment env, @Nullable Path path) {
    if (plan == CheckPlan.All.ANY) {
      return true;
    }
    if (depth == MAX_RECURSION) {
      if (postponed == null) {
        postponed = new ArrayDeque<>();
      }
      postponed.push(new Postponed(plan, value, env, path));
      return true;
    }
    visits++;
    depth++;
    boolean holds = plan.admits(this, value, env, path);
    depth--;
    return holds;
  }

  /** Counts a visit, and tells whether so many can only come of following a cycle. */
  boolean goesRoundCycle(Composite value) {
    int size = value.cyclicSize();
    return size > 0 && ++cyclicVisits > (long) MAX_VISITS_PER_OBJECT * size;
  }

  /** Whether a shared part has already met demands that imply these. Notes them if not. */
  boolean hasSeen(CheckPlan plan, Composite value, ValueEnvironment env) {
    if (!value.isShared() || (plan.isInWrittenAlias && value.cyclicSize() > 0)) {
      return false;
    }
    int context = 0;
    for (int i = 0; i < plan.free.length; i++) {
      Object bound = env.get(plan.free[i]);
      context = 31 * context + (bound instanceof TypeClosure ? 0 : Memo.hash(bound));
    }
    if (seen == null) {
      seen = new HashMap<>();
    }
    List<ValueEnvironment> ways =
        seen.computeIfAbsent(new Place(plan, value, context), p -> new ArrayList<>());
    for (ValueEnvironment earlier : ways) {
      if (implies(earlier, env, plan)) {
        return true;
      }
    }
    if (ways.size() == MAX_WAYS) {
      ways.remove(0);
    }
    ways.add(env.only(plan.free));
    return false;
  }

  private boolean implies(ValueEnvironment earlier, ValueEnvironment env, CheckPlan plan) {
    for (int i = 0; i < plan.free.length; i++) {
      Object one = earlier.get(plan.free[i]);
      Object other = env.get(plan.free[i]);
      if (!Memo.isSame(one, other)
          && !(one instanceof TypeClosure type && type.implies((TypeClosure) other, this))) {
        return false;
      }
    }
    return true;
  }

  boolean satisfies(
      CompiledExpression predicate, Object value, ValueEnvironment env, @Nullable Path path) {
    machine.operands.lastUndecided = null;
    try {
      return Machine.truth(machine.run(predicate, value, env))
          || failed(predicate, value, env, path);
    } catch (Undefined undefined) {
      RuleCall rule = machine.operands.lastRuleWithValue;
      if (undefined.isMisfit && rule != null && machine.operands.occasion == Occasion.JUST_BUILT) {
        throw rule.unreadable(undefined);
      }
      return failed(predicate, value, env, path);
    }
  }

  /** Always false. */
  boolean failed(
      CompiledExpression routine, Object value, ValueEnvironment env, @Nullable Path path) {
    clause = routine.body.span();
    if (path != null) {
      failure = new Failure.Unmet(routine, value, env, path);
    }
    return false;
  }

  /** Always false. */
  boolean excluded(Span span, Object value, @Nullable Path path) {
    clause = span;
    if (path != null) {
      failure = new Failure.Excluded(span, value, path);
    }
    return false;
  }

  /** Always false. */
  boolean endless(Span span) {
    failure = new Failure.Endless(span);
    return false;
  }

  CompiledExpression routine(Expr expr) {
    return routines.of(expr);
  }

  Object evaluate(Expr expr, ValueEnvironment env) {
    return machine.run(routine(expr), env);
  }

  Machine machine() {
    return machine;
  }

  /**
   * After a check that failed, what the generator had left undecided in the clause, if anything.
   */
  @Nullable String blame() {
    return machine.operands.lastUndecided;
  }

  /** After a check that failed, the text of the predicate or the type that did. */
  @Nullable String clause() {
    return clause == null ? null : clause.text();
  }

  @Nullable Failure failure() {
    return failure;
  }

  /** The demands visited and the calls made so far. */
  long steps() {
    return visits + machine.calls();
  }
}
