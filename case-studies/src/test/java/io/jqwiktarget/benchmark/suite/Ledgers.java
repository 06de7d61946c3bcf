package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Lists of {@code length} payments in and out, whose balance stays from 0 to 5 and ends at 0. */
record Ledgers(int length) implements Enumerable<List<Integer>> {
  private static final String SPECS =
      """
      measure settles(Nil, balance)        = balance == 0
      measure settles(Cons(x, t), balance) = x != 0 && 0 <= balance + x <= 5 && settles(t, balance + x)
      """;

  @Override
  public RefinedType<List<Integer>> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(length).withWindow(-3, 3))
        .type("len(v) == " + length + " && settles(v, 0)", new TypeToken<List<Integer>>() {});
  }

  @Override
  public void byHand(Consumer<List<Integer>> sink) {
    extend(new ArrayList<>(), 0, sink);
  }

  private void extend(List<Integer> payments, int balance, Consumer<List<Integer>> sink) {
    if (payments.size() == length) {
      if (balance == 0) {
        sink.accept(new ArrayList<>(payments));
      }
      return;
    }
    for (int payment = -3; payment <= 3; payment++) {
      if (payment != 0 && 0 <= balance + payment && balance + payment <= 5) {
        payments.add(payment);
        extend(payments, balance + payment, sink);
        payments.remove(payments.size() - 1);
      }
    }
  }
}
