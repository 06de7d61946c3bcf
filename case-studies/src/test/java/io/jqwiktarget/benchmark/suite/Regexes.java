package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.function.Consumer;

/** Regular expressions of {@code n} symbols over two letters, with no star right under a star. */
record Regexes(int n) implements Enumerable<Regexes.Regex> {
  enum Letter {
    A,
    B
  }

  sealed interface Regex {}

  record Symbol(Letter letter) implements Regex {}

  record Star(Regex body) implements Regex {}

  record Then(Regex first, Regex second) implements Regex {}

  record Or(Regex first, Regex second) implements Regex {}

  private static final List<Letter> LETTERS = List.of(Letter.values());
  private static final String SPECS =
      """
      type Tidy = Symbol | Star({v: Tidy | !(v instanceof Star)}) | Then(Tidy, Tidy) | Or(Tidy, Tidy)
      measure symbols(Symbol(_))  = 1
      measure symbols(Star(r))    = 1 + symbols(r)
      measure symbols(Then(a, b)) = 1 + symbols(a) + symbols(b)
      measure symbols(Or(a, b))   = 1 + symbols(a) + symbols(b)
      """;

  @Override
  public RefinedType<Regex> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n))
        .type("{v: Tidy | symbols(v) == " + n + "}", Regex.class);
  }

  @Override
  public void byHand(Consumer<Regex> sink) {
    regexes(n, true, sink);
  }

  private static void regexes(int symbols, boolean mayBeStar, Consumer<Regex> sink) {
    if (symbols == 1) {
      LETTERS.forEach(letter -> sink.accept(new Symbol(letter)));
      return;
    }
    if (mayBeStar) {
      regexes(symbols - 1, false, body -> sink.accept(new Star(body)));
    }
    for (int inFirst = 1; inFirst < symbols - 1; inFirst++) {
      int inSecond = symbols - 1 - inFirst;
      regexes(inFirst, true, a -> regexes(inSecond, true, b -> sink.accept(new Then(a, b))));
      regexes(inFirst, true, a -> regexes(inSecond, true, b -> sink.accept(new Or(a, b))));
    }
  }
}
