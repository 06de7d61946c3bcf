package io.jqwiktarget.engine.internal.regex;

import static io.jqwiktarget.engine.internal.regex.DecisionDiagrams.FALSE;
import static io.jqwiktarget.engine.internal.regex.DecisionDiagrams.TRUE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a pattern asks of the rest of a string, once some of it is read. That is a boolean formula,
 * as look-aheads ask several things at once. Its variables say that the string ends here, or that a
 * given code point and a given remainder of the pattern follow.
 */
final class Derivatives {
  private static final int ENDS_HERE = 0;

  /** In place of the previous code point, at the start. */
  private static final long NOTHING = -1;

  /** What is left to match: a node, less the parts or rounds that are done, and then more. */
  private static final class Remainder {
    final RegexNode node;
    final int done;
    final @Nullable Remainder then;

    Remainder(RegexNode node, int done, @Nullable Remainder then) {
      this.node = node;
      this.done = done;
      this.then = then;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Remainder that
          && node == that.node
          && done == that.done
          && then == that.then;
    }

    @Override
    public int hashCode() {
      return 31 * (31 * System.identityHashCode(node) + System.identityHashCode(then)) + done;
    }
  }

  private final DecisionDiagrams formulas = new DecisionDiagrams();
  private final Map<Remainder, Remainder> remainders = new HashMap<>();
  private final Map<Remainder, Integer> variables = new HashMap<>();
  private final Remainder end = new Remainder(RegexNode.EMPTY, 0, null);

  /** By variable. Each but the first starts with one code point. */
  private final List<Remainder> meanings = new ArrayList<>(List.of(end));

  private final Map<Long, Map<Integer, Integer>> derived = new HashMap<>();

  /** What a pattern asks of a whole string. */
  int of(RegexNode pattern) {
    return begin(pattern, 0, formulas.variable(ENDS_HERE), end, NOTHING);
  }

  /** What a formula asks of the rest, after one more code point. */
  int after(int formula, long codePoint) {
    Map<Integer, Integer> done = derived.computeIfAbsent(codePoint, key -> new HashMap<>());
    return formulas.substitute(formula, variable -> step(meanings.get(variable), codePoint), done);
  }

  boolean holdsAtEnd(int formula) {
    return formulas.evaluate(formula, variable -> variable == ENDS_HERE);
  }

  private int step(Remainder meaning, long codePoint) {
    return meaning.node instanceof RegexNode.CodePoint one && one.members().contains(codePoint)
        ? resume(meaning.then, codePoint)
        : FALSE;
  }

  /** A null remainder is the end of a look-ahead, which any text may follow. */
  private int resume(@Nullable Remainder rest, long previous) {
    if (rest == null) {
      return TRUE;
    } else if (rest == end) {
      return formulas.variable(ENDS_HERE);
    }
    return begin(rest.node, rest.done, resume(rest.then, previous), rest.then, previous);
  }

  /**
   * What is asked where a node is to match next.
   *
   * @param ifEmpty what is asked if the node reads nothing
   * @param rest what is left after the node, if it reads something
   */
  private int begin(
      RegexNode node, int done, int ifEmpty, @Nullable Remainder rest, long previous) {
    if (node instanceof RegexNode.CodePoint) {
      return variable(remainder(node, 0, rest));
    } else if (node instanceof RegexNode.InOrder sequence) {
      return beginParts(sequence, done, ifEmpty, rest, previous);
    } else if (node instanceof RegexNode.Repeat repeat) {
      return beginRound(repeat, done, ifEmpty, rest, previous);
    } else if (node instanceof RegexNode.Ahead ahead) {
      int found = begin(ahead.body(), 0, TRUE, null, previous);
      return formulas.choose(
          found, ahead.wanted() ? ifEmpty : FALSE, ahead.wanted() ? FALSE : ifEmpty);
    } else if (node instanceof RegexNode.Behind behind) {
      return behind.members().contains(previous) == behind.wanted() ? ifEmpty : FALSE;
    }
    int any = FALSE;
    for (RegexNode option : ((RegexNode.OneOf) node).parts()) {
      any = formulas.or(any, begin(option, 0, ifEmpty, rest, previous));
    }
    return any;
  }

  private int beginParts(
      RegexNode.InOrder sequence, int done, int ifEmpty, @Nullable Remainder rest, long previous) {
    if (done == sequence.parts().size()) {
      return ifEmpty;
    }
    RegexNode first = sequence.parts().get(done);
    int skipped =
        first.canBeEmpty() ? beginParts(sequence, done + 1, ifEmpty, rest, previous) : FALSE;
    return begin(first, 0, skipped, remainder(sequence, done + 1, rest), previous);
  }

  private int beginRound(
      RegexNode.Repeat repeat, int done, int ifEmpty, @Nullable Remainder rest, long previous) {
    if (done == repeat.max()) {
      return ifEmpty;
    }
    int counted =
        repeat.max() == RegexNode.Repeat.UNBOUNDED ? Math.min(done + 1, repeat.min()) : done + 1;
    // In Java, a round that reads nothing ends the loop, however many rounds are due.
    int round = begin(repeat.body(), 0, ifEmpty, remainder(repeat, counted, rest), previous);
    return done >= repeat.min() ? formulas.or(ifEmpty, round) : round;
  }

  private Remainder remainder(RegexNode node, int done, @Nullable Remainder then) {
    Remainder fresh = new Remainder(node, done, then);
    Remainder known = remainders.putIfAbsent(fresh, fresh);
    return known == null ? fresh : known;
  }

  private int variable(Remainder meaning) {
    Integer known = variables.putIfAbsent(meaning, meanings.size());
    if (known == null) {
      meanings.add(meaning);
    }
    return formulas.variable(known == null ? meanings.size() - 1 : known);
  }
}
