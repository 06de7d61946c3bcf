package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.symbolic.Sym.Data;
import io.jqwiktarget.engine.internal.symbolic.Sym.Maybe;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Variant;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;

/** The canonical order of values, as formulas. Opaque parts take no part in it. */
public final class SymbolicOrder {
  private SymbolicOrder() {}

  /** That a set's elements, or a map's keys, ascend. Each set then has just one sequence. */
  public static Term ascending(SymbolicSequence items, boolean byKey) {
    List<Term> steps = new ArrayList<>();
    for (int i = 1; i < items.size(); i++) {
      Sym a = byKey ? key(items.item(i - 1)) : items.item(i - 1);
      Sym b = byKey ? key(items.item(i)) : items.item(i);
      steps.add(Logic.implies(items.has(i), before(a, b, Logic.FALSE)));
    }
    return Logic.and(steps);
  }

  static Sym key(Sym entry) {
    return entry instanceof Data data ? data.variants().get(0).fields().get(0) : entry;
  }

  /** That one value comes first, or that they are equal and the tie holds. */
  private static Term before(Sym a, Sym b, Term tie) {
    if (a instanceof Maybe || b instanceof Maybe) {
      Term present = before(Syms.present(a), Syms.present(b), tie);
      return Logic.choose(
          Syms.isNull(a),
          Logic.implies(Syms.isNull(b), tie),
          Logic.and(Logic.not(Syms.isNull(b)), present));
    } else if (a instanceof Scalar x && b instanceof Scalar y) {
      return before(x.term(), y.term(), tie);
    } else if (a instanceof Data x && b instanceof Data y) {
      List<Term> cases = new ArrayList<>();
      for (Variant first : x.variants()) {
        for (Variant second : y.variants()) {
          cases.add(Logic.and(List.of(first.guard(), second.guard(), before(first, second, tie))));
        }
      }
      return Logic.or(cases);
    } else if (a instanceof SymbolicSequence x && b instanceof SymbolicSequence y) {
      Term rest = tie;
      for (int i = Math.max(x.size(), y.size()) - 1; i >= 0; i--) {
        Term both = Logic.and(y.has(i), before(x.item(i), y.item(i), rest));
        rest = Logic.choose(x.has(i), both, Logic.or(y.has(i), tie));
      }
      return rest;
    }
    return tie;
  }

  private static Term before(Variant a, Variant b, Term tie) {
    if (a.constructor().index() != b.constructor().index()) {
      return Logic.of(a.constructor().index() < b.constructor().index());
    }
    Term rest = tie;
    for (int i = a.fields().size() - 1; i >= 0; i--) {
      rest = before(a.fields().get(i), b.fields().get(i), rest);
    }
    return rest;
  }

  private static Term before(Term a, Term b, Term tie) {
    Term less = a.isFormula() ? Logic.and(Logic.not(a), b) : Logic.less(a, b);
    if (tie == Logic.FALSE) {
      return less;
    }
    Term atMost = a.isFormula() ? Logic.implies(a, b) : Logic.lessOrEqual(a, b);
    return Logic.and(atMost, Logic.or(less, tie));
  }
}
