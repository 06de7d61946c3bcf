package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Arrays;
import java.util.function.Consumer;

/** The permutations of {@code n} places that come back to the start when applied three times. */
record CubeRoots(int n) implements Enumerable<int[]> {
  private static final int OPEN = -1;

  @Override
  public RefinedType<int[]> refined(Target target) {
    return target
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(0, n - 1))
        .type("len(v) == " + n + " && all(indices(v), i -> v[v[v[i]]] == i)", int[].class);
  }

  @Override
  public void byHand(Consumer<int[]> sink) {
    int[] images = new int[n];
    Arrays.fill(images, OPEN);
    close(images, 0, sink);
  }

  private void close(int[] images, int at, Consumer<int[]> sink) {
    if (at == n) {
      sink.accept(images.clone());
      return;
    }
    if (images[at] != OPEN) {
      close(images, at + 1, sink);
      return;
    }
    images[at] = at;
    close(images, at + 1, sink);
    for (int second = at + 1; second < n; second++) {
      for (int third = at + 1; third < n; third++) {
        if (second != third && images[second] == OPEN && images[third] == OPEN) {
          images[at] = second;
          images[second] = third;
          images[third] = at;
          close(images, at + 1, sink);
          images[second] = OPEN;
          images[third] = OPEN;
        }
      }
    }
    images[at] = OPEN;
  }
}
