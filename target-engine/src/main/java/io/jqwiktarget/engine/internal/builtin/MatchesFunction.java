package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ConcreteMeaning;
import io.jqwiktarget.engine.internal.check.Undefined;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.regex.AutomatonTooLarge;
import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;

/**
 * {@code s.matches(regex)}. Where no automaton can express the pattern, one that accepts more
 * narrows the search, and the match is a rule on finished values.
 */
final class MatchesFunction extends StringMethod {
  /** For a pattern that is not written out. */
  private static final ConcreteMeaning OF_ANY_PATTERN = MatchesFunction::matchesOperand;

  MatchesFunction() {
    super("matches(regex)");
  }

  @Override
  public Expr type(CallSite call) {
    Expr subject = call.value(0);
    Expr argument = text(call, 1);
    String written = literal(argument);
    if (written == null) {
      return call.compute(Sorts.BOOLEAN, OF_ANY_PATTERN, subject, argument);
    }
    Pattern pattern;
    Regex regex;
    try {
      pattern = Pattern.compile(written);
      regex = Regex.of(pattern);
    } catch (PatternSyntaxException illegal) {
      throw argument
          .span()
          .error("This is not a regular expression: " + illegal.getDescription() + ".");
    } catch (AutomatonTooLarge tooLarge) {
      throw argument.span().error(AutomatonTooLarge.ADVICE);
    }
    Predicate<String> inJava = pattern.asMatchPredicate();
    if (regex.isExact()) {
      return call.compute(
          Sorts.BOOLEAN, new PatternMatch(regex, inJava, regex.statedCharacters()), subject);
    }
    PatternMatch narrowing = new PatternMatch(regex, any -> true, regex.statedCharacters());
    ConcreteMeaning rule = operands -> inJava.test(operands.text(0));
    return Exprs.test(
        call.span(),
        Operator.AND,
        call.compute(Sorts.BOOLEAN, narrowing, subject),
        call.compute(Sorts.BOOLEAN, rule, subject));
  }

  private static Object matchesOperand(ValueOperands operands) {
    try {
      return operands.text(0).matches(operands.text(1));
    } catch (PatternSyntaxException illegal) {
      throw new Undefined("its pattern is not a regular expression");
    }
  }
}
