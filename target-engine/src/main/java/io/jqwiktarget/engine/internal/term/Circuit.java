package io.jqwiktarget.engine.internal.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Terms laid out as gates, to be evaluated again and again while each variable is a value or an
 * interval. A formula's interval tells whether it surely holds, surely fails, or may do either.
 */
public final class Circuit {
  private final Term[] gates;
  private final int[][] inputs;
  private final long[] low;
  private final long[] high;
  private final IdentityHashMap<Term, Integer> positions = new IdentityHashMap<>();

  public Circuit(List<Term> roots) {
    gates = Terms.partsFirst(roots, term -> false).toArray(Term.NO_ARGUMENTS);
    inputs = new int[gates.length][];
    low = new long[gates.length];
    high = new long[gates.length];
    for (int g = 0; g < gates.length; g++) {
      positions.put(gates[g], g);
      inputs[g] = new int[gates[g].arguments.length];
      for (int i = 0; i < inputs[g].length; i++) {
        inputs[g][i] = gateOf(gates[g].arguments[i]);
      }
      release(g);
    }
  }

  /** The gate of a term, or -1 if the roots do not contain it. */
  public int gateOf(Term term) {
    return positions.getOrDefault(term, -1);
  }

  public long low(int gate) {
    return low[gate];
  }

  public long high(int gate) {
    return high[gate];
  }

  /** Confines a variable. The gates above it stay as they are until they are evaluated. */
  public void confine(int gate, long min, long max) {
    low[gate] = Intervals.asLow(min);
    high[gate] = Intervals.asHigh(max);
  }

  /** Gives a variable its whole domain again. */
  public void release(int gate) {
    low[gate] = gates[gate].low;
    high[gate] = gates[gate].high;
  }

  /** The gates that depend on a gate, in the order in which to evaluate them. */
  public int[] above(int gate) {
    boolean[] reached = new boolean[gates.length];
    reached[gate] = true;
    int[] found = new int[gates.length];
    int count = 0;
    for (int g = gate + 1; g < gates.length; g++) {
      for (int i = 0; i < inputs[g].length && !reached[g]; i++) {
        reached[g] = reached[inputs[g][i]];
      }
      if (reached[g]) {
        found[count++] = g;
      }
    }
    return Arrays.copyOf(found, count);
  }

  public void evaluateAll() {
    for (int g = 0; g < gates.length; g++) {
      evaluate(g);
    }
  }

  public void evaluate(int[] some) {
    for (int gate : some) {
      evaluate(gate);
    }
  }

  /** Whether an evaluated formula holds, where each of its variables is confined to its value. */
  public boolean holds(int gate, long[] values) {
    return low[gate] == high[gate] ? low[gate] == 1 : holdsExactly(gate, values);
  }

  /** Whether a formula holds, by exact arithmetic, for values that are past what intervals tell. */
  public boolean holdsExactly(int gate, long[] values) {
    BigInteger[] exact = new BigInteger[gate + 1];
    for (int g = 0; g <= gate; g++) {
      BigInteger[] parts = new BigInteger[inputs[g].length];
      int[] from = inputs[g];
      Arrays.setAll(parts, i -> exact[from[i]]);
      exact[g] = exact(gates[g], parts, values);
    }
    return exact[gate].signum() != 0;
  }

  private void evaluate(int g) {
    int[] in = inputs[g];
    if (in.length == 0) {
      return;
    }
    Term term = gates[g];
    int a = in[0];
    switch (term.op) {
      case SUM -> evaluateSum(g, term, in);
      case AT_MOST_ZERO -> set(g, high[a] <= 0 ? 1 : 0, low[a] <= 0 ? 1 : 0);
      case IS_ZERO ->
          set(g, low[a] == 0 && high[a] == 0 ? 1 : 0, low[a] <= 0 && 0 <= high[a] ? 1 : 0);
      case NOT -> set(g, 1 - high[a], 1 - low[a]);
      case AND -> {
        long min = 1;
        long max = 1;
        for (int part : in) {
          min &= low[part];
          max &= high[part];
        }
        set(g, min, max);
      }
      case OR -> {
        long min = 0;
        long max = 0;
        for (int part : in) {
          min |= low[part];
          max |= high[part];
        }
        set(g, min, max);
      }
      case IF -> {
        int first = high[a] == 0 ? in[2] : in[1];
        int second = low[a] == 1 ? in[1] : in[2];
        low[g] = Math.max(term.low, Math.min(low[first], low[second]));
        high[g] = Math.min(term.high, Math.max(high[first], high[second]));
      }
      default -> {
        int b = in[1];
        set(
            g,
            Math.max(term.low, Intervals.low(term.op, low[a], high[a], low[b], high[b])),
            Intervals.high(term.op, low[a], high[a], low[b], high[b]));
      }
    }
  }

  private void evaluateSum(int g, Term sum, int[] in) {
    long min = Intervals.asLow(sum.constant);
    long max = Intervals.asHigh(sum.constant);
    for (int i = 0; i < in.length; i++) {
      long factor = sum.coefficients[i];
      min = Intervals.addLow(min, Intervals.scaleLow(low[in[i]], high[in[i]], factor));
      max = Intervals.addHigh(max, Intervals.scaleHigh(low[in[i]], high[in[i]], factor));
    }
    set(g, min, max);
  }

  private void set(int gate, long min, long max) {
    low[gate] = min;
    high[gate] = max;
  }

  private static BigInteger exact(Term term, BigInteger[] parts, long[] values) {
    return switch (term.op) {
      case CONSTANT, BIG, TRUTH -> term.numeral();
      case VARIABLE -> BigInteger.valueOf(values[((Var) term).index()]);
      case SUM -> {
        BigInteger sum = BigInteger.valueOf(term.constant);
        for (int i = 0; i < parts.length; i++) {
          sum = sum.add(parts[i].multiply(BigInteger.valueOf(term.coefficients[i])));
        }
        yield sum;
      }
      case PRODUCT, QUOTIENT, REMAINDER -> Arithmetic.apply(term.op, parts[0], parts[1]);
      case IF -> parts[0].signum() != 0 ? parts[1] : parts[2];
      case AT_MOST_ZERO -> bit(parts[0].signum() <= 0);
      case IS_ZERO, NOT -> bit(parts[0].signum() == 0);
      case AND -> bit(Arrays.stream(parts).allMatch(part -> part.signum() != 0));
      case OR -> bit(Arrays.stream(parts).anyMatch(part -> part.signum() != 0));
    };
  }

  private static BigInteger bit(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }
}
