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
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** A template in the making: a value with holes, and its constraints. */
final class TemplateBuilder {
  private static final int NARROW = 64;
  private static final int MAX_SETTINGS = 4096;

  private record Opening(Hole hole, boolean tail, boolean entersRecursion, int root) {}

  /** A scalar that is yet to be decided, with its number among those of the template. */
  record OpenScalar(Site site, int index, Var variable) {}

  private final Detail detail;
  private final boolean isOfGoal;
  private final boolean tail;
  private final FieldChoices decided;
  private final Query query = new Query();
  private final List<Site> sites;
  private final List<Sym> values = new ArrayList<>();
  private final List<Opening> openings = new ArrayList<>();

  /** The choices of shape before the first hole, and after each. */
  private final List<List<Integer>> choices = new ArrayList<>(List.of(new ArrayList<>()));

  private final List<Term> attributes = new ArrayList<>();
  private final List<Var> computed = new ArrayList<>();
  private @Nullable OpenScalar firstOpen;
  private int openScalars;
  private @Nullable TemplateConstraints constraints;
  private int scalars;
  private long settings = 1;
  private int size;
  private int nesting;
  private boolean takesRoom;

  /** A goal's roots. */
  TemplateBuilder(Goal goal, Detail detail, FieldChoices decided) {
    this.detail = detail;
    this.decided = decided;
    isOfGoal = true;
    tail = false;
    sites = goal.roots();
    for (Site site : sites) {
      values.add(part(site, false));
    }
    goal.constrain(query, values);
  }

  /** One alternative of a state. What is not decided is a variable or a hole. */
  TemplateBuilder(TreeState state, int alternative, Detail detail, FieldChoices decided) {
    this.detail = detail;
    this.decided = decided;
    isOfGoal = false;
    tail = state.tail;
    sites = List.of(state.site);
    choose(alternative);
    size = state.site.ownSize(alternative);
    takesRoom = size > 0 && state.site.type() instanceof ContainerType;
    nesting = takesRoom ? 0 : size;
    Sym value = alternative(state.site, alternative);
    values.add(value);
    Constrainer constrainer = new Constrainer(query);
    constrainer.constrain(value, state.condition);
    if (!isRefuted() && openScalars <= 1) {
      state.attributes.forEach(one -> attributes.add(constrainer.describe(value, one)));
    }
  }

  List<Site> sites() {
    return sites;
  }

  @Nullable OpenScalar firstOpenScalar() {
    return firstOpen;
  }

  /** The values of an open scalar that no clause on it alone rules out, the simplest first. */
  long[] candidates(OpenScalar open) {
    Domain domain = open.variable().domain();
    for (Term clause : Terms.conjuncts(query.formulas())) {
      domain = Terms.bounded(domain, open.variable(), clause);
    }
    long origin = open.site().origin();
    return Arrays.stream(domain.values())
        .boxed()
        .sorted(
            Comparator.comparingLong((Long value) -> Math.abs(value - origin))
                .thenComparing(Comparator.reverseOrder()))
        .mapToLong(Long::longValue)
        .toArray();
  }

  /**
   * Whether it says all that the spec does, and each variable of its own is a field that equations
   * compute from its slots alone.
   */
  boolean isExact() {
    Set<Var> equated = new HashSet<>();
    for (Query.Equation equation : query.equations()) {
      equated.add(equation.field());
      if (!Collections.disjoint(Terms.variables(equation.value()), computed)) {
        return false;
      }
    }
    return !query.isApproximate() && equated.containsAll(computed);
  }

  /**
   * Whether it serves for every value of its open scalar, as a node of a search tree does for every
   * key: that is its only one, and no clause does more than bound it.
   */
  boolean servesEachValue(OpenScalar open) {
    if (detail != Detail.VALUES || openScalars > 1 || !isExact()) {
      return false;
    }
    Var variable = open.variable();
    List<Term> others = Terms.conjuncts(query.formulas());
    others.removeIf(clause -> !Terms.bounded(Domain.LONG, variable, clause).equals(Domain.LONG));
    return !Terms.partsFirst(others, Term::isConstant).contains(variable);
  }

  /** The terms that its templates keep between them, once it has one. */
  int terms() {
    return constraints == null ? 0 : constraints.terms();
  }

  /** Whether its constraints plainly fail. */
  boolean isRefuted() {
    return query.isRefuted();
  }

  /**
   * Makes a template. Those of one draft share their constraints.
   *
   * @param number the value of the open scalar, if there is one
   * @param states the way from a hole, and whether that is a container's tail, to its state
   */
  ShapeTemplate finish(int id, long number, BiFunction<Hole, Boolean, TreeState> states) {
    List<TemplateSlot> slots = new ArrayList<>();
    for (Opening opening : openings) {
      slots.add(
          new TemplateSlot(
              states.apply(opening.hole(), opening.tail()),
              List.copyOf(opening.hole().attributes().values()),
              opening.entersRecursion(),
              opening.root()));
    }
    // A table of values reads shapes off its fragments.
    int[][] runs = new int[choices.size()][];
    for (int i = 0; i < runs.length; i++) {
      runs[i] = new int[detail == Detail.SHAPES ? choices.get(i).size() : 0];
      Arrays.setAll(runs[i], choices.get(i)::get);
    }
    if (constraints == null) {
      constraints =
          new TemplateConstraints(
              query, attributes, slots, computed, firstOpen == null ? null : firstOpen.variable());
    }
    return new ShapeTemplate(
        new Fragment(id, sites, values, tail),
        runs,
        size,
        nesting,
        takesRoom,
        slots,
        constraints,
        number);
  }

  private Sym alternative(Site site, int alternative) {
    if (alternative == Site.NULL) {
      return Sym.NULL;
    } else if (site.type() instanceof ContainerType) {
      if (alternative == Site.NIL) {
        return SymbolicSequence.of(List.of(), false);
      } else if (site.isKeyed()) {
        // Nothing here makes the keys ascend.
        query.approximate();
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
      fields.add(field(field));
    }
    return Sym.Data.of(site.constructor(alternative), fields);
  }

  private Sym field(Site field) {
    Long value = decided.get(field, FieldChoices.ITSELF);
    if (value != null && field.type() instanceof ScalarType) {
      return Query.constant(field, value);
    } else if (value == null || value == FieldChoices.ROLLED) {
      return part(field, false);
    }
    List<Sym.Member> members = new ArrayList<>();
    for (int i = 0; i < value; i++) {
      choose(Site.CONS);
      members.add(new Sym.Member(Logic.TRUE, part(field.inner(), false)));
    }
    choose(Site.NIL);
    size += members.size();
    return new SymbolicSequence(
        members, false, value > FieldChoices.MAX_UNROLLED ? open(field, true, false) : null);
  }

  private Sym part(Site site, boolean entered) {
    boolean entersRecursion = entered || site.entersRecursion();
    // As a hole, a scalar that the spec never reads does not multiply the templates around it.
    boolean apart = detail == Detail.VALUES && site.type() instanceof ScalarType && !site.isRead();
    if (site.isChoice() || apart) {
      return open(site, false, entersRecursion);
    } else if (site.type() instanceof DataType) {
      List<Sym> fields = new ArrayList<>();
      site.fields(0).forEach(field -> fields.add(part(field, entersRecursion)));
      return Sym.Data.of(site.constructor(0), fields);
    }
    return leaf(site);
  }

  private Sym leaf(Site site) {
    if (!(site.type() instanceof ScalarType)) {
      // Functions and sampled fields are numbered within the whole shape.
      if (!isOfGoal) {
        query.approximate();
      }
      return Sym.Special.OPAQUE;
    }
    int index = scalars++;
    long width = site.window().size();
    boolean narrow =
        detail != Detail.SHAPES
            && (detail == Detail.VALUES || site.isRead())
            && !site.isComputable()
            && width <= NARROW
            && settings * width <= MAX_SETTINGS;
    settings *= narrow ? Math.max(1, width) : 1;
    Long value = narrow ? decided.get(site, index) : null;
    if (value != null) {
      return Query.constant(site, value);
    }
    Sym scalar = query.newScalar(site, Logic.TRUE);
    Var variable = query.variables().get(query.variables().size() - 1);
    if (site.isComputable()) {
      computed.add(variable);
    } else if (!narrow) {
      query.approximate();
    } else if (openScalars++ == 0) {
      firstOpen = new OpenScalar(site, index, variable);
    }
    return scalar;
  }

  private Sym.Hidden open(Site site, boolean tail, boolean entersRecursion) {
    Hole hole = new Hole(site, openings.size(), detail == Detail.VALUES);
    openings.add(new Opening(hole, tail, entersRecursion, values.size()));
    choices.add(new ArrayList<>());
    return hole.value();
  }

  private void choose(int choice) {
    choices.get(choices.size() - 1).add(choice);
  }
}
