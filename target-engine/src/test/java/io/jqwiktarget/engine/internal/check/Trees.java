package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Red-black trees and their spec, for the checker's tests. */
final class Trees {
  static final String SPEC =
      """
      measure keys(Leaf) = empty()
      measure keys(Branch(_, k, l, r)) = union(singleton(k), union(keys(l), keys(r)))
      measure bh(Leaf) = 0
      measure bh(Branch(c, _, l, _)) = bh(l) + (c == RED ? 0 : 1)
      measure isBH(Leaf) = true
      measure isBH(Branch(_, _, l, r)) = isBH(l) && isBH(r) && bh(l) == bh(r)
      measure noRepeat(Leaf) = true
      measure noRepeat(Branch(_, k, l, r)) =
        !member(k, keys(l)) && !member(k, keys(r)) && noRepeat(l) && noRepeat(r)
      measure has(Leaf, _) = false
      measure has(Branch(_, k, l, r), x) = k == x || has(l, x) || has(r, x)
      measure total(Nil) = 0
      measure total(Cons(h, t)) = h + total(t)
      measure items(Nil) = empty()
      measure items(Cons(h, t)) = union(singleton(h), items(t))
      measure count(Nil, _) = 0
      measure count(Cons(h, t), x) = count(t, x) + (h == x ? 1 : 0)
      type Rising<A> = Nil | Cons(h: A, t: Rising<{v: A | h <= v}>)
      type Search<A> = Leaf
        | Branch(color, key: A, left: Search<{v: A | v < key}>, right: Search<{v: A | key < v}>)
      type Heap<A> = Leaf
        | Branch(color, key: A, left: Heap<{v: A | v <= key}>, right: Heap<{v: A | v <= key}>)
      """;

  enum Color {
    RED,
    BLACK
  }

  sealed interface Tree<K> {}

  record Leaf<K>() implements Tree<K> {}

  record Branch<K>(Color color, K key, Tree<K> left, Tree<K> right) implements Tree<K> {}

  static final Tree<Integer> LEAF = new Leaf<>();

  private Trees() {}

  /** An ordered path of red nodes that turns at every level, above the given tree. */
  static Tree<Integer> zigzag(int levels, Tree<Integer> bottom) {
    Tree<Integer> tree = bottom;
    for (int i = 1; i <= levels; i++) {
      tree =
          i % 2 == 0
              ? new Branch<>(Color.RED, i, tree, LEAF)
              : new Branch<>(Color.RED, -i, LEAF, tree);
    }
    return tree;
  }

  static List<Integer> range(int size) {
    return IntStream.range(0, size).boxed().collect(Collectors.toList());
  }

  static RefinedType<Tree<Integer>> tree(String refinement) {
    return Target.create().specs(SPEC).type(refinement, new TypeToken<Tree<Integer>>() {});
  }

  static RefinedType<List<Integer>> list(String refinement) {
    return Target.create().specs(SPEC).type(refinement, new TypeToken<List<Integer>>() {});
  }
}
