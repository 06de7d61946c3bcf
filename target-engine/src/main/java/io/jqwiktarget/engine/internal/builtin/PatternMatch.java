package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.ConcreteMeaning;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.regex.Regex;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowMeaning;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.scope.RangeMeaning;
import io.jqwiktarget.engine.internal.scope.RangeOperands;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicMeaning;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Whether a string is in a regular language. The generator runs the pattern's automaton, and the
 * checker asks the JDK.
 *
 * @param stated the characters that the test brings into scope
 */
record PatternMatch(Regex regex, Predicate<String> inJava, Domain stated)
    implements ConcreteMeaning, SymbolicMeaning, FlowMeaning, RangeMeaning {
  @Override
  public Object concrete(ValueOperands operands) {
    return inJava.test(operands.text(0));
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    Sym byLength = operands.ifOpen(0, regex::lengths);
    if (byLength != null) {
      return byLength;
    }
    List<Term> letters = new ArrayList<>();
    List<Term> present = new ArrayList<>();
    long greatest = 0;
    for (Sym.Member member : operands.members(0)) {
      Term letter = operands.number(member);
      letters.add(letter);
      present.add(member.guard());
      greatest = Math.max(greatest, letter.high());
    }
    return new Sym.Scalar(
        Words.accepts(regex.automaton(Domain.range(0, greatest)), letters, present));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    operands.statePattern(0, stated, regex.usualLengths());
    return operands.decided();
  }

  @Override
  public void limit(RangeOperands operands, Ranges result) {
    if (result.equals(Ranges.TRUE)) {
      Domain lengths = regex.lengths(Regex.ALL_CHARACTERS);
      boolean isEndless = !lengths.isEmpty() && lengths.max() == Long.MAX_VALUE;
      operands.limitLength(0, isEndless ? Ranges.of(lengths.min()).upwards() : Ranges.of(lengths));
      if (regex.hasOnlyStatedCharacters()) {
        operands.limit(0, Ranges.of(regex.statedCharacters()));
      }
    }
    operands.markInexact();
  }
}
