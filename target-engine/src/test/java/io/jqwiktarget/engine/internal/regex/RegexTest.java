package io.jqwiktarget.engine.internal.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import io.jqwiktarget.engine.internal.term.Dfa;
import io.jqwiktarget.engine.internal.term.Domain;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds automata against {@code java.util.regex}. For a longer hunt, raise -Dpatterns.cases. */
class RegexTest {
  private static final List<String> ALPHABETS =
      List.of("abA1", "a\n\rb", "a- \u00e9", "a\ud83d\ude00\u0301");

  @Test
  void randomPatternsAcceptWhatJavaMatches() {
    RandomPatterns patterns = new RandomPatterns(Long.getLong("patterns.seed", 1));
    int cases = Integer.getInteger("patterns.cases", 150);
    List<Pattern> tooLarge = new ArrayList<>();
    int exact = 0;
    int matches = 0;
    for (int i = 0; i < cases; i++) {
      Pattern pattern = patterns.next();
      Regex regex;
      try {
        regex = Regex.of(pattern);
      } catch (AutomatonTooLarge refused) {
        tooLarge.add(pattern);
        continue;
      }
      exact += regex.isExact() ? 1 : 0;
      for (String alphabet : ALPHABETS) {
        matches += compare(pattern, regex, alphabet, 4);
      }
    }
    assertThat(tooLarge).hasSizeLessThanOrEqualTo(cases / 1000);
    assertThat(exact).isBetween(cases / 2, cases - 1);
    assertThat(matches).isGreaterThan(10 * cases);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "^(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?!.*\\s).{4,64}$",
        "((?!ab).)*",
        "(?:^|a){2}",
        "(a|ab)(b|)*?1?",
        "(?x) a+ # letters\n \\d{1, 2} \\ ",
        "(?<word>[ab]++)1{2}{3}",
        "(?i)A(?-i)A|b"
      })
  void theseAreExact(String text) {
    Pattern pattern = Pattern.compile(text);
    Regex regex = Regex.of(pattern);

    assertThat(regex.isExact()).isTrue();
    assertThat(compare(pattern, regex, "abA1 ", 5)).isPositive();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\\P{L}",
        "[^\\p{Lu}\\d]",
        "(?U)\\W",
        "\\H",
        ".",
        "(?iu)k",
        "(?iu)\\x{10400}",
        "[^\u00e9]"
      })
  void aClassHoldsJavasCodePoints(String text) {
    Pattern pattern = Pattern.compile(text);
    Dfa dfa = Regex.of(pattern).automaton(Domain.range(0, Character.MAX_VALUE));

    for (int codePoint = 0; codePoint < 0x20000; codePoint += codePoint < 0x3100 ? 1 : 7) {
      String one = Character.toString(codePoint);
      if (accepts(dfa, one) != pattern.matcher(one).matches()) {
        fail("%s on U+%x", text, codePoint);
      }
    }
  }

  @Test
  void aBackReferenceIsNarrowedByItsGroup() {
    Regex regex = regex("([ab]{2})-\\1");
    Dfa dfa = regex.automaton(regex.statedCharacters());

    assertThat(regex.isExact()).isFalse();
    assertThat(RandomPatterns.strings("ab-", 6)).filteredOn(text -> accepts(dfa, text)).hasSize(16);
  }

  @Test
  void aBackReferenceMayMatchHalfOfAPair() {
    Pattern pattern = Pattern.compile("(?:(.)\\1){2}");

    assertThat(compare(pattern, Regex.of(pattern), "a\ud83d\ude00", 4)).isPositive();
  }

  @Test
  void knowsTheLengthsOfMatches() {
    assertThat(regex("\\d{3}|\\d{5,7}").usualLengths())
        .isEqualTo(Domain.range(3, 3).union(Domain.range(5, 7)));
    assertThat(regex(".+@.+").usualLengths()).isEqualTo(Domain.range(3, Long.MAX_VALUE));
    assertThat(regex("\\x{1F600}{2}").usualLengths()).isEqualTo(Domain.range(4, 4));
    assertThat(regex("a+|b").lengths(Domain.range('b', 'z'))).isEqualTo(Domain.range(1, 1));
    assertThat(regex("(?=a)b.*").usualLengths()).isEqualTo(Domain.EMPTY);
  }

  @Test
  void statesTheClassesThatItAsksFor() {
    assertThat(regex("[A-C]-.[^,](?!\\s)").statedCharacters().values())
        .containsExactly('-', 'A', 'B', 'C');
    assertThat(regex("[^ -z]").statedCharacters().values()).containsExactly('{', '|', '}', '~');
  }

  @ParameterizedTest
  @ValueSource(strings = {"[ab]*a[ab]{20}", "a{50000}"})
  void anAutomatonHasALimit(String text) {
    assertThatThrownBy(() -> regex(text)).isInstanceOf(AutomatonTooLarge.class);
  }

  @Test
  void wideCountsAreLeftToTheMatcherPastTheLimit() {
    Pattern pattern = Pattern.compile("(?=.{1,254}$)[ab]{1,254}(-[ab]{1,200})+");
    Regex regex = Regex.of(pattern);

    assertThat(regex.isExact()).isFalse();
    assertThat(compare(pattern, regex, "ab-", 5)).isPositive();
  }

  private static Regex regex(String text) {
    return Regex.of(Pattern.compile(text));
  }

  /** Gives the number of matches. */
  private static int compare(Pattern pattern, Regex regex, String alphabet, int longest) {
    Domain characters =
        alphabet.chars().mapToObj(c -> Domain.range(c, c)).reduce(Domain.EMPTY, Domain::union);
    Dfa dfa = regex.automaton(characters);
    Domain lengths = regex.lengths(characters);
    int matches = 0;
    for (String text : RandomPatterns.strings(alphabet, longest)) {
      boolean expected = pattern.matcher(text).matches();
      boolean accepted = accepts(dfa, text) && lengths.contains(text.length());
      if (expected ? !accepted : accepted && regex.isExact()) {
        fail("/%s/ on %s: Java says %s", pattern, text.chars().boxed().toList(), expected);
      }
      matches += expected ? 1 : 0;
    }
    return matches;
  }

  private static boolean accepts(Dfa dfa, String text) {
    int state = Dfa.START;
    for (char letter : text.toCharArray()) {
      state = dfa.next(state, letter);
    }
    return dfa.isAccepting(state);
  }
}
