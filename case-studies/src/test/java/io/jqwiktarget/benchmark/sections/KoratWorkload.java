package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.linked.ArrayHeap;
import io.jqwiktarget.benchmark.linked.BinaryTree;
import io.jqwiktarget.benchmark.linked.ParentedTree;
import io.jqwiktarget.benchmark.linked.SearchTree;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;

/** Korat's four benchmarks from a Java rule alone, and two of them from a spec. */
enum KoratWorkload {
  RED_BLACK_RULE("Red-black trees of 10 nodes, from a Java rule", 260, Korat.Example.RED_BLACK),
  SEARCH_RULE("Search trees of 9 nodes, from a Java rule", 4_862, Korat.Example.SEARCH),
  BINARY_RULE("Binary trees of 12 nodes, from a Java rule", 208_012, Korat.Example.BINARY),
  HEAP_RULE("Heap arrays up to 8, from a Java rule", 1_005_075, Korat.Example.HEAP),
  HEAP_SPEC("Heap arrays up to 8, from a spec", 1_005_075, Korat.Example.HEAP),
  RED_BLACK_SPEC(
      "Red-black trees of 20 nodes from a spec, beside Korat's of 10",
      279_264,
      Korat.Example.RED_BLACK);

  private static final String HEAP =
      """
      0 <= v.size <= len(v.cells) && all(indices(v.cells), i ->
        i < v.size ? 0 <= v.cells[i] && (i == 0 || v.cells[i] <= v.cells[(i - 1) / 2])
                   : v.cells[i] == -1)
      """;

  final String title;
  final long count;
  final Korat.Example peer;

  KoratWorkload(String title, long count, Korat.Example peer) {
    this.title = title;
    this.count = count;
    this.peer = peer;
  }

  RefinedType<?> type(Target target) {
    Bounds cells = Bounds.DEFAULT.withDepth(peer.size).withWindow(-1, peer.size);
    return switch (this) {
      case RED_BLACK_RULE -> trees(target, ParentedTree.class);
      case SEARCH_RULE -> trees(target, SearchTree.class);
      case BINARY_RULE -> trees(target, BinaryTree.class);
      case HEAP_RULE -> target.bounds(cells.withObjects(1)).type("v.isValid()", ArrayHeap.class);
      case HEAP_SPEC -> target.bounds(cells).type(HEAP, ArrayHeap.class);
      case RED_BLACK_SPEC -> Structure.RED_BLACK_TREE.type(target, 20);
    };
  }

  /** As in Korat's benchmarks, the size is given, and there are as many keys as nodes. */
  private RefinedType<?> trees(Target target, Class<?> tree) {
    return target
        .bounds(Bounds.DEFAULT.withObjects(peer.size).withWindow(1, peer.size))
        .type("v.size == " + peer.size + " && v.isValid()", tree);
  }
}
