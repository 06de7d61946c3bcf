package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.regex.PatternAlphabet.Run;
import io.jqwiktarget.engine.internal.term.Dfa;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A pattern's deterministic automaton. It reads code points, as Java's matcher does. */
final class CodePointAutomaton {
  private static final int PAIRS_PER_HIGH = 1024;

  private final PatternAlphabet alphabet;

  /** By state, then by letter. */
  private final List<int[]> targets = new ArrayList<>();

  private final BitSet accepting = new BitSet();

  CodePointAutomaton(RegexNode pattern) {
    alphabet = new PatternAlphabet(pattern);
    Derivatives derivatives = new Derivatives();
    List<Integer> formulas = new ArrayList<>(List.of(derivatives.of(pattern)));
    Map<Integer, Integer> states = new HashMap<>(Map.of(formulas.get(0), Dfa.START));
    states.put(DecisionDiagrams.FALSE, Dfa.REJECT);
    for (int state = 0; state < formulas.size(); state++) {
      if (state == AutomatonTooLarge.MAX_STATES) {
        throw new AutomatonTooLarge();
      }
      accepting.set(state, derivatives.holdsAtEnd(formulas.get(state)));
      int[] row = new int[alphabet.size()];
      for (int letter = 0; letter < row.length; letter++) {
        int next = derivatives.after(formulas.get(state), alphabet.example(letter));
        Integer known = states.putIfAbsent(next, formulas.size());
        row[letter] = known == null ? formulas.size() : known;
        if (known == null) {
          formulas.add(next);
        }
      }
      targets.add(row);
    }
  }

  /** The automaton over chars, for strings in which no two chars make a surrogate pair. */
  Dfa withoutPairs() {
    Dfa.Builder dfa = states();
    List<Run> chars = alphabet.runs(0, Character.MAX_VALUE);
    for (int state = 0; state < targets.size(); state++) {
      addRuns(dfa, state, state, chars);
    }
    return dfa.build();
  }

  /**
   * The automaton over chars, for any string. After a high surrogate it waits for the next char.
   */
  Dfa withPairs() {
    return new Pairing().build();
  }

  private Dfa.Builder states() {
    Dfa.Builder dfa = new Dfa.Builder();
    for (int state = 0; state < targets.size(); state++) {
      dfa.addState(accepting.get(state));
    }
    return dfa;
  }

  /** Lets a state of the new automaton go where one of this automaton does. */
  private void addRuns(Dfa.Builder dfa, int from, int like, List<Run> runs) {
    int[] row = targets.get(like);
    for (int i = 0; i < runs.size(); i++) {
      Run run = runs.get(i);
      while (i + 1 < runs.size() && row[runs.get(i + 1).letter()] == row[run.letter()]) {
        i++;
      }
      if (row[run.letter()] != Dfa.REJECT) {
        dfa.addTransition(from, run.first(), runs.get(i).last(), row[run.letter()]);
      }
    }
  }

  private final class Pairing {
    private final Dfa.Builder dfa = states();
    private final List<Run> below = alphabet.runs(0, Character.MIN_HIGH_SURROGATE - 1);
    private final List<Run> lows =
        alphabet.runs(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
    private final List<Run> above =
        alphabet.runs(Character.MAX_LOW_SURROGATE + 1, Character.MAX_VALUE);

    /** The high surrogates. The letter of such a run is an index of the kinds. */
    private final List<Run> highs = new ArrayList<>();

    private final List<HighKind> kinds = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<Waiting, Integer> numbers = new HashMap<>();

    /** The letter that a high surrogate is alone, and those that it makes with each low one. */
    private record HighKind(int alone, List<Run> paired) {}

    /** A state that has read a high surrogate, and cannot tell yet which code point that is. */
    private record Waiting(int state, int kind) {}

    Dfa build() {
      for (char high = Character.MIN_HIGH_SURROGATE; high <= Character.MAX_HIGH_SURROGATE; high++) {
        addHigh(high);
      }
      for (int state = 0; state < targets.size(); state++) {
        addRuns(dfa, state, state, lows);
        addAllButLows(state, state);
      }
      for (int i = 0; i < waiting.size(); i++) {
        Waiting one = waiting.get(i);
        addRuns(dfa, targets.size() + i, one.state(), kinds.get(one.kind()).paired());
        if (ifAlone(one) != Dfa.REJECT) {
          addAllButLows(targets.size() + i, ifAlone(one));
        }
      }
      return dfa.build();
    }

    private void addHigh(char high) {
      long first = Character.toCodePoint(high, Character.MIN_LOW_SURROGATE);
      long shift = first - Character.MIN_LOW_SURROGATE;
      List<Run> paired = new ArrayList<>();
      for (Run run : alphabet.runs(first, first + PAIRS_PER_HIGH - 1)) {
        paired.add(new Run(run.first() - shift, run.last() - shift, run.letter()));
      }
      HighKind kind = new HighKind(alphabet.runs(high, high).get(0).letter(), paired);
      if (!kinds.contains(kind)) {
        kinds.add(kind);
      }
      int index = kinds.indexOf(kind);
      boolean goesOn = !highs.isEmpty() && highs.get(highs.size() - 1).letter() == index;
      highs.add(new Run(goesOn ? highs.remove(highs.size() - 1).first() : high, high, index));
    }

    private void addAllButLows(int from, int like) {
      addRuns(dfa, from, like, below);
      addRuns(dfa, from, like, above);
      for (Run run : highs) {
        dfa.addTransition(from, run.first(), run.last(), numberOf(new Waiting(like, run.letter())));
      }
    }

    private int numberOf(Waiting one) {
      return numbers.computeIfAbsent(
          one,
          key -> {
            waiting.add(one);
            return dfa.addState(ifAlone(one) != Dfa.REJECT && accepting.get(ifAlone(one)));
          });
    }

    private int ifAlone(Waiting one) {
      return targets.get(one.state())[kinds.get(one.kind()).alone()];
    }
  }
}
