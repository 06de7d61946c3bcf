package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOrder;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;

/**
 * The paper's query: all shapes up to a size at once, with a variable for each choice, and each
 * constraint guarded by the choices that lead to it.
 */
final class Unfolding {
  final Goal goal;
  final Query query = new Query();
  final List<Sym> values = new ArrayList<>();
  final Term size;

  private final int maxParts;
  private final List<Term> counted = new ArrayList<>();
  private int parts;
  private boolean whole = true;

  private Unfolding(Goal goal, int maxSize, int maxParts, boolean loose) {
    this.goal = goal;
    this.maxParts = maxParts;
    List<Term> sizes = new ArrayList<>();
    for (Site root : goal.roots()) {
      int bound = root.bounds().size().orElse(Integer.MAX_VALUE);
      values.add(unfold(root, 0, Math.min(maxSize, bound), Logic.TRUE));
      sizes.add(IntegerTerms.sum(counted));
      query.add(Logic.lessOrEqual(IntegerTerms.sum(counted), IntegerTerms.of(bound)), null);
      counted.clear();
    }
    size = IntegerTerms.sum(sizes);
    goal.constrain(query, values);
    if (loose) {
      query.closeWindowsLoosely();
    } else {
      query.closeWindows();
    }
  }

  /** Holds every value up to a size, and perhaps larger ones. */
  static Unfolding of(Goal goal, int maxSize, int maxParts) {
    return SearchLimits.withStackFor(maxSize, () -> new Unfolding(goal, maxSize, maxParts, false));
  }

  /** For telling which shapes are barren. It may hold values that the scope does not. */
  static Unfolding loosely(Goal goal, int maxSize, int maxParts) {
    return SearchLimits.withStackFor(maxSize, () -> new Unfolding(goal, maxSize, maxParts, true));
  }

  /** Whether the size cut nothing off, so that it holds every value in scope. */
  boolean isWhole() {
    return whole;
  }

  void addTo(Solver solver) {
    solver.start(query.formulas());
    query.variables().forEach(solver::declare);
  }

  /** A value that is there where the guard holds, and whose size is at most the room. */
  private Sym unfold(Site site, int inherited, int room, Term guard) {
    if (++parts > maxParts) {
      throw new TargetException(
          ("Unfolding %s for the reference mode takes more than %s parts, which is the limit. Lower"
                  + " the depth or the size in the scope, or use the default mode.")
              .formatted(site.path().split("[.\\[]", 2)[0], maxParts));
    }
    int nesting = site.nesting(inherited);
    Term isNull = site.isNullable() ? query.newChoice(site + " is null") : Logic.FALSE;
    Term present = Logic.and(guard, Logic.not(isNull));
    Sym value;
    if (site.type() instanceof ScalarType) {
      value = query.newScalar(site, present);
    } else if (site.type() instanceof ContainerType container) {
      value = unfoldElements(site, container, nesting, room, present);
    } else {
      value =
          site.type() instanceof DataType
              ? unfoldConstructors(site, nesting, room, present)
              : Sym.Special.OPAQUE;
    }
    return site.isNullable() ? new Sym.Maybe(isNull, value) : value;
  }

  private Sym unfoldElements(Site site, ContainerType type, int nesting, int room, Term guard) {
    List<Sym.Member> members = new ArrayList<>();
    Term has = Logic.TRUE;
    whole &= site.maxLength() <= room;
    for (int i = 1; i <= Math.min(site.maxLength(), room); i++) {
      has = Logic.and(has, query.newChoice(site + " has " + i));
      Term present = Logic.and(guard, has);
      counted.add(IntegerTerms.indicator(present));
      members.add(new Sym.Member(has, unfold(site.inner(), nesting, room - i, present)));
    }
    SymbolicSequence items = new SymbolicSequence(members, site.isKeyed(), null);
    if (site.isKeyed()) {
      query.add(
          Logic.implies(
              guard, SymbolicOrder.ascending(items, type.kind() == ContainerType.Kind.MAP)),
          null);
    }
    return items;
  }

  private Sym unfoldConstructors(Site site, int nesting, int room, Term guard) {
    List<Integer> open = new ArrayList<>();
    for (int c = 0; c < site.alternatives(); c++) {
      if (site.ownSize(c) <= Math.min(nesting, room)) {
        open.add(c);
      } else {
        whole &= site.ownSize(c) > nesting;
      }
    }
    List<Sym.Variant> variants = new ArrayList<>();
    Term unchosen = Logic.TRUE;
    for (int c : open) {
      boolean last = variants.size() == open.size() - 1;
      Term choice = last ? Logic.TRUE : query.newChoice(site + " is " + site.constructor(c).name());
      Term chosen = Logic.and(unchosen, choice);
      unchosen = Logic.and(unchosen, Logic.not(choice));
      Term present = Logic.and(guard, chosen);
      int own = site.ownSize(c);
      counted.add(own == 0 ? IntegerTerms.ZERO : IntegerTerms.indicator(present));
      List<Sym> fields = new ArrayList<>();
      for (Site field : site.fields(c)) {
        fields.add(unfold(field, nesting - own, room - own, present));
      }
      variants.add(new Sym.Variant(chosen, site.constructor(c), fields));
    }
    query.add(Logic.not(Logic.and(guard, unchosen)), null);
    return variants.isEmpty() ? Sym.Special.NOTHING : new Sym.Data(variants);
  }
}
