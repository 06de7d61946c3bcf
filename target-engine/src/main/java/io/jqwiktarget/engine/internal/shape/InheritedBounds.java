package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Attribute;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Upper bounds that the parts of a value inherit from the whole. Where Z3 proves by induction that
 * a measure is never less for a node than for its parts, a bound on it at the root holds
 * throughout.
 */
final class InheritedBounds {
  private static final int HIGHEST = 1023;
  private static final int MAX_STATES = 64;

  private final TreeAutomaton automaton;
  private final SolverSession session;
  private final Map<TreeState, Map<Integer, Integer>> ceilings = new HashMap<>();

  InheritedBounds(TreeAutomaton automaton, SolverSession session) {
    this.automaton = automaton;
    this.session = session;
    for (TemplateSlot slot : automaton.root.slots) {
      for (int a = 0; a < slot.attributes().size(); a++) {
        Attribute attribute = slot.state().attributes.get(a);
        int ceiling = attribute.formula() ? HIGHEST : greatest(slot.attributes().get(a));
        if (ceiling < HIGHEST) {
          inherit(slot.state(), attribute, ceiling);
        }
      }
    }
  }

  boolean admit(TreeState state, AttributeValues signature) {
    for (Map.Entry<Integer, Integer> ceiling : ceilings.getOrDefault(state, Map.of()).entrySet()) {
      if (signature.get(ceiling.getKey()) > ceiling.getValue()) {
        return false;
      }
    }
    return true;
  }

  private int greatest(Term attribute) {
    int from = 0;
    int to = HIGHEST;
    while (from < to) {
      int middle = to == HIGHEST ? HIGHEST - 1 : (from + to) / 2;
      if (isPossible(automaton.root, Logic.less(IntegerTerms.of(middle), attribute))) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private void inherit(TreeState top, Attribute attribute, int ceiling) {
    List<TreeState> states = new ArrayList<>(List.of(top));
    for (int i = 0; i < states.size(); i++) {
      for (ShapeTemplate template : automaton.templates(states.get(i))) {
        if (states.size() > MAX_STATES || !grows(states.get(i), template, attribute)) {
          return;
        }
        template.slots.stream()
            .map(TemplateSlot::state)
            .filter(state -> !states.contains(state))
            .forEach(states::add);
      }
    }
    for (TreeState state : states) {
      int position = state.attributes.indexOf(attribute);
      if (position >= 0) {
        ceilings.computeIfAbsent(state, key -> new HashMap<>()).merge(position, ceiling, Math::min);
      }
    }
  }

  /**
   * Whether the attribute is at least zero and at least each part's, if those are at least zero.
   */
  private boolean grows(TreeState state, ShapeTemplate template, Attribute attribute) {
    List<Term> parts = new ArrayList<>();
    for (TemplateSlot slot : template.slots) {
      int position = slot.state().attributes.indexOf(attribute);
      if (position >= 0) {
        parts.add(slot.attributes().get(position));
      }
    }
    int position = state.attributes.indexOf(attribute);
    if (position < 0) {
      return parts.isEmpty();
    }
    Term whole = template.constraints.attributes.get(position);
    Term assumed = Logic.TRUE;
    Term broken = Logic.less(whole, IntegerTerms.ZERO);
    for (Term part : parts) {
      assumed = Logic.and(assumed, Logic.lessOrEqual(IntegerTerms.ZERO, part));
      broken = Logic.or(broken, Logic.less(whole, part));
    }
    return !isPossible(template, Logic.and(assumed, broken));
  }

  private boolean isPossible(ShapeTemplate template, Term formula) {
    try (Solver solver = session.newSolver(Encoding.LINEAR)) {
      solver.start(template.constraints.query.formulas());
      solver.add(formula);
      return session.tryToDecide(solver);
    }
  }
}
