package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.function.Consumer;

/** Strings of {@code length} balanced brackets. */
record Brackets(int length) implements Enumerable<String> {
  private static final String SPECS =
      """
      measure closes(Nil, open)        = open == 0
      measure closes(Cons(c, t), open) =
        c == '(' ? closes(t, open + 1) : c == ')' && open > 0 && closes(t, open - 1)
      """;

  @Override
  public RefinedType<String> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(length))
        .type("len(v) == " + length + " && closes(v, 0)", String.class);
  }

  @Override
  public void byHand(Consumer<String> sink) {
    extend(new char[length], 0, 0, sink);
  }

  private void extend(char[] text, int at, int open, Consumer<String> sink) {
    if (open < 0 || open > length - at) {
      return;
    }
    if (at == length) {
      sink.accept(new String(text));
      return;
    }
    text[at] = '(';
    extend(text, at + 1, open + 1, sink);
    text[at] = ')';
    extend(text, at + 1, open - 1, sink);
  }
}
