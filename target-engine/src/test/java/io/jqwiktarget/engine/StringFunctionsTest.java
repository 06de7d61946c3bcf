package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.regex.RandomPatterns;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Generated strings against the JDK's own methods. */
class StringFunctionsTest {
  private static final String CHARACTERS = "aA1 \n";
  private static final Bounds SMALL = Bounds.DEFAULT.withDepth(3).withChars(CHARACTERS);
  private static final Target TARGET = Target.create();
  private static final Target WHOLE = TARGET.bounds(Bounds.DEFAULT.withWholeRanges());

  record Two(String whole, String part) {}

  @Test
  void randomPatternsAndTheirNegationsGiveWhatJavaMatches() {
    RandomPatterns patterns = new RandomPatterns(Long.getLong("patterns.seed", 1));
    for (int i = 0; i < Integer.getInteger("patterns.specs", 24); i++) {
      Pattern pattern = patterns.next();
      // A property brings hundreds of characters into scope.
      if (!pattern.pattern().matches("(?s).*(\\\\[pP]|\\(\\?U).*")) {
        boolean wanted = i % 3 != 0;
        agrees(
            (i % 4 == 0 ? TARGET.referenceMode() : TARGET)
                .bounds(SMALL.withDepth(i % 4 == 0 ? 1 : 2)),
            (wanted ? "" : "!") + matches(pattern.pattern()),
            text -> pattern.matcher(text).matches() == wanted,
            i % 4 == 0 ? 1 : 2);
      }
    }
  }

  @Test
  void theOtherMethodsAgreeWithJava() {
    Target target = TARGET.bounds(SMALL);

    agrees(target, "v.isBlank()", String::isBlank, 3);
    agrees(target, "!v.isBlank()", text -> !text.isBlank(), 3);
    agrees(target, "v.startsWith(\"a\\n\")", text -> text.startsWith("a\n"), 3);
    agrees(
        target,
        "v.endsWith(\"aa\") || v.contains('1')",
        text -> text.endsWith("aa") || text.contains("1"),
        3);
    agrees(
        target,
        "v.contains(\"A\") && !v.contains(\"AA\")",
        text -> text.contains("A") && !text.contains("AA"),
        3);
  }

  @Test
  void aTextMayBeAnotherValue() {
    Bounds bounds = Bounds.DEFAULT.withDepth(2).withChars("ab");
    for (Target target : List.of(TARGET.bounds(bounds), TARGET.bounds(bounds).referenceMode())) {
      agreesOnPairs(target, "v.whole.startsWith(v.part)", String::startsWith);
      agreesOnPairs(target, "v.whole.endsWith(v.part)", String::endsWith);
      agreesOnPairs(target, "!v.whole.contains(v.part)", (whole, part) -> !whole.contains(part));
    }
    agreesOnPairs(TARGET.bounds(bounds), "v.whole.matches(v.part)", String::matches);
  }

  @Test
  void anAmbiguousPatternGivesEachStringOnce() {
    assertThat(list(TARGET, matches("(a|a*)(a?){2}"))).containsExactly("", "a", "aa", "aaa");
  }

  @Test
  void aMatchMayBeLongerThanTheShortestByTheDefaultDepth() {
    assertThat(list(TARGET, matches("x{10,}")))
        .extracting(String::length)
        .containsExactly(10, 11, 12, 13);
    assertThat(list(TARGET.bounds(Bounds.DEFAULT.withDepth(11)), matches("x{10,}"))).hasSize(2);
    assertThat(list(TARGET, "v.startsWith(\"http://\")")).contains("http://", "http://abc");
  }

  @Test
  void classesAreStatedRanges() {
    assertThat(list(TARGET, matches("[0-9]"))).containsExactlyInAnyOrder("0", "1", "8", "9");
    assertThat(list(TARGET, matches("[A-C]{2}-[01]"))).hasSize(18).doesNotHaveDuplicates();
    assertThat(WHOLE.type(matches("[0-9a-f]{4}"), String.class).count()).isEqualTo(65_536);
    assertThat(WHOLE.type(matches("x{1,40}"), String.class).count()).isEqualTo(40);
  }

  @Test
  void aSupplementaryCharacterIsOneToAPattern() {
    assertThat(list(WHOLE, matches("[\\x{1F600}-\\x{1F602}]")))
        .containsExactlyInAnyOrder("\ud83d\ude00", "\ud83d\ude01", "\ud83d\ude02");
  }

  @Test
  void drawsMeetAPasswordRule() {
    String rule = "(?=.*[a-z])(?=.*[A-Z])(?=.*\\d)(?=.*[!?])\\S{8,20}";
    List<String> draws = TARGET.type(matches(rule), String.class).sample(200, 1);

    assertThat(draws).allMatch(Pattern.compile(rule).asMatchPredicate());
    assertThat(draws).extracting(String::length).contains(8, 20);
    assertThat(Set.copyOf(draws)).hasSizeGreaterThan(150);
  }

  @Test
  void aBackReferenceIsARuleThatTheRestNarrows() {
    TestReport report = TARGET.type(matches("([ab]{3})-\\1"), String.class).test(text -> true);

    assertThat(report.inputs()).isEqualTo(8);
    assertThat(report.gaps().toString()).contains("56 candidates were rejected");
  }

  @Test
  void nullMatchesNothing() {
    assertThat(TARGET.type("!v.matches(\"a\")", String.class).check(null).holds()).isFalse();
  }

  @Test
  void aUsersOwnMeasureKeepsItsName() {
    Target target = TARGET.specs("predicate matches(s, n) = len(s) == n");

    assertThat(list(target, "matches(v, 1) && v.matches(\"[ab]*\")")).containsExactly("a", "b");
  }

  @Test
  void faultsAreShownWhereTheyStand() {
    assertThatThrownBy(() -> list(TARGET, matches("[a")))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("^^^^", "not a regular expression: Unclosed character class");
    assertThatThrownBy(() -> list(TARGET, matches("a{30000}")))
        .hasMessageContainingAll("^^^^", "more than 20,000 states");
    assertThatThrownBy(() -> list(TARGET, "v.startsWith(1)")).hasMessageContaining("a string");
    assertThatThrownBy(() -> list(TARGET, "len(v) <= 3 && " + matches("[a-z]{5}")))
        .hasMessageContainingAll("contradictory", "len(v) <= 3", "[a-z]{5}");
  }

  /** Each input is valid and comes once, and each valid string of the small universe is one. */
  private static void agrees(Target target, String spec, Predicate<String> isValid, int longest) {
    List<String> inputs = new ArrayList<>();
    List<String> expected =
        RandomPatterns.strings(CHARACTERS, longest).stream().filter(isValid).toList();
    try {
      inputs = list(target, spec);
    } catch (TargetException none) {
      assertThat(none).as(spec).hasMessageContaining("nothing was tested");
    }
    assertThat(inputs).as(spec).doesNotHaveDuplicates().allMatch(isValid);
    assertThat(expected).as(spec).allMatch(Set.copyOf(inputs)::contains);
  }

  private static void agreesOnPairs(
      Target target, String spec, BiPredicate<String, String> isValid) {
    List<String> all = RandomPatterns.strings("ab", 2);
    List<Two> expected = new ArrayList<>();
    all.forEach(whole -> all.forEach(part -> expected.add(new Two(whole, part))));
    expected.removeIf(two -> !isValid.test(two.whole(), two.part()));

    try (Stream<Two> values = target.type(spec, Two.class).stream()) {
      assertThat(values).as(spec).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static List<String> list(Target target, String spec) {
    try (Stream<String> values = target.type(spec, String.class).stream()) {
      return values.toList();
    }
  }

  private static String matches(String regex) {
    return regex
        .chars()
        .mapToObj(c -> c == '\\' ? "\\\\" : c == '\n' ? "\\n" : Character.toString(c))
        .collect(Collectors.joining("", "v.matches(\"", "\")"));
  }
}
