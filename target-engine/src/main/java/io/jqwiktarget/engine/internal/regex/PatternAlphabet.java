package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** All code points, sorted into letters. A pattern cannot tell two of one letter apart. */
final class PatternAlphabet {
  /** Consecutive code points of one letter. */
  record Run(long first, long last, int letter) {}

  private final List<Run> runs = new ArrayList<>();
  private final List<Long> least = new ArrayList<>();

  PatternAlphabet(RegexNode pattern) {
    Set<Domain> classes = new LinkedHashSet<>();
    collect(pattern, classes);
    TreeSet<Long> cuts = new TreeSet<>(Set.of(CharacterClasses.ALL.max() + 1));
    for (Domain members : classes) {
      for (int range = 0; range < members.ranges(); range++) {
        cuts.add(members.from(range));
        cuts.add(members.to(range) + 1);
      }
    }
    Map<BitSet, Integer> letters = new HashMap<>();
    long first = 0;
    for (long cut : cuts.tailSet(1L)) {
      Integer known = letters.putIfAbsent(holding(first, classes), least.size());
      runs.add(new Run(first, cut - 1, known == null ? least.size() : known));
      if (known == null) {
        least.add(first);
      }
      first = cut;
    }
  }

  int size() {
    return least.size();
  }

  /** The least code point of a letter. */
  long example(int letter) {
    return least.get(letter);
  }

  /** The letters of some code points, ascending. */
  List<Run> runs(long first, long last) {
    List<Run> within = new ArrayList<>();
    for (Run run : runs) {
      if (run.last() >= first && run.first() <= last) {
        within.add(new Run(Math.max(first, run.first()), Math.min(last, run.last()), run.letter()));
      }
    }
    return within;
  }

  private static BitSet holding(long codePoint, Set<Domain> classes) {
    BitSet holding = new BitSet();
    int index = 0;
    for (Domain members : classes) {
      holding.set(index++, members.contains(codePoint));
    }
    return holding;
  }

  private static void collect(RegexNode node, Set<Domain> classes) {
    if (node instanceof RegexNode.CodePoint one) {
      classes.add(one.members());
    } else if (node instanceof RegexNode.Behind behind) {
      classes.add(behind.members());
    }
    for (RegexNode part : node.parts()) {
      collect(part, classes);
    }
  }
}
