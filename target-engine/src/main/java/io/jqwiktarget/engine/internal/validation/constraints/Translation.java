package io.jqwiktarget.engine.internal.validation.constraints;

import io.jqwiktarget.engine.internal.regex.AutomatonTooLarge;
import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a constraint says, in the spec language.
 *
 * @param clauses refinements of {@code v} that hold for every valid value but null
 * @param isExact whether they hold for no other. If not, the validator has the last word.
 * @param lengths the lengths that it leaves, to tell whether two constraints clash
 * @param numbers the same for numbers, on a scale that all constraints of one value share
 * @param pattern the same for texts, as a pattern that they all match
 */
public record Translation(
    List<String> clauses,
    boolean isExact,
    Domain lengths,
    Domain numbers,
    @Nullable String pattern) {
  /** For a constraint that is left to the validator. */
  static final Translation NONE = of().inexact();

  static Translation of(String... clauses) {
    return new Translation(List.of(clauses), true, Domain.LONG, Domain.LONG, null);
  }

  Translation and(Translation other) {
    return new Translation(
        Stream.concat(clauses.stream(), other.clauses.stream()).distinct().toList(),
        isExact && other.isExact,
        lengths.intersection(other.lengths),
        numbers.intersection(other.numbers),
        pattern != null ? pattern : other.pattern);
  }

  Translation inexact() {
    return new Translation(clauses, false, lengths, numbers, pattern);
  }

  Translation withLengths(Domain left) {
    return new Translation(clauses, isExact, left, numbers, pattern);
  }

  Translation withNumbers(Domain left) {
    return new Translation(clauses, isExact, lengths, left, pattern);
  }

  Translation withPattern(String matched) {
    return new Translation(clauses, isExact, lengths, numbers, matched);
  }

  /** Whether it is plain that no value but null meets both. */
  public boolean clashesWith(Translation other) {
    return lengths.intersection(other.lengths).isEmpty()
        || numbers.intersection(other.numbers).isEmpty()
        || (pattern != null && other.pattern != null && areDisjoint(pattern, other.pattern));
  }

  private static boolean areDisjoint(String one, String other) {
    try {
      return Regex.of(Pattern.compile(one)).excludes(Regex.of(Pattern.compile(other)));
    } catch (AutomatonTooLarge unknown) {
      return false;
    }
  }
}
