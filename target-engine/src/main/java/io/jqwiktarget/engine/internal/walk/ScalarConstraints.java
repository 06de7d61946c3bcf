package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.walk.diagram.Diagram;
import io.jqwiktarget.engine.internal.walk.diagram.WorkBudget;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What is left of a spec once the shape is fixed, sorted by how the walk can use it. */
final class ScalarConstraints {
  private static final int MAX_ROUNDS = 64;
  private static final int MAX_FILTERED = 256;

  final Query query;
  final Domain[] domains;
  final List<LinearConstraint> linear = new ArrayList<>();
  final List<Term> general = new ArrayList<>();
  private final WalkContext context;
  private @Nullable TermVariables variables;
  private boolean refuted;

  ScalarConstraints(Query query, WalkContext context) {
    this.query = query;
    this.context = context;
    domains = new Domain[query.variables().size()];
    for (Var variable : query.variables()) {
      domains[variable.index()] = variable.domain();
    }
    refuted = query.isRefuted();
    for (List<Term> pending = query.formulas(); !refuted && !pending.isEmpty(); ) {
      List<Term> implied = new ArrayList<>();
      for (Term formula : Terms.conjuncts(pending)) {
        add(formula, implied);
      }
      pending = implied;
    }
    refuted =
        refuted
            || !(needsNarrowing() ? narrow(domains) : isInhabited(domains))
            || lacksDistinctValues();
  }

  /** Whether it plainly has no solution. */
  boolean isRefuted() {
    return refuted;
  }

  TermVariables variables() {
    variables = variables == null ? new TermVariables() : variables;
    return variables;
  }

  /** Cuts domains by the linear constraints. False if one is then empty. */
  boolean narrow(Domain[] box) {
    boolean cut = true;
    for (int round = 0; cut && round < MAX_ROUNDS; round++) {
      cut = false;
      for (int i = 0; i < linear.size(); i++) {
        cut |= linear.get(round % 2 == 0 ? i : linear.size() - 1 - i).narrow(box);
      }
    }
    return isInhabited(box);
  }

  /** Orderings need none, as the plan closes them more cheaply. */
  private boolean needsNarrowing() {
    for (LinearConstraint row : linear) {
      if (!row.isDifference() || row.relation() == LinearConstraint.Relation.EQUAL) {
        return true;
      }
    }

    return !general.isEmpty();
  }

  private static boolean isInhabited(Domain[] box) {
    for (Domain domain : box) {
      if (domain.isEmpty()) {
        return false;
      }
    }
    return true;
  }

  private void add(Term formula, List<Term> implied) {
    LinearConstraint row = LinearConstraint.of(formula);
    if (formula == Logic.FALSE) {
      refuted = true;
    } else if (row != null && row.variables().length == 1 && Math.abs(row.factors()[0]) == 1) {
      int variable = row.variables()[0];
      long edge = -row.constant() * row.factors()[0];
      boolean open = row.relation() == LinearConstraint.Relation.AT_MOST;
      domains[variable] =
          row.relation() == LinearConstraint.Relation.DIFFERENT
              ? domains[variable].without(edge)
              : domains[variable].within(
                  open && row.factors()[0] > 0 ? Long.MIN_VALUE : edge,
                  open && row.factors()[0] < 0 ? Long.MAX_VALUE : edge);
    } else if (row != null) {
      linear.add(row);
    } else {
      List<Term> parts = HiddenConjunctions.of(formula);
      if (parts != null) {
        implied.addAll(parts);
      } else if (!filter(formula)) {
        general.add(formula);
      }
    }
  }

  /** Folds a formula over one variable with few values into that variable's domain. */
  private boolean filter(Term formula) {
    BitSet indices = variables().of(formula).indices();
    if (indices.isEmpty()) {
      Circuit circuit = new Circuit(List.of(formula));
      refuted |= !circuit.holdsExactly(circuit.gateOf(formula), new long[0]);
      return true;
    }
    int index = indices.nextSetBit(0);
    if (indices.cardinality() > 1 || domains[index].size() > MAX_FILTERED) {
      return false;
    } else if (domains[index].isEmpty()) {
      return true;
    }
    List<Diagram> diagrams =
        context.compiler.compile(
            List.of(formula),
            List.of(query.variables().get(index)),
            domains,
            WorkBudget.unlimited(context.session::tick));
    if (diagrams == null) {
      domains[index] = valuesWhere(formula, index);
    } else if (diagrams.get(0) != Diagram.ACCEPT) {
      domains[index] = diagrams.get(0).allowed();
    }
    return true;
  }

  /** The slow way, so that domains, and with them the walk's order, never depend on a diagram. */
  private Domain valuesWhere(Term formula, int index) {
    Circuit circuit = new Circuit(List.of(formula));
    Domain.Builder kept = new Domain.Builder();
    long[] values = new long[domains.length];
    for (long value : domains[index].values()) {
      values[index] = value;
      if (circuit.holdsExactly(circuit.gateOf(formula), values)) {
        kept.add(value, value);
      }
    }
    return kept.build();
  }

  /** The pigeonhole principle, which both a walk and a solver need factorial time to discover. */
  private boolean lacksDistinctValues() {
    BitSet[] differ = new BitSet[domains.length];
    for (LinearConstraint row : linear) {
      if (row.isDifference() && separates(row)) {
        for (int end = 0; end < 2; end++) {
          int variable = row.variables()[end];
          differ[variable] = differ[variable] == null ? new BitSet() : differ[variable];
          differ[variable].set(row.variables()[1 - end]);
        }
      }
    }
    BitSet covered = new BitSet();
    for (int first = 0; first < differ.length; first++) {
      if (differ[first] != null && !covered.get(first)) {
        BitSet candidates = (BitSet) differ[first].clone();
        Domain shared = domains[first];
        int members = 1;
        for (int next = candidates.nextSetBit(0); next >= 0; next = candidates.nextSetBit(0)) {
          covered.set(next);
          candidates.and(differ[next]);
          shared = shared.union(domains[next]);
          if (++members > shared.size()) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private static boolean separates(LinearConstraint difference) {
    return switch (difference.relation()) {
      case DIFFERENT -> difference.constant() == 0;
      case AT_MOST -> difference.constant() > 0;
      case EQUAL -> difference.constant() != 0;
    };
  }
}
