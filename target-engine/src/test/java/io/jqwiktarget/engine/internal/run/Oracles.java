package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.run.Fixtures.Bin;
import io.jqwiktarget.engine.internal.run.Fixtures.Color;
import io.jqwiktarget.engine.internal.run.Fixtures.Dict;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.internal.run.Fixtures.Node;
import io.jqwiktarget.engine.internal.run.Fixtures.Page;
import io.jqwiktarget.engine.internal.run.Fixtures.StackSet;
import io.jqwiktarget.engine.internal.run.Fixtures.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fixtures' invariants in plain Java, with the scope's bounds. */
final class Oracles {
  private Oracles() {}

  static boolean within(List<Integer> xs, int length, int min, int max) {
    return xs.size() <= length && xs.stream().allMatch(x -> min <= x && x <= max);
  }

  static boolean rises(List<Integer> xs, int step) {
    return IntStream.range(1, xs.size()).allMatch(i -> xs.get(i - 1) + step <= xs.get(i));
  }

  static boolean isRedBlack(Tree tree, int depth, int min, int max) {
    return blackHeight(tree, min, max) >= 0 && height(tree) <= depth;
  }

  static int nodes(Tree tree) {
    return tree instanceof Node node ? 1 + nodes(node.left()) + nodes(node.right()) : 0;
  }

  static int nodes(Fixtures.Rose tree) {
    return 1 + tree.children().stream().mapToInt(Oracles::nodes).sum();
  }

  static int height(Tree tree) {
    return tree instanceof Node node ? 1 + Math.max(height(node.left()), height(node.right())) : 0;
  }

  /** Whether it is a search tree of exactly the keys from min to max. */
  static boolean holdsExactly(Link link, int min, int max) {
    return link == null
        ? min == max + 1
        : holdsExactly(link.left(), min, link.key() - 1)
            && holdsExactly(link.right(), link.key() + 1, max);
  }

  static boolean isBalanced(Dict dict, int depth, int min, int max) {
    if (!(dict instanceof Bin bin)) {
      return true;
    }
    int left = bin.left() instanceof Bin below ? below.size() : 0;
    int right = bin.right() instanceof Bin below ? below.size() : 0;
    return depth > 0
        && min <= bin.key()
        && bin.key() <= max
        && bin.value() == 0
        && bin.size() == 1 + left + right
        && (left + right <= 1 || (left <= 3 * right && right <= 3 * left))
        && isBalanced(bin.left(), depth - 1, min, bin.key() - 1)
        && isBalanced(bin.right(), depth - 1, bin.key() + 1, max);
  }

  static boolean isHeap(List<Integer> xs) {
    return IntStream.range(1, xs.size()).allMatch(i -> xs.get(i) <= xs.get((i - 1) / 2));
  }

  static boolean hasNoWindowTwice(StackSet set, int depth, int max) {
    List<Integer> windows = new ArrayList<>();
    boolean fits = set.hidden().size() <= depth;
    for (Fixtures.Stack stack :
        Stream.concat(Stream.of(set.current()), set.hidden().stream())
            .flatMap(Optional::stream)
            .toList()) {
      windows.add(stack.focus());
      windows.addAll(stack.up());
      windows.addAll(stack.down());
      fits &= stack.up().size() <= depth && stack.down().size() <= depth;
    }
    return fits && within(windows, Set.copyOf(windows).size(), 0, max);
  }

  static boolean areQueens(List<Integer> columns) {
    for (int i = 0; i < columns.size(); i++) {
      for (int j = 0; j < i; j++) {
        int apart = Math.abs(columns.get(i) - columns.get(j));
        if (apart == 0 || apart == i - j) {
          return false;
        }
      }
    }
    return true;
  }

  /** Ones open a bracket, and zeros close one. */
  static boolean closesEveryBracket(List<Integer> xs) {
    int open = 0;
    for (int i = 0; i < xs.size() && open >= 0; i++) {
      open += xs.get(i) == 1 ? 1 : -1;
    }
    return open == 0 && within(xs, xs.size(), 0, 1);
  }

  /** The 2-3-4 trees of a height whose keys lie strictly between two numbers. */
  static List<Page> pages(int height, int low, int high) {
    List<Page> pages = new ArrayList<>();
    addPages(new Page(List.of(), List.of()), height, low, high, pages);
    return pages;
  }

  private static void addPages(Page start, int height, int low, int high, List<Page> pages) {
    for (int key = low + 1; key <= high; key++) {
      List<List<Page>> children =
          height == 0
              ? List.of(List.of())
              : pages(height - 1, low, key).stream()
                  .map(child -> append(start.children(), child))
                  .toList();
      for (List<Page> more : children) {
        if (key < high && start.keys().size() < 3) {
          addPages(new Page(append(start.keys(), key), more), height, key, high, pages);
        } else if (key == high && !start.keys().isEmpty()) {
          pages.add(new Page(start.keys(), more));
        }
      }
    }
  }

  private static <T> List<T> append(List<T> list, T last) {
    return Stream.concat(list.stream(), Stream.of(last)).toList();
  }

  private static int blackHeight(Tree tree, int min, int max) {
    if (!(tree instanceof Node node)) {
      return 0;
    }
    int left = blackHeight(node.left(), min, node.key() - 1);
    boolean sound =
        min <= node.key()
            && node.key() <= max
            && left >= 0
            && left == blackHeight(node.right(), node.key() + 1, max)
            && !(isRed(node) && (isRed(node.left()) || isRed(node.right())));
    return sound ? left + (isRed(node) ? 0 : 1) : -1;
  }

  private static boolean isRed(Tree tree) {
    return tree instanceof Node node && node.color() == Color.RED;
  }
}
