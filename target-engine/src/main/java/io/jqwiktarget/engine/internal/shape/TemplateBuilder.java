package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Constrainer;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Hole;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** A template in the making: a value with holes, and its constraints. */
final class TemplateBuilder {
  private record Opening(Hole hole, boolean tail, boolean entersRecursion, int root) {}

  private final Query query = new Query();
  private final List<Opening> openings = new ArrayList<>();

  /** The choices of shape before the first hole, and after each. */
  private final List<List<Integer>> choices = new ArrayList<>(List.of(new ArrayList<>()));

  private final List<Term> attributes = new ArrayList<>();
  private int rootIndex;
  private int size;
  private int nesting;
  private boolean takesRoom;

  /** A goal's roots, some scalars among which are known. */
  TemplateBuilder(Goal goal, Map<Site, Long> known) {
    List<Sym> values = new ArrayList<>();
    for (Site site : goal.roots()) {
      Long number = known.get(site);
      values.add(number == null ? part(site, false) : Query.constant(site, number));
      rootIndex++;
    }
    goal.constrain(query, values);
  }

  /** One alternative of a state. What is not decided is a variable or a hole. */
  TemplateBuilder(TreeState state, int alternative, FieldChoices decided) {
    choose(alternative);
    size = state.site.ownSize(alternative);
    takesRoom = size > 0 && state.site.type() instanceof ContainerType;
    nesting = takesRoom ? 0 : size;
    Sym value = alternative(state.site, alternative, decided);
    Constrainer constrainer = new Constrainer(query);
    constrainer.constrain(value, state.condition);
    if (!isRefuted()) {
      state.attributes.forEach(one -> attributes.add(constrainer.describe(value, one)));
    }
  }

  /** Whether its constraints plainly fail. */
  boolean isRefuted() {
    return query.isRefuted();
  }

  /** Takes the way from a hole, and whether that is a container's tail, to its state. */
  ShapeTemplate finish(BiFunction<Hole, Boolean, TreeState> states) {
    List<TemplateSlot> slots = new ArrayList<>();
    for (Opening opening : openings) {
      slots.add(
          new TemplateSlot(
              states.apply(opening.hole(), opening.tail()),
              List.copyOf(opening.hole().attributes().values()),
              opening.entersRecursion(),
              opening.root()));
    }
    int[][] runs = new int[choices.size()][];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = choices.get(i).stream().mapToInt(Integer::intValue).toArray();
    }
    return new ShapeTemplate(runs, size, nesting, takesRoom, slots, query, attributes);
  }

  private Sym alternative(Site site, int alternative, FieldChoices decided) {
    if (alternative == Site.NULL) {
      return Sym.NULL;
    } else if (site.type() instanceof ContainerType) {
      if (alternative == Site.NIL) {
        return SymbolicSequence.of(List.of(), false);
      }
      Sym.Member head = new Sym.Member(Logic.TRUE, part(site.inner(), false));
      return new SymbolicSequence(List.of(head), false, open(site, true, false));
    } else if (!(site.type() instanceof DataType)) {
      return leaf(site);
    }
    for (Site field : site.fields(alternative)) {
      Long value = field.isStructural() ? decided.get(field, FieldChoices.ITSELF) : null;
      if (value != null) {
        choose(value.intValue());
      }
    }
    List<Sym> fields = new ArrayList<>();
    for (Site field : site.fields(alternative)) {
      fields.add(field(field, decided));
    }
    return Sym.Data.of(site.constructor(alternative), fields);
  }

  private Sym field(Site field, FieldChoices decided) {
    Long value = decided.get(field, FieldChoices.ITSELF);
    if (value != null && field.type() instanceof ScalarType) {
      return Query.constant(field, value);
    } else if (value == null || value == FieldChoices.ROLLED) {
      return part(field, false);
    }
    List<Sym.Member> members = new ArrayList<>();
    for (int i = 0; i < value; i++) {
      choose(Site.CONS);
      Long element = decided.get(field, i);
      members.add(
          new Sym.Member(
              Logic.TRUE,
              element == null
                  ? part(field.inner(), false)
                  : Query.constant(field.inner(), element)));
    }
    choose(Site.NIL);
    size += members.size();
    return new SymbolicSequence(
        members, false, value > FieldChoices.MAX_UNROLLED ? open(field, true, false) : null);
  }

  private Sym part(Site site, boolean entered) {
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

  private Sym leaf(Site site) {
    return site.type() instanceof ScalarType
        ? query.newScalar(site, Logic.TRUE)
        : Sym.Special.OPAQUE;
  }

  private Sym.Hidden open(Site site, boolean tail, boolean entersRecursion) {
    Hole hole = new Hole(site);
    openings.add(new Opening(hole, tail, entersRecursion, rootIndex));
    choices.add(new ArrayList<>());
    return hole.value();
  }

  private void choose(int choice) {
    choices.get(choices.size() - 1).add(choice);
  }
}
