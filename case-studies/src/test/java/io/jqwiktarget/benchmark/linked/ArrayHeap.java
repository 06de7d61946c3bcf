package io.jqwiktarget.benchmark.linked;

/** A max-heap of natural numbers in the first cells of an array. The other cells hold -1. */
public final class ArrayHeap {
  int size;
  int[] cells;

  boolean isValid() {
    if (size < 0 || size > cells.length) {
      return false;
    }
    for (int i = 0; i < size; i++) {
      if (cells[i] < 0 || (i > 0 && cells[i] > cells[(i - 1) / 2])) {
        return false;
      }
    }
    for (int i = size; i < cells.length; i++) {
      if (cells[i] != -1) {
        return false;
      }
    }
    return true;
  }
}
