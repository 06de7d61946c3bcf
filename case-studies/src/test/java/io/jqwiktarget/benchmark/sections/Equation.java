package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Cap;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.engine.Param;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Optional;
import java.util.stream.LongStream;

/** {@code a * x + b * y == c} for x and y from min to max, with its number of solutions. */
record Equation(long a, long b, long c, long min, long max, long solutions) {
  /** Small coefficients over the natural numbers, where the solutions all lie near zero. */
  static Equation clustered(long window) {
    long solutions =
        LongStream.rangeClosed(0, 1000 / 11).filter(y -> (1000 - 11 * y) % 7 == 0).count();
    return new Equation(7, 11, 1000, 0, window, solutions);
  }

  /** Large primes, far from any simple ratio, which spread the solutions over the whole window. */
  static Equation scattered(long window, int roughSolutions) {
    BigInteger a = BigInteger.valueOf(window / roughSolutions).nextProbablePrime();
    BigInteger b = BigInteger.valueOf(Math.round(a.longValue() * 0.618)).nextProbablePrime();
    // Solutions lie a apart in y. As b is less than a, x is in the window wherever y is.
    long y = b.modInverse(a).longValue();
    long max = window / 2;
    long solutions =
        Math.floorDiv(max - y, a.longValue()) - Math.floorDiv(-max - 1 - y, a.longValue());
    return new Equation(a.longValue(), b.longValue(), 1, -max, max, solutions);
  }

  long window() {
    return max - min;
  }

  String text() {
    return a + " * x + " + b + " * y == " + c;
  }

  /** Gives the number of solutions that the product finds within the time, having checked them. */
  long solve(Duration limit) {
    Param<Integer> x = Param.of("x", "int", int.class);
    Param<Integer> y = Param.of("y", text().replace('y', 'v'), int.class);
    Target target = Target.create().bounds(Bounds.DEFAULT.withWindow(min, max));
    Optional<TestReport> report =
        Cap.run(
            limit,
            target,
            capped -> capped.tuples(x, y).test(p -> a * p.get(x) + b * p.get(y) == c));
    report
        .filter(TestReport::isExhaustive)
        .ifPresent(whole -> Readings.requireCount(text(), solutions, whole.inputs()));
    return report.map(TestReport::inputs).orElse(0L);
  }
}
