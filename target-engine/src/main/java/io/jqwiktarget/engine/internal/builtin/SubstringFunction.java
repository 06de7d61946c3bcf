package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ConcreteMeaning;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowMeaning;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicMeaning;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * {@code s.startsWith(text)}, {@code s.endsWith(text)} and {@code s.contains(text)}. A text that is
 * written out is a pattern.
 */
final class SubstringFunction extends StringMethod
    implements ConcreteMeaning, SymbolicMeaning, FlowMeaning {
  static final SubstringFunction STARTS_WITH =
      new SubstringFunction("startsWith(text)", true, false, String::startsWith);
  static final SubstringFunction ENDS_WITH =
      new SubstringFunction("endsWith(text)", false, true, String::endsWith);
  static final SubstringFunction CONTAINS =
      new SubstringFunction("contains(text)", false, false, String::contains);

  private final boolean atStart;
  private final boolean atEnd;
  private final BiPredicate<String, String> inJava;

  private SubstringFunction(
      String form, boolean atStart, boolean atEnd, BiPredicate<String, String> inJava) {
    super(form);
    this.atStart = atStart;
    this.atEnd = atEnd;
    this.inJava = inJava;
  }

  /** A string contains its characters too, as any container does its elements. */
  @Override
  public @Nullable Expr typeMethod(CallSite call) {
    return this == CONTAINS && !isText(call.valueOrNull(1, Sorts.NOTHING).sort())
        ? null
        : type(call);
  }

  @Override
  public Expr type(CallSite call) {
    Expr subject = call.value(0);
    Expr part = text(call, 1);
    String written = literal(part);
    // These methods find half of a surrogate pair, and a pattern does not.
    if (written == null || written.chars().anyMatch(each -> Character.isSurrogate((char) each))) {
      return call.compute(Sorts.BOOLEAN, this, subject, part);
    }
    Regex regex =
        Regex.of(
            Pattern.compile(
                "(?s)" + (atStart ? "" : ".*") + Pattern.quote(written) + (atEnd ? "" : ".*")));
    return call.compute(
        Sorts.BOOLEAN,
        new PatternMatch(regex, text -> inJava.test(text, written), regex.statedCharacters()),
        subject);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    return inJava.test(operands.text(0), operands.text(1));
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    List<Sym.Member> whole = operands.members(0);
    List<Sym.Member> part = operands.members(1);
    List<Term> places = new ArrayList<>();
    for (int start = 0; start <= (atStart ? 0 : whole.size()); start++) {
      List<Term> demands = new ArrayList<>();
      for (int i = 0; i <= part.size(); i++) {
        Term same =
            i < part.size() && start + i < whole.size()
                ? operands.equal(whole.get(start + i).value(), part.get(i).value())
                : Logic.FALSE;
        demands.add(Logic.implies(has(part, i), Logic.and(has(whole, start + i), same)));
        if (atEnd) {
          demands.add(Logic.implies(has(whole, start + i), has(part, i)));
        }
      }
      places.add(Logic.and(demands));
    }
    return new Sym.Scalar(Logic.or(places));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    operands.compare(operands.get(0), operands.get(1));
    return operands.decided();
  }

  private static Term has(List<Sym.Member> members, int index) {
    return index < members.size() ? members.get(index).guard() : Logic.FALSE;
  }
}
