package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Constraints within a box of domains, compiled into a level for each variable. */
final class WalkPlan {
  final Level[] levels;

  /** The general constraints, if there are any. Evaluate them before reading a gate. */
  @Nullable Circuit circuit;

  private final int[] levelOf;

  private WalkPlan(ScalarConstraints constraints, Domain[] box) {
    levels = new Level[box.length];
    levelOf = new int[box.length];
    List<Var> order = order(constraints, box);
    for (int i = 0; i < levels.length; i++) {
      Var variable = order.get(i);
      Site site = constraints.query.siteOf(variable);
      levels[i] = new Level(variable, box[variable.index()], site == null ? 0 : site.origin());
      levelOf[variable.index()] = i;
    }
  }

  /** Null if there is plainly no solution. No domain of the box may be empty. */
  static @Nullable WalkPlan of(ScalarConstraints constraints, Domain[] box) {
    WalkPlan plan = new WalkPlan(constraints, box);
    return plan.compile(constraints, box) ? plan : null;
  }

  /** Fixed variables first, then as declared, with a computed one after all that it needs. */
  private static List<Var> order(ScalarConstraints constraints, Domain[] box) {
    Map<Var, List<Var>> computed = constraints.query.computedFrom();
    List<Var> order = new ArrayList<>(constraints.query.variables());
    long[] ranks = new long[box.length];
    for (Var variable : order) {
      rank(variable, computed, box, ranks);
    }
    order.sort(Comparator.comparingLong(variable -> ranks[variable.index()]));
    return order;
  }

  private static long rank(Var variable, Map<Var, List<Var>> computed, Domain[] box, long[] ranks) {
    int index = variable.index();
    if (ranks[index] == 0) {
      List<Var> inputs = computed.get(variable);
      ranks[index] =
          box[index].min() == box[index].max() || inputs != null ? 1 : (index + 1L) << 32;
      for (int i = 0;
          inputs != null && box[index].min() < box[index].max() && i < inputs.size();
          i++) {
        ranks[index] = Math.max(ranks[index], rank(inputs.get(i), computed, box, ranks) + 1);
      }
    }
    return ranks[index];
  }

  private boolean compile(ScalarConstraints constraints, Domain[] box) {
    List<Term> general = new ArrayList<>(constraints.general);
    DifferenceConstraints orderings = new DifferenceConstraints(levels);
    for (LinearConstraint row : constraints.linear) {
      boolean different = row.relation() == LinearConstraint.Relation.DIFFERENT;
      boolean equal = row.relation() == LinearConstraint.Relation.EQUAL;
      if (!row.isSafe(box) || (different && !row.isDifference())) {
        general.add(row.formula());
      } else if (row.isDifference()) {
        int plus = levelOf[row.variables()[row.factors()[0] > 0 ? 0 : 1]];
        int minus = levelOf[row.variables()[row.factors()[0] > 0 ? 1 : 0]];
        if (different) {
          separate(plus, minus, row.constant());
        } else if (!orderings.add(plus, minus, row.constant())
            || (equal && !orderings.add(minus, plus, -row.constant()))) {
          return false;
        }
      } else {
        share(row, 1);
        if (equal) {
          share(row, -1);
        }
      }
    }
    if (!general.isEmpty()) {
      wire(general);
    }
    return orderings.close() && (circuit == null || Lookahead.shave(circuit, levels));
  }

  /** Demands {@code plus + constant != minus}. */
  private void separate(int plus, int minus, long constant) {
    Level level = levels[Math.max(plus, minus)];
    int[] variables = append(level.otherThan.variables(), levels[Math.min(plus, minus)].variable);
    long[] offsets = Arrays.copyOf(level.otherThan.offsets(), variables.length);
    offsets[variables.length - 1] = plus < minus ? constant : -constant;
    level.otherThan = new Level.Offsets(variables, offsets);
  }

  /** Only an equation is shared out with a negative sign too, and that is when it gives steps. */
  private void share(LinearConstraint row, int sign) {
    List<Integer> parts = new ArrayList<>();
    for (int i = 0; i < row.variables().length; i++) {
      parts.add(i);
    }
    parts.sort(Comparator.comparingInt(i -> levelOf[row.variables()[i]]));
    Level.Share share = null;
    for (int i : parts) {
      Level level = levels[levelOf[row.variables()[i]]];
      share =
          new Level.Share(sign * row.factors()[i], level.variable, share, sign * row.constant());
      level.shares = append(level.shares, share);
    }
    long multiple = 0;
    for (long later = 0; share != null; share = share.previous) {
      Level level = levels[levelOf[share.variable]];
      Domain domain = level.domain;
      if (sign < 0 && multiple > 1 && level.congruence == null) {
        level.congruence = Congruence.of(share, multiple);
      }
      multiple = IntegerTerms.gcd(multiple, Math.abs(share.factor));
      share.later = later;
      later += share.factor * (share.factor > 0 ? domain.min() : domain.max());
    }
  }

  private void wire(List<Term> general) {
    List<Term> roots = new ArrayList<>(general);
    List<List<Var>> variables = new ArrayList<>();
    List<Var> lasts = new ArrayList<>();
    List<@Nullable Term> rests = new ArrayList<>();
    for (Term formula : general) {
      List<Var> its = Terms.variables(formula);
      Var last = its.stream().max(Comparator.comparingInt(v -> levelOf[v.index()])).orElseThrow();
      Term rest = rest(formula, last);
      variables.add(its);
      lasts.add(last);
      rests.add(rest);
      roots.add(rest == null ? formula : rest);
    }
    Circuit gates = new Circuit(roots);
    for (int i = 0; i < general.size(); i++) {
      Term formula = general.get(i);
      for (Var variable : variables.get(i)) {
        Level level = levels[levelOf[variable.index()]];
        level.constraints = append(level.constraints, gates.gateOf(formula));
      }
      Level last = levels[levelOf[lasts.get(i).index()]];
      last.completed = append(last.completed, gates.gateOf(formula));
      Term rest = rests.get(i);
      if (rest != null) {
        long factor = factor(formula.argument(0), last.var);
        last.pins =
            append(
                last.pins,
                new Level.Pin(factor, gates.gateOf(rest), formula.op() == Term.Op.IS_ZERO));
      }
    }
    for (Level level : levels) {
      level.gate = gates.gateOf(level.var);
      if (level.gate >= 0) {
        Lookahead.release(gates, level);
      }
    }
    circuit = gates;
  }

  /** What a comparison adds to a multiple of a variable, if it can be solved for that variable. */
  private static @Nullable Term rest(Term formula, Var variable) {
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
    return Terms.variables(rest).contains(variable) ? null : rest;
  }

  private static long factor(Term sum, Var variable) {
    for (int i = 0; sum.op() == Term.Op.SUM && i < sum.arity(); i++) {
      if (sum.argument(i) == variable) {
        return sum.coefficient(i);
      }
    }
    return 0;
  }

  private static int[] append(int[] array, int item) {
    int[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = item;
    return longer;
  }

  private static <T> T[] append(T[] array, T item) {
    T[] longer = Arrays.copyOf(array, array.length + 1);
    longer[array.length] = item;
    return longer;
  }
}
