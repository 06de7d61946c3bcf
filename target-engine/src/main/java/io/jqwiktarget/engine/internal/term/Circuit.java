package io.jqwiktarget.engine.internal.term;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Terms laid out as gates, to be evaluated again and again while each variable is a value or an
 * interval. A formula's interval tells whether it surely holds, surely fails, or may do either.
 */
public final class Circuit {
  private final Term[] gates;
  private final int[][] inputs;
  private final int[][] readers;

  /** A bit for each gate that has not been evaluated since one of its inputs changed. */
  private final long[] stale;

  private final long[] low;
  private final long[] high;
  private final IdentityHashMap<Term, Integer> positions = new IdentityHashMap<>();

  public Circuit(List<Term> roots) {
    gates = Terms.partsFirst(roots, term -> false).toArray(Term.NO_ARGUMENTS);
    inputs = new int[gates.length][];
    low = new long[gates.length];
    high = new long[gates.length];
    stale = new long[(gates.length + Long.SIZE - 1) / Long.SIZE];
    int[] counts = new int[gates.length];
    for (int g = 0; g < gates.length; g++) {
      positions.put(gates[g], g);
      inputs[g] = new int[gates[g].arguments.length];
      for (int i = 0; i < inputs[g].length; i++) {
        inputs[g][i] = gateOf(gates[g].arguments[i]);
        counts[inputs[g][i]]++;
      }
      low[g] = gates[g].low;
      high[g] = gates[g].high;
      stale[g / Long.SIZE] |= 1L << g;
    }
    readers = new int[gates.length][];
    for (int g = 0; g < gates.length; g++) {
      readers[g] = new int[counts[g]];
      for (int input : inputs[g]) {
        readers[input][--counts[input]] = g;
      }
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
    set(gate, Intervals.asLow(min), Intervals.asHigh(max));
  }

  /** Gives a variable its whole domain again. */
  public void release(int gate) {
    set(gate, gates[gate].low, gates[gate].high);
  }

  public int size() {
    return gates.length;
  }

  /**
   * Brings every gate up to date, and tells how many were not. Inputs come before their readers, so
   * one pass does it.
   */
  public int evaluate() {
    int evaluated = 0;
    for (int word = 0; word < stale.length; word++) {
      for (long bits = stale[word]; bits != 0; bits = stale[word]) {
        stale[word] = bits & (bits - 1);
        evaluate(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
        evaluated++;
      }
    }
    return evaluated;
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
        long min = Math.max(term.low, Math.min(low[first], low[second]));
        long max = Math.min(term.high, Math.max(high[first], high[second]));
        set(g, min, max);
      }
      case ACCEPTS -> evaluateAcceptance(g, (Acceptance) term, in);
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

  /** Follows every state that some letters within the intervals lead to. */
  private void evaluateAcceptance(int g, Acceptance formula, int[] letters) {
    Dfa dfa = formula.dfa();
    BitSet states = new BitSet();
    BitSet next = new BitSet();
    states.set(formula.state());
    boolean mayReject = false;
    for (int letter : letters) {
      for (int state = states.nextSetBit(0); state >= 0; state = states.nextSetBit(state + 1)) {
        mayReject |= dfa.addSuccessors(state, low[letter], high[letter], next);
      }
      states.clear();
      states.or(next);
      next.clear();
    }
    mayReject |= !states.stream().allMatch(dfa::isAccepting);
    set(g, mayReject ? 0 : 1, states.stream().anyMatch(dfa::isAccepting) ? 1 : 0);
  }

  private void set(int gate, long min, long max) {
    if (low[gate] != min || high[gate] != max) {
      low[gate] = min;
      high[gate] = max;
      for (int reader : readers[gate]) {
        stale[reader >>> 6] |= 1L << reader;
      }
    }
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
      case PRODUCT, QUOTIENT, REMAINDER -> IntegerTerms.apply(term.op, parts[0], parts[1]);
      case IF -> parts[0].signum() != 0 ? parts[1] : parts[2];
      case AT_MOST_ZERO -> bit(parts[0].signum() <= 0);
      case IS_ZERO, NOT -> bit(parts[0].signum() == 0);
      case AND -> bit(Arrays.stream(parts).allMatch(part -> part.signum() != 0));
      case OR -> bit(Arrays.stream(parts).anyMatch(part -> part.signum() != 0));
      case ACCEPTS -> {
        Acceptance formula = (Acceptance) term;
        int state = formula.state();
        for (BigInteger letter : parts) {
          boolean fits = letter.bitLength() < Long.SIZE;
          state = fits ? formula.dfa().next(state, letter.longValue()) : Dfa.REJECT;
        }
        yield bit(formula.dfa().isAccepting(state));
      }
    };
  }

  private static BigInteger bit(boolean value) {
    return value ? BigInteger.ONE : BigInteger.ZERO;
  }
}
