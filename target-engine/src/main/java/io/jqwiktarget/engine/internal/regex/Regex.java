package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A pattern of {@code java.util.regex}, as the generator sees it. It is thread-safe. */
public final class Regex {
  public static final Domain ALL_CHARACTERS = Domain.range(0, Character.MAX_VALUE);

  /** A spec is typed anew for each method, and some automata take long to build. */
  private static final Map<String, Regex> REMEMBERED = new ConcurrentHashMap<>();

  private static final int MAX_REMEMBERED = 32;
  private static final int MAX_STATE_PAIRS = 50_000;
  private static final int NARROW_COUNT = 16;
  private static final Domain HIGH_SURROGATES =
      Domain.range(Character.MIN_HIGH_SURROGATE, Character.MAX_HIGH_SURROGATE);
  private static final Domain WHOLE_CHARACTERS =
      Domain.range(0, Character.MIN_SURROGATE - 1)
          .union(Domain.range(Character.MAX_SURROGATE + 1, Character.MAX_VALUE));

  private final boolean isExact;
  private final Domain stated;
  private final boolean hasOnlyStatedCharacters;
  private final CodePointAutomaton automaton;
  private final Dfa withoutPairs;
  private final Map<Domain, Domain> lengths = new HashMap<>();
  private @Nullable Dfa withPairs;

  private Regex(RegexParser.Parsed parsed) {
    Domain characters = Domain.EMPTY;
    boolean allStated = parsed.isExact();
    for (Domain members : parsed.classes()) {
      characters = characters.union(statedBy(members));
      allStated &= statedBy(members).equals(members);
    }
    hasOnlyStatedCharacters = allStated;
    stated = characters;
    isExact = parsed.isExact();
    try {
      automaton = new CodePointAutomaton(parsed.root());
    } catch (StackOverflowError tooManyAtOnce) {
      throw new AutomatonTooLarge();
    }
    withoutPairs = automaton.withoutPairs();
  }

  /**
   * Builds a pattern's automaton. Where that is too large, it leaves wide counts to the matcher.
   *
   * @throws AutomatonTooLarge if it is too large even so
   */
  public static Regex of(Pattern pattern) {
    if (REMEMBERED.size() > MAX_REMEMBERED) {
      REMEMBERED.clear();
    }
    return REMEMBERED.computeIfAbsent(pattern.pattern(), Regex::build);
  }

  private static Regex build(String pattern) {
    try {
      return new Regex(RegexParser.parse(pattern, Integer.MAX_VALUE));
    } catch (AutomatonTooLarge tooLarge) {
      return new Regex(RegexParser.parse(pattern, NARROW_COUNT));
    }
  }

  /** Whether the automaton accepts the matches alone. If not, it accepts them and more. */
  public boolean isExact() {
    return isExact;
  }

  /** The characters that the pattern names. */
  public Domain statedCharacters() {
    return stated;
  }

  /** Whether no match has any other character. */
  public boolean hasOnlyStatedCharacters() {
    return hasOnlyStatedCharacters;
  }

  /** An automaton that is right for all strings of these characters. */
  public synchronized Dfa automaton(Domain characters) {
    if (characters.intersection(HIGH_SURROGATES).isEmpty()) {
      return withoutPairs;
    } else if (withPairs == null) {
      withPairs = automaton.withPairs();
    }
    return withPairs;
  }

  /** The lengths that a match of these characters may have. */
  public synchronized Domain lengths(Domain characters) {
    return lengths.computeIfAbsent(characters, key -> WordLengths.of(automaton(key), key));
  }

  /** Whether it is certain that no string matches both. */
  public boolean excludes(Regex other) {
    record States(int own, int others) {}

    Dfa own = automaton(ALL_CHARACTERS);
    Dfa others = other.automaton(ALL_CHARACTERS);
    Deque<States> open = new ArrayDeque<>(List.of(new States(Dfa.START, Dfa.START)));
    Set<States> seen = new HashSet<>(open);
    while (!open.isEmpty()) {
      States at = open.remove();
      if (seen.size() > MAX_STATE_PAIRS
          || (own.isAccepting(at.own) && others.isAccepting(at.others))) {
        return false;
      }
      long letter = 0;
      while (letter <= Character.MAX_VALUE) {
        States next = new States(own.next(at.own, letter), others.next(at.others, letter));
        if (next.own != Dfa.REJECT && next.others != Dfa.REJECT && seen.add(next)) {
          open.add(next);
        }
        long last = Math.min(own.endOfRange(at.own, letter), others.endOfRange(at.others, letter));
        letter = Math.min(last, Character.MAX_VALUE) + 1;
      }
    }
    return true;
  }

  /** The lengths of matches that have no surrogates but those that the pattern names. */
  public Domain usualLengths() {
    return lengths(WHOLE_CHARACTERS.union(stated));
  }

  /**
   * A class such as {@code .} or {@code [^,]} names nothing, as the scope's letters fit it. One
   * that forbids them, as {@code \W} does, stands for what it leaves of printable ASCII.
   */
  private static Domain statedBy(Domain members) {
    if (members.contains(Character.MAX_CODE_POINT)) {
      if (members.contains('a')) {
        return Domain.EMPTY;
      } else if (!members.within(' ', '~').isEmpty()) {
        return members.within(' ', '~');
      }
    }
    Domain whole = members.intersection(WHOLE_CHARACTERS);
    return whole.isEmpty() ? halves(members) : whole;
  }

  private static Domain halves(Domain members) {
    Domain halves = members.within(0, Character.MAX_VALUE);
    Domain paired = members.intersection(CharacterClasses.SUPPLEMENTARY);
    for (int range = 0; range < paired.ranges(); range++) {
      char[] first = Character.toChars((int) paired.from(range));
      char[] last = Character.toChars((int) paired.to(range));
      Domain lows =
          first[0] == last[0]
              ? Domain.range(first[1], last[1])
              : Domain.range(Character.MIN_LOW_SURROGATE, Character.MAX_LOW_SURROGATE);
      halves = halves.union(Domain.range(first[0], last[0])).union(lows);
    }
    return halves;
  }
}
