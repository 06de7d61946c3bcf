package io.jqwiktarget.studies.redblack;

import static io.jqwiktarget.studies.redblack.Color.BLACK;
import static io.jqwiktarget.studies.redblack.Rebalancing.balanceLeft;
import static io.jqwiktarget.studies.redblack.Rebalancing.balanceRight;
import static io.jqwiktarget.studies.redblack.Rebalancing.black;
import static io.jqwiktarget.studies.redblack.Rebalancing.isBlackNode;
import static io.jqwiktarget.studies.redblack.Rebalancing.isRed;
import static io.jqwiktarget.studies.redblack.Rebalancing.paint;
import static io.jqwiktarget.studies.redblack.Rebalancing.red;
import static io.jqwiktarget.studies.redblack.Rebalancing.replaceLeft;

import io.jqwiktarget.studies.redblack.RedBlackTree.Node;

/** Copies of the tree's operations, each with one slip. */
final class PlantedBugs {
  private PlantedBugs() {}

  /** Rotates for a red outer grandchild, and overlooks a red inner one. */
  static RedBlackTree<Integer> addMissesTheInnerCase(RedBlackTree<Integer> tree, int key) {
    Balance faulty =
        (k, left, right) ->
            left instanceof Node<Integer> child && isRed(child.left())
                ? balanceLeft(k, left, right)
                : black(k, left, right);
    return paint(BLACK, insert(tree, key, faulty));
  }

  /** Hands out the inner grandchild's subtrees the wrong way round, which leaves do not show. */
  static RedBlackTree<Integer> addCrossesSubtrees(RedBlackTree<Integer> tree, int key) {
    Balance faulty =
        (k, left, right) ->
            left instanceof Node<Integer> child
                    && child.right() instanceof Node<Integer> inner
                    && isRed(child)
                    && isRed(inner)
                ? red(
                    inner.key(),
                    black(child.key(), child.left(), inner.right()),
                    black(k, inner.left(), right))
                : balanceLeft(k, left, right);
    return paint(BLACK, insert(tree, key, faulty));
  }

  /** Beside a red sibling, forgets to repaint that sibling's outer child. */
  static RedBlackTree<Integer> deleteMinForgetsToRepaint(RedBlackTree<Integer> tree) {
    return paint(BLACK, deleteLeast(tree));
  }

  private static RedBlackTree<Integer> deleteLeast(RedBlackTree<Integer> tree) {
    if (!(tree instanceof Node<Integer> node && node.left() instanceof Node)) {
      return Rebalancing.deleteLeast(tree);
    }
    RedBlackTree<Integer> left = deleteLeast(node.left());
    if (isBlackNode(node.left()) && !isRed(left) && isRed(node.right())) {
      Node<Integer> sibling = (Node<Integer>) node.right();
      Node<Integer> inner = (Node<Integer>) sibling.left();
      return red(
          inner.key(),
          black(node.key(), left, inner.left()),
          balanceRight(sibling.key(), inner.right(), sibling.right()));
    }
    return replaceLeft(node, left);
  }

  private interface Balance {
    RedBlackTree<Integer> join(int key, RedBlackTree<Integer> left, RedBlackTree<Integer> right);
  }

  /** Insertion with another {@code balanceLeft}. */
  private static RedBlackTree<Integer> insert(
      RedBlackTree<Integer> tree, int key, Balance balanceLeft) {
    if (!(tree instanceof Node<Integer> node) || key == node.key()) {
      return Rebalancing.insert(tree, key);
    }
    if (key < node.key()) {
      RedBlackTree<Integer> left = insert(node.left(), key, balanceLeft);
      return isRed(node)
          ? red(node.key(), left, node.right())
          : balanceLeft.join(node.key(), left, node.right());
    }
    RedBlackTree<Integer> right = insert(node.right(), key, balanceLeft);
    return isRed(node)
        ? red(node.key(), node.left(), right)
        : balanceRight(node.key(), node.left(), right);
  }
}
