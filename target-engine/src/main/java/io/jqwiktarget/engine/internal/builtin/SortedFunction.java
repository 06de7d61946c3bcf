package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.check.UnboundedArithmetic;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.Flow;
import io.jqwiktarget.engine.internal.scope.FlowOperands;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOperands;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.List;

/** {@code sorted(xs)} and {@code sorted(xs, x -> key)}: whether a sequence never falls. */
final class SortedFunction implements PrimitiveFunction {
  @Override
  public Usage usage() {
    return Usage.of("sorted(xs)", "sorted(xs, x -> key)");
  }

  @Override
  public Expr type(CallSite call) {
    Expr items = call.sequence(0);
    Expr keys = call.count() == 1 ? items : call.project(call.function(1));
    Sort key = Sorts.element(keys.sort());
    if (Sorts.isContainer(key, ContainerType.Kind.STRING)) {
      return call.context().strings.sorted(call.span(), keys);
    }
    if (keys instanceof Expr.Project project && call.count() == 2 && !Sorts.isOrdered(key)) {
      throw Exprs.expected(
          "a number, a character, a date, an enum or a string as the key", project.body());
    }
    return call.compute(
        Sorts.BOOLEAN, this, call.count() == 1 ? call.elements(0, Sorts::isOrdered) : keys);
  }

  @Override
  public Object concrete(ValueOperands operands) {
    // The last item is compared with itself, so that a null there is undefined too.
    return operands.fold(
        operands.items(0),
        true,
        (items, i, rest) ->
            UnboundedArithmetic.compare(items.get(i), items.get(Math.min(i + 1, items.size() - 1)))
                    <= 0
                && (Boolean) rest);
  }

  @Override
  public Sym symbolic(SymbolicOperands operands) {
    List<Sym.Member> members = operands.members(0);
    List<Term> numbers = members.stream().map(operands::number).toList();
    List<Term> steps = new ArrayList<>();
    for (int i = 1; i < members.size(); i++) {
      steps.add(
          Logic.implies(
              members.get(i).guard(), Logic.lessOrEqual(numbers.get(i - 1), numbers.get(i))));
    }
    return new Sym.Scalar(Logic.and(steps));
  }

  @Override
  public Flow flow(FlowOperands operands) {
    return operands.decided();
  }
}
