package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Checks the constraints that have no diagram, such as arithmetic over a wide window: over
 * intervals while some of their variables are open, and exactly once all are set.
 */
final class IntervalChecks {
  private static final int MIN_LEAP = 8;

  /** Laying a gate out takes about as long as evaluating it so many times. */
  private static final int LAYOUT_COST = 16;

  /** {@code factor * variable + rest} is zero, or at most zero, where the rest is a gate. */
  private record Pin(long factor, int rest, boolean exact) {}

  /** One level's part in the circuit. */
  private static final class Wiring {
    /** The variable's gate, or -1 if it has none. */
    int gate;

    /** The constraints that it is in, and those of them in which it is the last. */
    int[] constraints = {};

    int[] completed = {};
    final List<Pin> pins = new ArrayList<>();
  }

  private final Circuit circuit;
  private final Wiring[] wirings;
  private final long[] values;
  private final WalkContext context;

  /** Whether it runs an automaton, so that one evaluation can take long. */
  private final boolean slow;

  IntervalChecks(List<Term> formulas, TermVariables variables, WalkPlan plan) {
    values = plan.values;
    context = plan.context;
    slow = formulas.stream().anyMatch(formula -> variables.of(formula).asWord());
    List<Term> roots = new ArrayList<>(formulas);
    Level[] lasts = new Level[formulas.size()];
    @Nullable Term[] rests = new Term[lasts.length];
    for (int i = 0; i < lasts.length; i++) {
      lasts[i] = plan.levels[plan.positionsOf(variables.of(formulas.get(i)).indices())[0]];
      Term rest = rest(formulas.get(i), lasts[i].var, variables);
      rests[i] = rest;
      roots.add(rest == null ? formulas.get(i) : rest);
    }
    circuit = new Circuit(roots);
    context.countGates((long) LAYOUT_COST * circuit.size());
    wirings = new Wiring[plan.levels.length];
    Arrays.setAll(wirings, i -> new Wiring());
    for (int i = 0; i < lasts.length; i++) {
      Term formula = formulas.get(i);
      int gate = circuit.gateOf(formula);
      for (int position : plan.positionsOf(variables.of(formula).indices())) {
        wirings[position].constraints = WalkPlan.append(wirings[position].constraints, gate);
      }
      Wiring last = wirings[lasts[i].position];
      last.completed = WalkPlan.append(last.completed, gate);
      Term rest = rests[i];
      if (rest != null) {
        long factor = factor(formula.argument(0), lasts[i].var);
        last.pins.add(new Pin(factor, circuit.gateOf(rest), formula.op() == Term.Op.IS_ZERO));
      }
    }
    for (Level level : plan.levels) {
      wirings[level.position].gate = circuit.gateOf(level.var);
      leave(level);
    }
  }

  /** Bounds a level by the comparisons that can be solved for it. False if nothing is left. */
  boolean enter(Level level) {
    List<Pin> pins = wirings[level.position].pins;
    for (int i = 0; i < pins.size(); i++) {
      context.countGates(circuit.evaluate());
      Pin pin = pins.get(i);
      if (circuit.low(pin.rest()) != Long.MIN_VALUE) {
        level.limit(pin.factor(), circuit.low(pin.rest()));
      }
      if (pin.exact() && circuit.high(pin.rest()) != Long.MAX_VALUE) {
        level.limit(-pin.factor(), -circuit.high(pin.rest()));
      }
    }
    return level.low <= level.high;
  }

  /** Whether a level's value, which is set, may have a solution. */
  boolean accepts(Level level, long value) {
    Wiring wiring = wirings[level.position];
    if (wiring.gate < 0) {
      return true;
    } else if (rulesOut(wiring, value, value)) {
      leap(level, value);
      return false;
    }
    for (int constraint : wiring.completed) {
      if (!circuit.holds(constraint, values)) {
        return false;
      }
    }
    return true;
  }

  /** Gives a level's variable its whole domain again. */
  void leave(Level level) {
    int gate = wirings[level.position].gate;
    if (gate >= 0) {
      circuit.confine(gate, level.domain.min(), level.domain.max());
    }
  }

  /** Whether intervals show that no value in a range will do. It leaves the level confined so. */
  private boolean rulesOut(Wiring wiring, long min, long max) {
    if (slow) {
      context.session.tick();
    }
    circuit.confine(wiring.gate, min, max);
    context.countGates(circuit.evaluate());
    for (int constraint : wiring.constraints) {
      if (circuit.high(constraint) == 0) {
        return true;
      }
    }
    return false;
  }

  /** Passes over the candidates beyond a failed one that intervals rule out wholesale. */
  private void leap(Level level, long failed) {
    boolean upward = failed >= level.pivot;
    for (long span = MIN_LEAP; span >= MIN_LEAP && (upward ? level.hasUp : level.hasDown); ) {
      long left = upward ? level.high - level.up : level.down - level.low;
      if (Long.compareUnsigned(left, 2L * MIN_LEAP) < 0) {
        return;
      }
      long reach = Long.compareUnsigned(left, span) < 0 ? left : span;
      long from = upward ? level.up : level.down - reach;
      if (!rulesOut(wirings[level.position], from, from + reach)) {
        span = reach / 4;
      } else {
        span = Math.min(span, Long.MAX_VALUE / 2) * 2;
        if (upward) {
          level.passUpTo(from + reach);
        } else {
          level.passDownTo(from);
        }
      }
    }
  }

  /** What a comparison adds to a multiple of a variable, if it can be solved for that variable. */
  private static @Nullable Term rest(Term formula, Var variable, TermVariables variables) {
    if (formula.op() != Term.Op.IS_ZERO && formula.op() != Term.Op.AT_MOST_ZERO) {
      return null;
    }
    long factor = factor(formula.argument(0), variable);
    if (factor == 0 || factor == Long.MIN_VALUE) {
      return null;
    }
    Term rest =
        IntegerTerms.subtract(
            formula.argument(0), IntegerTerms.multiply(IntegerTerms.of(factor), variable));
    return variables.of(rest).indices().get(variable.index()) ? null : rest;
  }

  private static long factor(Term sum, Var variable) {
    for (int i = 0; sum.op() == Term.Op.SUM && i < sum.arity(); i++) {
      if (sum.argument(i) == variable) {
        return sum.coefficient(i);
      }
    }
    return 0;
  }
}
