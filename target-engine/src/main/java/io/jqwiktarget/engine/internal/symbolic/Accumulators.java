package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Measure;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds the measures whose calls multiply. One such as {@code in ? f(t, b + x) : f(t, b - x)} is
 * called with twice as many terms at each element, though they have few values between them. Called
 * for each value instead, it unfolds into an automaton.
 */
final class Accumulators {
  private static final int MAX_TERMS = 8;
  private static final int MAX_VALUES = 64;

  private final Map<CallKey, Integer> termsBySubject = new HashMap<>();
  private final Set<Measure> multiplying = new HashSet<>();

  /** Notes a new call. Gives the position of an argument to take value by value, or else -1. */
  int argumentToSplit(Measure measure, List<Sym> arguments) {
    for (int i = 1; i < arguments.size(); i++) {
      if (arguments.get(i) instanceof Sym.Scalar scalar && isSmallCompound(scalar.term())) {
        CallKey subject = new CallKey(measure, arguments.subList(0, 1));
        if (termsBySubject.merge(subject, 1, Integer::sum) > MAX_TERMS) {
          multiplying.add(measure);
        }
        return multiplying.contains(measure) ? i : -1;
      }
    }
    return -1;
  }

  private static boolean isSmallCompound(Term term) {
    return term.arity() > 0
        && term.low() == (int) term.low()
        && term.high() < term.low() + MAX_VALUES;
  }
}
