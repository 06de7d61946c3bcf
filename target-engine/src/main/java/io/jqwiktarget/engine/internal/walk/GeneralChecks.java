package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import io.jqwiktarget.engine.internal.walk.diagram.WorkBudget;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The constraints of a plan that are no bounds of its levels: by diagrams where the budget gives
 * them, and over intervals otherwise.
 */
final class GeneralChecks {
  @Nullable DiagramChecks diagrams;
  @Nullable IntervalChecks intervals;

  /** Whether they plainly have no solution. */
  boolean refuted;

  /** Whether a larger budget might give more diagrams. */
  boolean provisional;

  private final WalkPlan plan;
  private final @Nullable WorkBudget budget;
  private final List<Term> withoutDiagram = new ArrayList<>();

  /**
   * Compiles the constraints.
   *
   * @param budget null if only automata are to have diagrams. Theirs are never charged.
   */
  GeneralChecks(
      WalkPlan plan,
      List<ConstraintGroup> groups,
      TermVariables variables,
      @Nullable WorkBudget budget) {
    this.plan = plan;
    this.budget = budget;
    for (int i = 0; i < groups.size() && !refuted; i++) {
      add(groups.get(i));
    }
    if (!refuted && !withoutDiagram.isEmpty()) {
      intervals = new IntervalChecks(withoutDiagram, variables, plan);
    }
  }

  private void add(ConstraintGroup group) {
    WorkBudget its = group.readsWord() ? WorkBudget.unlimited(plan.context.session::tick) : budget;
    if (its != null && addDiagram(group, its)) {
      return;
    }
    boolean unpaid = its == null || its.isSpent();
    provisional |= unpaid;
    if (group.members.size() > 1 && !unpaid) {
      group.members.forEach(this::add);
    } else {
      withoutDiagram.addAll(group.formulas);
    }
  }

  private boolean addDiagram(ConstraintGroup group, WorkBudget its) {
    int[] positions = plan.positionsOf(group.variables);
    List<Var> slots = new ArrayList<>(positions.length);
    for (int position : positions) {
      slots.add(plan.levels[position].var);
    }
    List<Diagram> found = plan.context.compiler.compile(group.formulas, slots, plan.box, its);
    if (found == null) {
      return false;
    }
    diagrams = diagrams == null ? new DiagramChecks(plan.levels, plan.values) : diagrams;
    for (Diagram diagram : found) {
      refuted |= !diagrams.add(diagram, positions);
    }
    return true;
  }
}
