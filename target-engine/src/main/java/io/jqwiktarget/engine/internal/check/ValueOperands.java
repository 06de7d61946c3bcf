package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Map;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** The operands of one operation, as known values. Reading a null as anything else is undefined. */
public final class ValueOperands {
  /** The sequences on which results are not worth remembering. */
  private static final int SHORT = 16;

  /** One step of a {@linkplain #fold fold}. */
  public interface Step {
    /** The result for the items from an index on, given that for the items after it. */
    Object apply(Seq items, int index, Object rest);
  }

  private Object[] stack = {};
  private int first;
  private int count;

  Occasion occasion = Occasion.OTHER;

  /** What the generator left undecided and was evaluated last, in words for the report. */
  @Nullable String lastUndecided;

  /** The latest Java rule that gave more than a truth value. */
  @Nullable RuleCall lastRuleWithValue;

  /** The outcome of each of the {@link AnswersBeforeCall}. */
  Map<?, ?> beforeCall = Map.of();

  ValueOperands() {}

  /**
   * Applies an operation, or an operator that evaluates all its operands, outside a check.
   *
   * @throws Undefined where there is no result
   */
  public static Object evaluate(Expr expr, Object[] values) {
    ValueOperands operands = new ValueOperands();
    if (expr instanceof Expr.Compute compute) {
      return operands.apply(ConcreteMeaning.of(compute.operation()), values, 0, values.length);
    }
    Object left = values.length == 0 ? Null.NULL : values[0];
    Object right = values.length < 2 ? left : values[1];
    return Operations.apply(((Expr.Apply) expr).operator(), left, right, operands);
  }

  /**
   * What a Java rule is given for one of its operands.
   *
   * @throws Undefined where its parameter cannot take the value
   */
  public static @Nullable Object argument(JavaRule rule, int operand, Object value) {
    return JavaArguments.of(value, rule.sorts().get(operand), rule.parameters().get(operand));
  }

  Object apply(ConcreteMeaning meaning, Object[] values, int from, int operands) {
    stack = values;
    first = from;
    count = operands;
    Object result = meaning.concrete(this);
    return result instanceof BigInteger number ? Values.number(number) : result;
  }

  public int count() {
    return count;
  }

  /** An operand as it is, which may be {@link Null#NULL}. */
  public Object get(int operand) {
    return stack[first + operand];
  }

  public boolean truth(int operand) {
    return Machine.truth(get(operand));
  }

  public BigInteger integer(int operand) {
    return UnboundedArithmetic.integer(get(operand));
  }

  /** The elements of a collection. Those of a set ascend. */
  public Seq items(int operand) {
    return get(operand) instanceof ValueSet set ? set.ascending() : Operations.seq(get(operand));
  }

  public ValueSet set(int operand) {
    return Operations.set(get(operand));
  }

  public String text(int operand) {
    Seq characters = items(operand);
    StringBuilder text = new StringBuilder(characters.size());
    for (int i = 0; i < characters.size(); i++) {
      text.append((char) ((Long) characters.get(i)).longValue());
    }
    return text.toString();
  }

  /** Whether a value is that of an object which its own constructors have just made. */
  public boolean isJustBuilt(Composite value) {
    return occasion == Occasion.JUST_BUILT && value.origin() != null;
  }

  /** The set of a sequence's elements. */
  public ValueSet elements(Seq items) {
    return (ValueSet)
        fold(items, ValueSet.EMPTY, (all, index, rest) -> ((ValueSet) rest).with(all.get(index)));
  }

  /**
   * Works through a sequence from its end. On a long one the result is remembered, for every tail
   * if tails are asked, so that a type may use the operation at each element and still check in
   * linear time.
   *
   * @param step the same object at each call, as its identity is what results are remembered by
   */
  public Object fold(Seq items, Object start, Step step) {
    @Nullable Object[] known =
        items.size() > SHORT ? Memo.on(items, this, step, 1).results() : null;
    int offset = items.offset();
    int from = 0;
    Object result = null;
    while (known != null && result == null && from < items.size()) {
      result = known[offset + from];
      from += result == null ? 1 : 0;
    }
    if (result == null) {
      from = items.size();
      result = start;
    }
    for (int i = from - 1; i >= 0; i--) {
      result = step.apply(items, i, result);
      if (known != null && (i == 0 || offset > 0)) {
        known[offset + i] = result;
      }
    }
    return result;
  }

  /** A sequence with a result for each item. That for a long one is remembered by the key. */
  public Seq map(Seq items, Object key, IntFunction<Object> function) {
    boolean keep = items.size() > SHORT && items.offset() == 0;
    @Nullable Object[] known = keep ? Memo.on(items, this, key, 1).results() : null;
    if (known != null && known[0] instanceof Seq earlier) {
      return earlier;
    }
    Object[] results = new Object[items.size()];
    Arrays.setAll(results, function);
    Seq mapped = new Seq(results);
    if (known != null) {
      known[0] = mapped;
    }
    return mapped;
  }
}
