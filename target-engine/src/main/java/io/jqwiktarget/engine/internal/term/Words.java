package io.jqwiktarget.engine.internal.term;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Makes formulas which say that integer terms spell a word that an automaton accepts. */
public final class Words {
  private Words() {}

  public static Term accepts(Dfa dfa, List<Term> letters) {
    int state = Dfa.START;
    int known = 0;
    for (; known < letters.size() && letters.get(known).isConstant(); known++) {
      state = dfa.next(state, letters.get(known).constant);
    }
    return known == letters.size() || state == Dfa.REJECT
        ? Logic.of(dfa.isAccepting(state))
        : new Acceptance(
            dfa, state, letters.subList(known, letters.size()).toArray(Term.NO_ARGUMENTS));
  }

  /** The same, where each letter counts only if its formula in {@code present} holds. */
  public static Term accepts(Dfa dfa, List<Term> letters, List<Term> present) {
    return present.stream().allMatch(guard -> guard == Logic.TRUE)
        ? accepts(dfa, letters)
        : unroll(dfa, Dfa.START, letters, present);
  }

  /** The same formula in comparisons alone, for a solver that knows no automata. */
  public static Term unroll(Acceptance formula) {
    List<Term> letters = List.of(formula.arguments);
    return unroll(
        formula.dfa(), formula.state(), letters, Collections.nCopies(letters.size(), Logic.TRUE));
  }

  /** From the end backwards, one formula for each state at each place: it accepts what is left. */
  private static Term unroll(Dfa dfa, int start, List<Term> letters, List<Term> present) {
    List<BitSet> reached = new ArrayList<>(List.of(new BitSet()));
    reached.get(0).set(start);
    for (int i = 0; i < letters.size(); i++) {
      Term letter = letters.get(i);
      BitSet next = present.get(i) == Logic.TRUE ? new BitSet() : (BitSet) reached.get(i).clone();
      reached.get(i).stream()
          .forEach(state -> dfa.addSuccessors(state, letter.low, letter.high, next));
      reached.add(next);
    }
    Map<Integer, Term> rest = new HashMap<>();
    for (int state : reached.get(letters.size()).stream().toArray()) {
      rest.put(state, Logic.of(dfa.isAccepting(state)));
    }
    for (int i = letters.size() - 1; i >= 0; i--) {
      Map<Domain, Term> tests = new HashMap<>();
      Map<Integer, Term> here = new HashMap<>();
      for (int state : reached.get(i).stream().toArray()) {
        Term read = step(dfa, state, letters.get(i), rest, tests);
        here.put(state, Logic.choose(present.get(i), read, rest.getOrDefault(state, Logic.FALSE)));
      }
      rest = here;
    }
    return rest.getOrDefault(start, Logic.FALSE);
  }

  private static Term step(
      Dfa dfa, int state, Term letter, Map<Integer, Term> rest, Map<Domain, Term> tests) {
    Map<Term, Domain.Builder> lettersTo = new LinkedHashMap<>();
    for (long from = letter.low, to; ; from = to + 1) {
      to = Math.min(letter.high, dfa.endOfRange(state, from));
      Term after = rest.getOrDefault(dfa.next(state, from), Logic.FALSE);
      if (after != Logic.FALSE) {
        lettersTo.computeIfAbsent(after, key -> new Domain.Builder()).add(from, to);
      }
      if (to == letter.high) {
        break;
      }
    }
    List<Term> ways = new ArrayList<>();
    lettersTo.forEach(
        (after, those) ->
            ways.add(
                Logic.and(
                    tests.computeIfAbsent(those.build(), domain -> Logic.member(letter, domain)),
                    after)));
    return Logic.or(ways);
  }
}
