package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds the profiles of a size: a signature for each slot of the goal, such that the table has
 * shapes for them all and the goal's own constraints can hold. Each model of Z3 is one profile, and
 * stands for every shape that has it.
 */
final class ProfileSolver {
  private static final int MAX_LISTED = 4096;

  private final TreeAutomaton automaton;
  private final ShapeTemplate root;
  private final ShapeTable table;
  private final SolverSession session;

  /** Whether the goal's clauses read a scalar, which intervals are too weak to reason about. */
  private final boolean readsScalars;

  private @Nullable Solver solver;
  private boolean hasModel;

  ProfileSolver(TreeAutomaton automaton, ShapeTable table, SolverSession session) {
    this.automaton = automaton;
    this.root = automaton.root;
    this.table = table;
    this.session = session;
    Query query = root.constraints.query;
    readsScalars =
        Terms.partsFirst(query.formulas(), Term::isConstant).stream()
            .anyMatch(part -> part instanceof Var variable && query.siteOf(variable) != null);
  }

  /** In an order that does not depend on the solver's. */
  List<AttributeValues[]> of(int size) {
    List<Map<AttributeValues, Domain>> rows = rows(size);
    if (root.constraints.query.isRefuted() || rows.stream().anyMatch(Map::isEmpty)) {
      return List.of();
    }
    List<List<AttributeValues>> signatures =
        rows.stream().map(row -> List.copyOf(row.keySet())).toList();
    double combinations = rows.stream().mapToDouble(Map::size).reduce(1, (a, b) -> a * b);
    if (combinations <= MAX_LISTED) {
      List<AttributeValues[]> listed = new ArrayList<>();
      list(signatures, new AttributeValues[rows.size()], 0, listed);
      if (listed.isEmpty()) {
        return listed;
      } else if (!readsScalars) {
        // Z3 finds the smallest size. After that, its models would only repeat the list.
        hasModel = hasModel || !solve(rows, size, 1).isEmpty();
        return hasModel ? listed : List.of();
      }
    }
    List<int[]> models = solve(rows, size, Integer.MAX_VALUE);
    models.sort(Arrays::compare);
    List<AttributeValues[]> profiles = new ArrayList<>();
    for (int[] model : models) {
      AttributeValues[] profile = new AttributeValues[model.length];
      Arrays.setAll(profile, s -> signatures.get(s).get(model[s]));
      profiles.add(profile);
    }
    return profiles;
  }

  /** Adds the profiles that intervals do not rule out, from one slot on. */
  private void list(
      List<List<AttributeValues>> signatures,
      AttributeValues[] profile,
      int slot,
      List<AttributeValues[]> listed) {
    if (slot < profile.length) {
      for (AttributeValues signature : signatures.get(slot)) {
        profile[slot] = signature;
        list(signatures, profile, slot + 1, listed);
      }
    } else if (root.evaluate(profile) != null) {
      listed.add(profile.clone());
    }
  }

  /** So many models at most, each as the position of a signature in each row. */
  private List<int[]> solve(List<Map<AttributeValues, Domain>> rows, int size, int wanted) {
    int next = root.constraints.query.variables().size();
    List<Var> picks = new ArrayList<>();
    List<Term> sizes = new ArrayList<>();
    List<Term> formulas = new ArrayList<>();
    for (int s = 0; s < rows.size(); s++) {
      TemplateSlot slot = root.slots.get(s);
      picks.add(
          new Var(
              next++, "class of " + slot.state().site, Domain.range(0, rows.get(s).size() - 1)));
      sizes.add(new Var(next++, "size of " + slot.state().site, Domain.range(0, size)));
      formulas.add(lookUp(slot, rows.get(s), picks.get(s), sizes.get(s)));
    }
    formulas.add(Logic.equal(IntegerTerms.sum(sizes), size));
    formulas.add(withinSizeBounds(sizes));
    return models(formulas, picks, size, wanted);
  }

  /** For each slot, the signatures that it can have in a tuple of the size, each with its sizes. */
  private List<Map<AttributeValues, Domain>> rows(int size) {
    long total = root.slots.stream().mapToLong(slot -> table.capacity(slot, 0, 0)).sum();
    List<Map<AttributeValues, Domain>> rows = new ArrayList<>();
    for (TemplateSlot slot : root.slots) {
      int capacity = table.capacity(slot, 0, 0);
      int most = Math.min(capacity, slot.state().site.bounds().size().orElse(size));
      Map<AttributeValues, Domain> row = new LinkedHashMap<>();
      for (long own = Math.max(0, size - (total - capacity)); own <= Math.min(size, most); own++) {
        for (AttributeValues signature : table.classes(slot, (int) own, 0, 0).keySet()) {
          row.merge(signature, Domain.range(own, own), Domain::union);
        }
      }
      rows.add(row);
    }
    return rows;
  }

  private static Term lookUp(
      TemplateSlot slot, Map<AttributeValues, Domain> row, Var pick, Term size) {
    List<Term> entries = new ArrayList<>();
    row.forEach(
        (signature, sizes) -> {
          List<Term> facts =
              new ArrayList<>(
                  List.of(Logic.equal(pick, entries.size()), Logic.member(size, sizes)));
          for (int a = 0; a < slot.attributes().size(); a++) {
            if (signature.get(a) != AttributeValues.UNKNOWN) {
              facts.add(Logic.equal(slot.attributes().get(a), signature.get(a)));
            }
          }
          entries.add(Logic.and(facts));
        });
    return Logic.or(entries);
  }

  private Term withinSizeBounds(List<Term> sizes) {
    List<Term> bounds = new ArrayList<>();
    for (int r = 0; r < automaton.goal.roots().size(); r++) {
      Term total = IntegerTerms.ZERO;
      for (int s = 0; s < sizes.size(); s++) {
        total = root.slots.get(s).root() == r ? IntegerTerms.add(total, sizes.get(s)) : total;
      }
      int most = automaton.goal.roots().get(r).bounds().size().orElse(Integer.MAX_VALUE);
      bounds.add(Logic.lessOrEqual(total, IntegerTerms.of(most)));
    }
    return Logic.and(bounds);
  }

  private List<int[]> models(List<Term> formulas, List<Var> picks, int size, int wanted) {
    if (solver == null) {
      solver = session.newSolver(Encoding.LINEAR);
      solver.start(root.constraints.query.formulas());
    }
    Solver z3 = solver;
    z3.push();
    picks.forEach(z3::declare);
    formulas.forEach(z3::add);
    session.show(z3, "the profiles of size " + size);
    List<int[]> models = new ArrayList<>();
    for (Term other = Logic.TRUE;
        other != Logic.FALSE && models.size() < wanted && session.decide(z3);
        z3.add(other)) {
      session.countModel();
      int[] model = picks.stream().mapToInt(pick -> (int) z3.value(pick)).toArray();
      models.add(model);
      List<Term> same = new ArrayList<>();
      for (int s = 0; s < model.length; s++) {
        same.add(Logic.equal(picks.get(s), model[s]));
      }
      other = Logic.not(Logic.and(same));
    }
    z3.pop();
    return models;
  }
}
