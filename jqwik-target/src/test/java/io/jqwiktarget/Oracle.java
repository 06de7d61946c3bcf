package io.jqwiktarget;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Lists values by brute force, with no help from the engine. */
final class Oracle {
  private Oracle() {}

  static List<Integer> range(int min, int max) {
    return IntStream.rangeClosed(min, max).boxed().toList();
  }

  static <T> List<List<T>> lists(int maxLength, List<T> elements) {
    List<List<T>> lists = new ArrayList<>(List.of(List.of()));
    for (int i = 0; i < lists.size() && lists.get(i).size() < maxLength; i++) {
      for (T element : elements) {
        List<T> longer = new ArrayList<>(lists.get(i));
        longer.add(element);
        lists.add(longer);
      }
    }
    return lists;
  }

  static List<List<Integer>> orderedLists(int depth) {
    return lists(depth, range(-depth, depth)).stream().filter(Oracle::isOrdered).toList();
  }

  static boolean isOrdered(List<Integer> list) {
    return list.equals(list.stream().sorted().toList());
  }

  static <A, B> List<List<Object>> pairs(List<A> left, List<B> right, BiPredicate<A, B> valid) {
    return left.stream()
        .flatMap(a -> right.stream().filter(b -> valid.test(a, b)).map(b -> List.<Object>of(a, b)))
        .toList();
  }
}
