package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Attribute;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the size by measures that count, as in {@code nodes(v) == 12}, without a solver. A measure
 * counts if each template adds a constant to one measure of each of its slots. Induction then gives
 * {@code size <= weight * measure + slack}, with a slack for each state and measure.
 */
final class CountingMeasures {
  /** A node of a rose tree adds two to the size: itself, and its place in its parent's list. */
  private static final int MAX_WEIGHT = 3;

  private static final int MAX_COUNTERS = 64;
  private static final long NO_VALUE = Long.MIN_VALUE;

  /** A measure of a state, with what each template adds to its size and to the measure. */
  private static final class Counter {
    final List<Step> steps = new ArrayList<>();
    long slack;
  }

  private record Step(long size, long added, List<Counter> parts) {}

  private final TreeAutomaton automaton;
  private final SlotCapacity byDepth = SlotCapacity.byDepth();
  private final Map<TreeState, Counter> counters = new LinkedHashMap<>();

  private CountingMeasures(Goal goal, SolverSession session) {
    automaton = new TreeAutomaton(goal, Detail.SHAPES, false, session);
  }

  /** No tuple is larger. */
  static int maxSize(TreeAutomaton automaton, SolverSession session) {
    ShapeTemplate root = automaton.root;
    int total = 0;
    for (int s = 0; s < root.slots.size(); s++) {
      TemplateSlot slot = root.slots.get(s);
      long most = SlotCapacity.byDepth().of(slot.state(), slot.nesting(0), slot.room(0));
      for (int a = 0; a < slot.attributes().size(); a++) {
        Attribute attribute = slot.state().attributes.get(a);
        int ceiling =
            attribute.formula() ? MaxSizes.HUGE : root.constraints.ceiling(s, a, (int) most);
        if (ceiling < most) {
          CountingMeasures proof = new CountingMeasures(automaton.goal, session);
          most = Math.min(most, proof.bound(slot.state(), attribute, ceiling));
        }
      }
      total = MaxSizes.add(total, Math.max(0, most));
    }
    return total;
  }

  private long bound(TreeState state, Attribute attribute, int ceiling) {
    Counter top = counter(state, attribute);
    for (int weight = 1; top != null && weight <= MAX_WEIGHT; weight++) {
      if (findSlacks(weight)) {
        return top.slack == NO_VALUE ? 0 : (long) weight * ceiling + top.slack;
      }
    }
    return MaxSizes.HUGE;
  }

  /** Null if the attribute does not count. */
  private @Nullable Counter counter(TreeState state, Attribute attribute) {
    TreeState key = automaton.unconstrained(state, attribute);
    if (counters.containsKey(key) || counters.size() == MAX_COUNTERS) {
      return counters.get(key);
    }
    Counter counter = new Counter();
    counters.put(key, counter);
    for (ShapeTemplate template : automaton.templates(key)) {
      Step step = step(template, template.constraints.attributes.get(0));
      if (step == null) {
        return null;
      }
      counter.steps.add(step);
    }
    return counter;
  }

  private @Nullable Step step(ShapeTemplate template, Term measure) {
    Term rest = measure;
    long size = template.size;
    List<Counter> parts = new ArrayList<>();
    for (TemplateSlot slot : template.slots) {
      TreeState state = slot.state();
      int counted = firstNumberRead(slot, rest);
      if (counted < 0) {
        // What is not counted must be bounded by its own depth.
        size += byDepth.of(state, slot.nesting(MaxSizes.HUGE), state.site.maxLength());
      } else {
        Counter counter = counter(state, state.attributes.get(counted));
        if (counter == null) {
          return null;
        }
        parts.add(counter);
        rest = IntegerTerms.subtract(rest, slot.attributes().get(counted));
      }
    }
    return Math.abs(rest.low() / 2) < MaxSizes.HUGE ? new Step(size, rest.low(), parts) : null;
  }

  private static int firstNumberRead(TemplateSlot slot, Term term) {
    List<Var> read = Terms.variables(term);
    for (int a = 0; a < slot.attributes().size(); a++) {
      if (read.contains(slot.attributes().get(a)) && !slot.state().attributes.get(a).formula()) {
        return a;
      }
    }
    return -1;
  }

  /** The least slacks that every step keeps to. False if they go on growing. */
  private boolean findSlacks(int weight) {
    counters.values().forEach(counter -> counter.slack = NO_VALUE);
    for (int round = 0; round <= counters.size() + 1; round++) {
      boolean grew = false;
      for (Counter counter : counters.values()) {
        for (Step step : counter.steps) {
          long slack = slack(step, weight);
          if (slack > MaxSizes.HUGE) {
            return false;
          }
          grew |= slack > counter.slack;
          counter.slack = Math.max(counter.slack, slack);
        }
      }
      if (!grew) {
        return true;
      }
    }
    return false;
  }

  private static long slack(Step step, int weight) {
    long slack = step.size() - weight * step.added();
    for (Counter part : step.parts()) {
      if (part.slack == NO_VALUE) {
        return NO_VALUE;
      }
      slack += part.slack;
    }
    return Math.max(slack, -MaxSizes.HUGE);
  }
}
