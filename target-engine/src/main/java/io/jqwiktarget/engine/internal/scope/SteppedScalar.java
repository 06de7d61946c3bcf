package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The values of a scalar that lie some distance apart, numbered by their steps from zero. */
final class SteppedScalar implements ScalarType {
  final ScalarType base;
  final long step;

  private final Domain numbers;

  SteppedScalar(ScalarType base, long step) {
    this.base = base;
    this.step = step;
    List<BigInteger> reach =
        base instanceof FineScalar fine
            ? fine.reach(step)
            : List.of(BigInteger.valueOf(base.min()), BigInteger.valueOf(base.max()));
    numbers =
        Ranges.between(reach.get(0), reach.get(1)).inUnitsOf(BigInteger.valueOf(step)).toDomain();
  }

  @Override
  public Kind kind() {
    return Kind.ADAPTED;
  }

  @Override
  public long min() {
    return numbers.isEmpty() ? 1 : numbers.min();
  }

  @Override
  public long max() {
    return numbers.isEmpty() ? 0 : numbers.max();
  }

  @Override
  public int scale() {
    return 0;
  }

  @Override
  public Object decode(long number) {
    return base instanceof FineScalar fine
        ? fine.valueAt(BigInteger.valueOf(number).multiply(BigInteger.valueOf(step)))
        : base.decode(number * step);
  }

  @Override
  public @Nullable Number encode(Object value) {
    Number number = base.encode(value);
    if (number == null) {
      return null;
    }
    BigInteger position =
        base instanceof FineScalar fine ? fine.positionOf(Values.big(number)) : Values.big(number);
    BigInteger[] steps = position.divideAndRemainder(BigInteger.valueOf(step));
    return steps[1].signum() == 0 ? (Number) Values.number(steps[0]) : null;
  }

  @Override
  public @Nullable Number parse(String literal) {
    return null;
  }

  @Override
  public String name() {
    return base.name();
  }

  @Override
  public Class<?> raw() {
    return base.raw();
  }
}
