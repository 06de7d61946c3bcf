package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** Finds the lengths of the words that an automaton accepts. */
final class WordLengths {
  /** No generated string is longer. */
  private static final int LONGEST_TRIED = 2_000;

  /** Lengths with more gaps, such as the even ones, are not worth listing. */
  private static final int MAX_RANGES = 16;

  private WordLengths() {}

  /** Every length of a word over these characters, and perhaps more from some length on. */
  static Domain of(Dfa dfa, Domain characters) {
    Map<Integer, int[]> successors = new HashMap<>();
    Domain lengths = Domain.EMPTY;
    BitSet reached = new BitSet();
    reached.set(Dfa.START);
    for (int length = 0; !reached.isEmpty(); length++) {
      BitSet next = new BitSet();
      boolean accepts = false;
      for (int state = reached.nextSetBit(0); state >= 0; state = reached.nextSetBit(state + 1)) {
        accepts |= dfa.isAccepting(state);
        for (int target : successors.computeIfAbsent(state, from -> from(from, dfa, characters))) {
          next.set(target);
        }
      }
      boolean settled = next.equals(reached);
      if (settled && !accepts) {
        break;
      } else if (settled || length > LONGEST_TRIED || lengths.ranges() == MAX_RANGES) {
        return lengths.union(Domain.range(length, Long.MAX_VALUE));
      }
      lengths = accepts ? lengths.union(Domain.range(length, length)) : lengths;
      reached = next;
    }
    return lengths;
  }

  private static int[] from(int state, Dfa dfa, Domain characters) {
    BitSet targets = new BitSet();
    for (int range = 0; range < characters.ranges(); range++) {
      dfa.addSuccessors(state, characters.from(range), characters.to(range), targets);
    }
    return targets.stream().toArray();
  }
}
