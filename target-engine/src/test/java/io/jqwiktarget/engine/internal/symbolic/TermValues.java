package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Works out small terms, with a formula as 0 or 1. */
final class TermValues {
  private TermValues() {}

  static long of(Term term, long... model) {
    long[] parts = new long[term.arity()];
    Arrays.setAll(parts, i -> of(term.argument(i), model));
    return switch (term.op()) {
      case CONSTANT, TRUTH -> term.constant();
      case VARIABLE -> model[((Var) term).index()];
      case SUM ->
          term.constant()
              + IntStream.range(0, parts.length)
                  .mapToLong(i -> term.coefficient(i) * parts[i])
                  .sum();
      case QUOTIENT -> parts[1] == 0 ? 0 : parts[0] / parts[1];
      case IF -> parts[0] == 1 ? parts[1] : parts[2];
      case AT_MOST_ZERO -> parts[0] <= 0 ? 1 : 0;
      case IS_ZERO, NOT -> parts[0] == 0 ? 1 : 0;
      case AND -> Arrays.stream(parts).min().orElseThrow();
      case OR -> Arrays.stream(parts).max().orElseThrow();
      default -> throw new IllegalArgumentException(term.op().name());
    };
  }
}
