package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.regex.Pattern;

/** {@code s.isBlank()}. Of all whitespace, it brings the space into scope. */
final class IsBlankFunction extends StringMethod {
  IsBlankFunction() {
    super("isBlank()");
  }

  @Override
  public Expr type(CallSite call) {
    // Spelled out, as a property would be looked up for every code point there is.
    StringBuilder whitespace = new StringBuilder();
    for (int character = 0; character <= Character.MAX_VALUE; character++) {
      if (Character.isWhitespace(character)) {
        whitespace.append((char) character);
      }
    }
    Regex blank = Regex.of(Pattern.compile("[" + whitespace + "]*"));
    return call.compute(
        Sorts.BOOLEAN,
        new PatternMatch(blank, String::isBlank, Domain.range(' ', ' ')),
        call.value(0));
  }
}
