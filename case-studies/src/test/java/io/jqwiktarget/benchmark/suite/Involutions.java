package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Arrays;
import java.util.function.Consumer;

/** The permutations of {@code n} places that are their own inverse. */
record Involutions(int n) implements Enumerable<int[]> {
  private static final int OPEN = -1;

  @Override
  public RefinedType<int[]> refined(Target target) {
    return target
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(0, n - 1))
        .type("len(v) == " + n + " && all(indices(v), i -> v[v[i]] == i)", int[].class);
  }

  @Override
  public void byHand(Consumer<int[]> sink) {
    int[] images = new int[n];
    Arrays.fill(images, OPEN);
    pair(images, 0, sink);
  }

  private void pair(int[] images, int at, Consumer<int[]> sink) {
    if (at == n) {
      sink.accept(images.clone());
    } else if (images[at] != OPEN) {
      pair(images, at + 1, sink);
    } else {
      for (int other = at; other < n; other++) {
        if (images[other] == OPEN) {
          images[at] = other;
          images[other] = at;
          pair(images, at + 1, sink);
          images[at] = OPEN;
          images[other] = OPEN;
        }
      }
    }
  }
}
