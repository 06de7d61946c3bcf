package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Arrays;
import java.util.function.Consumer;

/** Matrices of {@code n} by {@code n} bits, with two ones in every row and every column. */
record RegularMatrices(int n) implements Enumerable<int[][]> {
  private static final String SPECS =
      """
      type Regular(n) = {v |
        len(v) == n && all(v, row -> len(row) == n && sum(row) == 2)
        && all(indices(v), j -> sum(v, row -> row[j]) == 2)}
      """;

  @Override
  public RefinedType<int[][]> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(0, 1))
        .type("Regular(" + n + ")", int[][].class);
  }

  @Override
  public void byHand(Consumer<int[][]> sink) {
    fill(new int[n][n], 0, new int[n], new int[n], sink);
  }

  private void fill(int[][] bits, int cell, int[] inRow, int[] inColumn, Consumer<int[][]> sink) {
    if (cell == n * n) {
      int[][] copy = new int[n][];
      Arrays.setAll(copy, row -> bits[row].clone());
      sink.accept(copy);
      return;
    }
    int row = cell / n;
    int column = cell % n;
    for (int bit = 0; bit <= 1; bit++) {
      bits[row][column] = bit;
      inRow[row] += bit;
      inColumn[column] += bit;
      if (canReachTwo(inRow[row], n - 1 - column) && canReachTwo(inColumn[column], n - 1 - row)) {
        fill(bits, cell + 1, inRow, inColumn, sink);
      }
      inRow[row] -= bit;
      inColumn[column] -= bit;
    }
  }

  private static boolean canReachTwo(int ones, int open) {
    return ones <= 2 && ones + open >= 2;
  }
}
