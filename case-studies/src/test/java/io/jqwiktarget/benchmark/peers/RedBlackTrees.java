package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.redblack.Color;
import io.jqwiktarget.studies.redblack.RedBlackTree;
import io.jqwiktarget.studies.redblack.RedBlackTree.Leaf;
import io.jqwiktarget.studies.redblack.RedBlackTree.Node;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;

/** The case study's red-black trees, up to a depth, with keys from {@code min} to {@code max}. */
public record RedBlackTrees(int depth, int min, int max)
    implements Workload<RedBlackTree<Integer>> {
  private static final int INVALID = -1;

  /** A target that knows the case study's spec. */
  public static Target withSpec(Target target) {
    return target.specFile("red-black-tree.spec", RedBlackTree.class);
  }

  public static RefinedType<RedBlackTree<Integer>> type(Target target, String refinement) {
    return target.type(refinement, new TypeToken<RedBlackTree<Integer>>() {});
  }

  @Override
  public RefinedType<RedBlackTree<Integer>> refined(Target target) {
    Bounds bounds = Bounds.DEFAULT.withDepth(depth).withWindow(min, max);
    return type(withSpec(target).bounds(bounds), "OkRBT");
  }

  @Override
  public void withChoco(Consumer<RedBlackTree<Integer>> sink) {
    new RedBlackModel(depth, min, max).solve(sink);
  }

  @Override
  public void byHand(Consumer<RedBlackTree<Integer>> sink) {
    new RedBlackEnumerator(depth, min, max).enumerate(sink);
  }

  @Override
  public Arbitrary<RedBlackTree<Integer>> unfiltered() {
    Arbitrary<RedBlackTree<Integer>> leaf = Arbitraries.just(new Leaf<>());
    Arbitrary<RedBlackTree<Integer>> tree = leaf;
    for (int level = 0; level < depth; level++) {
      Arbitrary<RedBlackTree<Integer>> node =
          Combinators.combine(Arbitraries.of(Color.class), Ints.between(min, max), tree, tree)
              .as(Node::new);
      tree = Arbitraries.oneOf(List.of(leaf, node));
    }
    return tree;
  }

  @Override
  public boolean isValid(RedBlackTree<Integer> tree) {
    return blackHeight(tree, min, max, true) != INVALID;
  }

  private static int blackHeight(RedBlackTree<Integer> tree, int low, int high, boolean mayBeRed) {
    if (!(tree instanceof Node<Integer> node)) {
      return 0;
    }
    boolean isBlack = node.color() == Color.BLACK;
    if (node.key() < low || node.key() > high || !(isBlack || mayBeRed)) {
      return INVALID;
    }
    int left = blackHeight(node.left(), low, node.key() - 1, isBlack);
    if (left == INVALID || left != blackHeight(node.right(), node.key() + 1, high, isBlack)) {
      return INVALID;
    }
    return isBlack ? left + 1 : left;
  }

  @Override
  public long digest(RedBlackTree<Integer> tree) {
    return digest(1, tree);
  }

  /** The keys in preorder fix the shape of a search tree. */
  private static long digest(long before, RedBlackTree<Integer> tree) {
    long hash = before;
    for (RedBlackTree<Integer> rest = tree;
        rest instanceof Node<Integer> node;
        rest = node.right()) {
      hash = Ints.mix(hash, 2L * node.key() + (node.color() == Color.RED ? 1 : 0));
      if (node.left() instanceof Node) {
        hash = digest(hash, node.left());
      }
    }
    return hash;
  }
}
