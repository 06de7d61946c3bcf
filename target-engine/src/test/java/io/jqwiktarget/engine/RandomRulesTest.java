package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Random formulas over Java rules and measures of a tree, each against the same in plain Java. */
class RandomRulesTest {
  private static final int CASES = Integer.getInteger("differential.cases", 200) / 5;

  private static final String MEASURES =
      """
      measure size(Leaf) = 0
      measure size(Fork(l, _, r)) = size(l) + 1 + size(r)
      measure odds(Leaf) = 0
      measure odds(Fork(l, k, r)) = odds(l) + (RandomRulesTest.isOdd(k) ? 1 : 0) + odds(r)
      measure leans(Leaf) = false
      measure leans(Fork(l, _, r)) = l.height() > r.height() || leans(l) || leans(r)
      type Even = Leaf | Fork(Even, {v | !RandomRulesTest.isOdd(v)}, Even)
      """;

  sealed interface Tree {
    default int height() {
      return this instanceof Fork fork ? 1 + Math.max(fork.left.height(), fork.right.height()) : 0;
    }

    default List<Fork> forks() {
      return this instanceof Fork fork
          ? Stream.of(fork.left.forks(), List.of(fork), fork.right.forks())
              .flatMap(List::stream)
              .toList()
          : List.of();
    }

    default int least() {
      return forks().stream().mapToInt(Fork::key).min().orElseThrow();
    }
  }

  record Leaf() implements Tree {}

  record Fork(Tree left, int key, Tree right) implements Tree {}

  /** The test throws where the text is undefined. */
  private record Formula(String text, Predicate<Tree> test) {
    boolean holds(Tree tree) {
      try {
        return test.test(tree);
      } catch (RuntimeException undefined) {
        return false;
      }
    }
  }

  private static final List<Formula> ATOMS =
      List.of(
          new Formula("size(v) > 1", t -> t.forks().size() > 1),
          new Formula("v.key == 1", t -> ((Fork) t).key() == 1),
          new Formula("v.height() == size(v)", t -> t.height() == t.forks().size()),
          new Formula("v.least() > 0", t -> t.least() > 0),
          new Formula("v.left.least() < v.key", t -> ((Fork) t).left().least() < ((Fork) t).key()),
          new Formula(
              "odds(v) == 1",
              t -> t.forks().stream().filter(fork -> isOdd(fork.key())).count() == 1),
          new Formula(
              "leans(v)",
              t ->
                  t.forks().stream()
                      .anyMatch(fork -> fork.left().height() > fork.right().height())));

  private final Random random = new Random(Long.getLong("differential.seed", 1));

  static boolean isOdd(int n) {
    return n % 2 != 0;
  }

  private Formula formula(int depth) {
    if (depth == 0) {
      return ATOMS.get(random.nextInt(ATOMS.size()));
    }
    Formula a = formula(depth - 1);
    Formula b = formula(random.nextInt(depth));
    Formula c = formula(0);
    return switch (random.nextInt(6)) {
      case 0 -> new Formula("!(%s)".formatted(a.text), a.test.negate());
      case 1 -> new Formula("(%s) && (%s)".formatted(a.text, b.text), a.test.and(b.test));
      case 2 -> new Formula("(%s) || (%s)".formatted(a.text, b.text), a.test.or(b.test));
      case 3 -> new Formula("(%s) => (%s)".formatted(a.text, b.text), a.test.negate().or(b.test));
      case 4 ->
          new Formula(
              "(%s) <=> (%s)".formatted(a.text, b.text), t -> a.test.test(t) == b.test.test(t));
      default ->
          new Formula(
              "(%s) ? (%s) : (%s)".formatted(a.text, b.text, c.text),
              t -> (a.test.test(t) ? b : c).test.test(t));
    };
  }

  @Test
  void noInputIsLostRepeatedOrInvalid() {
    Target target =
        Target.create().specs(MEASURES).bounds(Bounds.DEFAULT.withSize(3).withWindow(0, 2));
    List<Tree> all = target.type("_", Tree.class).stream().toList();
    assertThat(all).hasSize(1 + 3 + 2 * 9 + 5 * 27);
    int compared = 0;
    for (int i = 0; i < CASES; i++) {
      Formula formula = formula(random.nextInt(4));
      boolean even = i % 4 == 0;
      String spec = "{v: %s | %s}".formatted(even ? "Even" : "_", formula.text);
      List<Tree> valid =
          all.stream()
              .filter(formula::holds)
              .filter(t -> !even || t.forks().stream().noneMatch(fork -> isOdd(fork.key())))
              .toList();
      if (!valid.isEmpty()) {
        assertThat((i % 8 == 1 ? target.referenceMode() : target).type(spec, Tree.class).stream())
            .as(spec)
            .containsExactlyInAnyOrderElementsOf(valid);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(CASES / 2);
  }
}
