package io.jqwiktarget.architecture.faulty.internal.builtin;

public class SelfCheckingFunction {
  long concrete(long number) {
    return size(number);
  }

  long symbolic(long number) {
    return size(number);
  }

  private static long size(long number) {
    return Math.abs(number);
  }
}
