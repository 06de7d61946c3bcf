package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Strings with {@code each} of a, b and c, and no letter twice in a row. */
record Rotas(int each) implements Enumerable<String> {
  private static final String SPECS =
      """
      measure changes(Nil, last)        = true
      measure changes(Cons(c, t), last) = 'a' <= c <= 'c' && c != last && changes(t, c)
      measure times(Nil, x)        = 0
      measure times(Cons(c, t), x) = (c == x ? 1 : 0) + times(t, x)
      type Rota(n) = {v |
        len(v) == 3 * n && changes(v, 'a' - 1) && times(v, 'a') == n && times(v, 'b') == n}
      """;

  @Override
  public RefinedType<String> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(3 * each))
        .type("Rota(" + each + ")", String.class);
  }

  @Override
  public void byHand(Consumer<String> sink) {
    extend(new char[3 * each], 0, new int[3], sink);
  }

  private void extend(char[] text, int at, int[] used, Consumer<String> sink) {
    if (at == text.length) {
      sink.accept(new String(text));
      return;
    }
    for (char letter = 'a'; letter <= 'c'; letter++) {
      if (used[letter - 'a'] < each && (at == 0 || text[at - 1] != letter)) {
        text[at] = letter;
        used[letter - 'a']++;
        extend(text, at + 1, used, sink);
        used[letter - 'a']--;
      }
    }
  }
}
