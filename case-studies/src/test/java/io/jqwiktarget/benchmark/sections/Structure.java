package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;

/** Textbook structures from a spec, at a size n. */
enum Structure {
  RED_BLACK_TREE("Red-black trees of %s nodes"),
  SEARCH_TREE("Search trees of %s nodes"),
  BINARY_TREE("Binary trees of %s nodes"),
  HEAP("Max-heaps of up to %s");

  record Link(int key, Link left, Link right) {}

  record Branch(Branch left, Branch right) {}

  private final String title;

  Structure(String title) {
    this.title = title;
  }

  String title(int n) {
    return title.formatted(n);
  }

  Counted counted(int n, long count) {
    return new Counted(title(n), count, target -> type(target, n));
  }

  RefinedType<?> type(Target target, int n) {
    Target sized = target.bounds(Bounds.DEFAULT.withSize(n).withWindow(this == HEAP ? 0 : 1, n));
    String size = Integer.toString(n);
    return switch (this) {
      case RED_BLACK_TREE ->
          RedBlackTrees.type(
              RedBlackTrees.withSpec(sized)
                  .specs(
                      """
                      measure nodes(Leaf)             = 0
                      measure nodes(Node(_, _, l, r)) = 1 + nodes(l) + nodes(r)
                      """),
              "{v: OkRBT | nodes(v) == N}".replace("N", size));
      case SEARCH_TREE ->
          sized
              .specs(
                  """
                  type Bst<A> = null | Link(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>)
                  measure nodes(null)          = 0
                  measure nodes(Link(_, l, r)) = 1 + nodes(l) + nodes(r)
                  """)
              .type("{v: Bst | nodes(v) == N}".replace("N", size), Link.class);
      case BINARY_TREE ->
          sized
              .specs(
                  """
                  measure nodes(null)         = 0
                  measure nodes(Branch(l, r)) = 1 + nodes(l) + nodes(r)
                  """)
              .type("nodes(v) == ".concat(size), Branch.class);
      case HEAP ->
          sized.type("all(indices(v), i -> i == 0 || v[i] <= v[(i - 1) / 2])", int[].class);
    };
  }
}
