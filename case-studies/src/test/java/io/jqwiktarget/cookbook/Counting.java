package io.jqwiktarget.cookbook;

import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;

/** Arithmetic for working out the size of a scope without the engine. */
public final class Counting {
  private Counting() {}

  /** The sum of a term from one index to another, both included. */
  public static long sum(int from, int to, IntToLongFunction term) {
    return IntStream.rangeClosed(from, to).mapToLong(term).sum();
  }

  public static long choose(int n, int k) {
    return k == 0 ? 1 : choose(n - 1, k - 1) * n / k;
  }

  public static long power(long base, int exponent) {
    return exponent == 0 ? 1 : base * power(base, exponent - 1);
  }

  /** The lists of at most so many elements, each one of so many values. */
  public static long lists(long values, int maxLength) {
    return sum(0, maxLength, length -> power(values, length));
  }
}
