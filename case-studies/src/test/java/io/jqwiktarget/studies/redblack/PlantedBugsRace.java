package io.jqwiktarget.studies.redblack;

import static io.jqwiktarget.studies.redblack.Rebalancing.isRed;

import io.jqwiktarget.studies.GenerateAndFilter;
import io.jqwiktarget.studies.redblack.RedBlackTree.Node;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;

/** The planted bugs against generate-and-filter. It is timed, so it runs only on request. */
class PlantedBugsRace {
  private static final Arbitrary<Integer> KEYS = Arbitraries.integers().between(0, 8);
  private static final int INVALID = -1;

  @Test
  void race() {
    GenerateAndFilter<RedBlackTree<Integer>> jqwik =
        new GenerateAndFilter<>(
            trees(4),
            tree -> blackHeight(tree, Integer.MIN_VALUE, Integer.MAX_VALUE) != INVALID,
            PlantedBugsRace::keys);
    jqwik.race(
        PlantedBugsTest.INNER_CASE, KEYS, PlantedBugs::addMissesTheInnerCase, RedBlackTree::add);
    jqwik.race(
        PlantedBugsTest.NO_REPAINT,
        KEYS,
        (tree, unused) -> PlantedBugs.deleteMinForgetsToRepaint(tree),
        (tree, unused) -> tree.deleteMin());
    jqwik.race(PlantedBugsTest.CROSSED, KEYS, PlantedBugs::addCrossesSubtrees, RedBlackTree::add);
  }

  /** Four levels are the fewest that show all three bugs. */
  private static Arbitrary<RedBlackTree<Integer>> trees(int levels) {
    Arbitrary<RedBlackTree<Integer>> leaf = Arbitraries.just(RedBlackTree.empty());
    if (levels == 0) {
      return leaf;
    }
    Arbitrary<RedBlackTree<Integer>> child = trees(levels - 1);
    return Arbitraries.oneOf(
        leaf, Combinators.combine(Arbitraries.of(Color.class), KEYS, child, child).as(Node::new));
  }

  private static int blackHeight(RedBlackTree<Integer> tree, int low, int high) {
    if (!(tree instanceof Node<Integer> node)) {
      return 0;
    }
    if (node.key() <= low
        || node.key() >= high
        || (isRed(node) && (isRed(node.left()) || isRed(node.right())))) {
      return INVALID;
    }
    int left = blackHeight(node.left(), low, node.key());
    if (left == INVALID || left != blackHeight(node.right(), node.key(), high)) {
      return INVALID;
    }
    return isRed(node) ? left : left + 1;
  }

  private static List<Integer> keys(RedBlackTree<Integer> tree) {
    List<Integer> keys = new ArrayList<>();
    if (tree instanceof Node<Integer> node) {
      keys.addAll(keys(node.left()));
      keys.add(node.key());
      keys.addAll(keys(node.right()));
    }
    return keys;
  }
}
