package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Squares of the numbers from 1 to {@code n * n}, whose rows, columns and diagonals have one sum.
 */
record MagicSquares(int n) implements Enumerable<int[][]> {
  private static final String SPECS =
      """
      measure cells(Nil)          = empty()
      measure cells(Cons(row, t)) = union(elems(row), cells(t))
      type Magic(n, total) = {v |
        len(v) == n && all(v, row -> len(row) == n && sum(row) == total)
        && all(indices(v), j -> sum(v, row -> row[j]) == total)
        && sum(indices(v), i -> v[i][i]) == total
        && sum(indices(v), i -> v[i][n - 1 - i]) == total
        && len(cells(v)) == n * n}
      """;

  @Override
  public RefinedType<int[][]> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(n).withWindow(1, n * n))
        .type("Magic(" + n + ", " + total() + ")", int[][].class);
  }

  @Override
  public void byHand(Consumer<int[][]> sink) {
    fill(new int[n][n], 0, 0, sink);
  }

  private int total() {
    return n * (n * n + 1) / 2;
  }

  private void fill(int[][] square, int cell, long used, Consumer<int[][]> sink) {
    if (cell == n * n) {
      if (isOpen(square, 0, 0, 1, 1, n)) {
        sink.accept(Arrays.stream(square).map(int[]::clone).toArray(int[][]::new));
      }
      return;
    }
    int row = cell / n;
    int column = cell % n;
    for (int value = 1; value <= n * n; value++) {
      square[row][column] = value;
      if ((used >> value & 1) == 0
          && isOpen(square, row, 0, 0, 1, column + 1)
          && isOpen(square, 0, column, 1, 0, row + 1)
          && (row + column != n - 1 || isOpen(square, 0, n - 1, 1, -1, row + 1))) {
        fill(square, cell + 1, used | 1L << value, sink);
      }
    }
  }

  /** Whether a line, of which so many cells are filled, can still reach the total. */
  private boolean isOpen(int[][] square, int row, int column, int down, int right, int filled) {
    int missing = total();
    for (int i = 0; i < filled; i++) {
      missing -= square[row + i * down][column + i * right];
    }
    return n - filled <= missing && missing <= (n - filled) * n * n;
  }
}
