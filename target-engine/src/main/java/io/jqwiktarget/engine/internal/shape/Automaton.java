package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Constrainer;
import io.jqwiktarget.engine.internal.symbolic.Generaliser;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Hole;
import io.jqwiktarget.engine.internal.symbolic.Items;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** A goal as a tree automaton, whose states and templates are made as they are first needed. */
final class Automaton {
  private static final int MAX_TEMPLATES = 40_000;

  final Goal goal;
  final Template root;

  private final Predicate<Site> chosen;
  private final Generaliser generaliser = new Generaliser();
  private final Map<State, State> states = new HashMap<>();
  private int drafts;

  /** The scalar fields that are {@code chosen} get a template for each value, not a variable. */
  Automaton(Goal goal, Predicate<Site> chosen) {
    this.goal = goal;
    this.chosen = chosen;
    root = rootWith(Map.of());
  }

  /** The goal's template, where some of its scalar roots are known. */
  Template rootWith(Map<Site, Long> known) {
    Draft draft = new Draft();
    List<Sym> values = new ArrayList<>();
    for (Site site : goal.roots()) {
      Long number = known.get(site);
      values.add(number == null ? draft.part(site, false) : Query.constant(site, number));
      draft.rootIndex++;
    }
    goal.constrain(draft.query, values);
    return new Template(new int[0], 0, 0, draft.slots(), draft.query, List.of());
  }

  /** The simplest first, and none whose constraints plainly fail. */
  List<Template> templates(State state) {
    if (state.templates == null) {
      List<Template> templates = new ArrayList<>();
      Site site = state.site;
      for (int alternative = site.isNullable() && !state.tail ? Site.NULL : 0;
          alternative < site.alternatives();
          alternative++) {
        addTemplates(state, new ArrayList<>(List.of((long) alternative)), 0, templates);
      }
      state.templates = templates;
    }
    return state.templates;
  }

  private void addTemplates(
      State state, List<Long> choices, int fromField, List<Template> templates) {
    int alternative = choices.get(0).intValue();
    boolean hasFields = alternative != Site.NULL && state.site.type() instanceof DataType;
    List<Site> fields = hasFields ? state.site.fields(alternative) : List.of();
    for (int f = fromField; f < fields.size(); f++) {
      if (chosen.test(fields.get(f))) {
        for (long value : fields.get(f).window().values()) {
          choices.add(value);
          addTemplates(state, choices, f + 1, templates);
          choices.remove(choices.size() - 1);
        }
        return;
      }
    }
    if (++drafts > MAX_TEMPLATES) {
      throw new TargetException(
          ("The type of %s unfolds into more than 40,000 different cases, which is the limit. Lower"
                  + " the depth in its scope, or give its aliases fewer different arguments.")
              .formatted(state.site));
    }
    Draft draft = new Draft();
    Sym value = draft.alternative(state.site, choices);
    Constrainer constrainer = new Constrainer(draft.query);
    constrainer.constrain(value, state.condition);
    if (!draft.query.isRefuted()) {
      List<Term> attributes =
          state.attributes.stream().map(one -> constrainer.describe(value, one)).toList();
      int size = state.site.ownSize(alternative);
      int[] encoded = choices.stream().mapToInt(Long::intValue).toArray();
      templates.add(
          new Template(
              encoded, size, hasFields ? size : 0, draft.slots(), draft.query, attributes));
    }
  }

  /** A template in the making. */
  private final class Draft {
    private record Opening(Hole hole, boolean tail, boolean entersRecursion, int root) {}

    final Query query = new Query();
    private final List<Opening> openings = new ArrayList<>();
    int rootIndex;

    Sym alternative(Site site, List<Long> choices) {
      int alternative = choices.get(0).intValue();
      if (alternative == Site.NULL) {
        return Sym.NULL;
      } else if (site.type() instanceof ContainerType) {
        if (alternative == Site.NIL) {
          return Items.of(List.of(), false);
        }
        Sym.Member head = new Sym.Member(Logic.TRUE, part(site.inner(), false));
        return new Items(List.of(head), false, open(site, true, false));
      } else if (!(site.type() instanceof DataType)) {
        return leaf(site);
      }
      List<Sym> fields = new ArrayList<>();
      int next = 1;
      for (Site field : site.fields(alternative)) {
        fields.add(
            chosen.test(field) ? Query.constant(field, choices.get(next++)) : part(field, false));
      }
      return Sym.Data.of(site.constructor(alternative), fields);
    }

    Sym part(Site site, boolean entered) {
      boolean entersRecursion = entered || site.entersRecursion();
      if (site.isChoice()) {
        return open(site, false, entersRecursion);
      } else if (site.type() instanceof DataType) {
        List<Sym> fields = new ArrayList<>();
        site.fields(0).forEach(field -> fields.add(part(field, entersRecursion)));
        return Sym.Data.of(site.constructor(0), fields);
      }
      return leaf(site);
    }

    List<Slot> slots() {
      List<Slot> slots = new ArrayList<>();
      for (Opening opening : openings) {
        Hole hole = opening.hole();
        State state =
            new State(
                hole.site(),
                opening.tail(),
                generaliser.generalise(hole.conditions()),
                List.copyOf(hole.attributes().keySet()));
        slots.add(
            new Slot(
                states.computeIfAbsent(state, key -> key),
                List.copyOf(hole.attributes().values()),
                opening.entersRecursion(),
                opening.root()));
      }
      return slots;
    }

    private Sym leaf(Site site) {
      return site.type() instanceof ScalarType
          ? query.newScalar(site, Logic.TRUE)
          : Sym.Special.OPAQUE;
    }

    private Sym.Hidden open(Site site, boolean tail, boolean entersRecursion) {
      Hole hole = new Hole(site);
      openings.add(new Opening(hole, tail, entersRecursion, rootIndex));
      return hole.value();
    }
  }
}
