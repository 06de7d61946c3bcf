package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.WorkBudget;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Constraints within a box of domains, compiled into a level for each variable. */
final class WalkPlan {
  final ScalarConstraints constraints;
  final Domain[] box;
  final WalkContext context;
  final Level[] levels;

  /** The present value of each variable. */
  final long[] values;

  /** Null where the bounds of the levels say everything. */
  @Nullable GeneralChecks checks;

  private final int[] levelOf;
  private List<ConstraintGroup> groups = List.of();

  private WalkPlan(
      ScalarConstraints constraints, Domain[] box, long[] values, WalkContext context) {
    this.constraints = constraints;
    this.box = box;
    this.values = values;
    this.context = context;
    levels = new Level[box.length];
    levelOf = new int[box.length];
    List<Var> order = order(constraints, box);
    for (int i = 0; i < levels.length; i++) {
      Var variable = order.get(i);
      Site site = constraints.query.siteOf(variable);
      levels[i] = new Level(variable, i, box[variable.index()], site == null ? 0 : site.origin());
      levelOf[variable.index()] = i;
    }
  }

  /**
   * Null if there is plainly no solution. No domain of the box may be empty.
   *
   * @param budgeted as for {@link #compileChecks}
   */
  static @Nullable WalkPlan of(
      ScalarConstraints constraints,
      Domain[] box,
      long[] values,
      WalkContext context,
      boolean budgeted) {
    WalkPlan plan = new WalkPlan(constraints, box, values, context);
    return plan.compileBounds() && plan.compileChecks(budgeted) ? plan : null;
  }

  /**
   * Makes the checks anew, as they are before any choice. False if there is plainly no solution.
   *
   * @param budgeted whether the context may pay for diagrams, or only automata are to have them
   */
  boolean compileChecks(boolean budgeted) {
    if (groups.isEmpty()) {
      return true;
    }
    WorkBudget budget = budgeted ? context.budget() : null;
    GeneralChecks made = new GeneralChecks(this, groups, constraints.variables(), budget);
    if (budget != null) {
      context.settle(budget);
    }
    checks = made;
    return !made.refuted;
  }

  /** The levels of some variables, from the last to the first. */
  int[] positionsOf(BitSet variables) {
    BitSet positions = new BitSet();
    for (int i = variables.nextSetBit(0); i >= 0; i = variables.nextSetBit(i + 1)) {
      positions.set(levelOf[i]);
    }
    int[] descending = new int[positions.cardinality()];
    for (int i = 0, at = levels.length; i < descending.length; i++) {
      at = positions.previousSetBit(at - 1);
      descending[i] = at;
    }
    return descending;
  }

  /** How many of the first levels it takes for their domains to give so many choices. */
  int depthWithChoices(int wanted) {
    int depth = 0;
    for (double choices = 1; choices < wanted && depth < levels.length; depth++) {
      choices *= (double) levels[depth].domain.size();
    }
    return depth;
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

  private boolean compileBounds() {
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
      groups = ConstraintGroup.of(general, constraints.variables());
    }
    return orderings.close();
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

  static int[] append(int[] array, int item) {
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
