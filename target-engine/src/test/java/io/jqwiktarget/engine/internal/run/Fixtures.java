package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.TypeUse;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Types and definitions that the generator's tests share. */
final class Fixtures {
  enum Color {
    RED,
    BLACK
  }

  record Pair<A, B>(A first, B second) {}

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Node(Color color, int key, Tree left, Tree right) implements Tree {}

  record Link(int key, @Nullable Link left, @Nullable Link right) {}

  record Fork(@Nullable Fork left, @Nullable Fork right) {}

  sealed interface Calc {}

  record Lit(int value) implements Calc {}

  record Neg(Calc operand) implements Calc {}

  record Add(Calc left, Calc right) implements Calc {}

  record Rose(int label, List<Rose> children) {}

  record Page(List<Integer> keys, List<Page> children) {}

  sealed interface Dict {}

  record Tip() implements Dict {}

  record Bin(int size, int key, int value, Dict left, Dict right) implements Dict {}

  record Stack(int focus, List<Integer> up, List<Integer> down) {}

  record StackSet(Optional<Stack> current, List<Optional<Stack>> hidden) {}

  static final TypeUse INT = TypeUse.of(Integer.class);
  static final TypeUse LONG = TypeUse.of(Long.class);
  static final TypeUse INTS = TypeUse.of(List.class, INT);
  static final TypeUse TREE = TypeUse.of(Tree.class);

  static final String SPECS =
      """
      type Score = Rng(100)

      type OrdTree<A> = Leaf
        | Node(color, key: A, left: OrdTree<{v: A | v < key}>, right: OrdTree<{v: A | key < v}>)
      measure isRed(Leaf)             = false
      measure isRed(Node(c, _, _, _)) = c == RED
      measure isRB(Leaf)              = true
      measure isRB(Node(c, _, l, r))  = isRB(l) && isRB(r) && (c == RED => !isRed(l) && !isRed(r))
      measure bh(Leaf)                = 0
      measure bh(Node(c, _, l, _))    = bh(l) + (c == RED ? 0 : 1)
      measure isBH(Leaf)              = true
      measure isBH(Node(_, _, l, r))  = isBH(l) && isBH(r) && bh(l) == bh(r)
      measure nodes(Leaf)             = 0
      measure nodes(Node(_, _, l, r)) = 1 + nodes(l) + nodes(r)
      measure height(Leaf)             = 0
      measure height(Node(_, _, l, r)) = 1 + max(height(l), height(r))
      measure keys(Leaf)              = empty()
      measure keys(Node(_, k, l, r))  = union(singleton(k), union(keys(l), keys(r)))
      measure between(Leaf, lo, hi)             = true
      measure between(Node(_, k, l, r), lo, hi) = lo < k < hi && between(l, lo, k) && between(r, k, hi)
      measure searches(Leaf)             = true
      measure searches(Node(_, k, l, r)) =
        searches(l) && searches(r) && all(keys(l), x -> x < k) && all(keys(r), x -> k < x)
      type OkRBT = {v: OrdTree | isRB(v) && isBH(v)}

      type Bst<A> = null | Link(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>)
      measure links(null)          = 0
      measure links(Link(_, l, r)) = 1 + links(l) + links(r)
      measure forks(null)       = 0
      measure forks(Fork(l, r)) = 1 + forks(l) + forks(r)

      type OrdMap<K> = Tip
        | Bin(size, key: K, value: Rng(1), left: OrdMap<{v: K | v < key}>, right: OrdMap<{v: K | key < v}>)
      measure sz(Tip)                = 0
      measure sz(Bin(s, _, _, _, _)) = s
      measure isBal(Tip)                = true
      measure isBal(Bin(s, _, _, l, r)) = isBal(l) && isBal(r) && s == 1 + sz(l) + sz(r)
        && (sz(l) + sz(r) <= 1 || (sz(l) <= 3 * sz(r) && sz(r) <= 3 * sz(l)))
      type OkMap = {v: OrdMap | isBal(v)}

      measure eval(Lit(n))    = n
      measure eval(Neg(e))    = -eval(e)
      measure eval(Add(a, b)) = eval(a) + eval(b)
      measure count(Nil, x)        = 0
      measure count(Cons(h, t), x) = count(t, x) + (h == x ? 1 : 0)

      measure closes(Nil, open)        = open == 0
      measure closes(Cons(h, t), open) = h > 0 ? closes(t, open + 1) : open > 0 && closes(t, open - 1)
      measure gap(a, b) = a - b
      predicate near(a, b) = abs(a - b) <= 1

      measure rank(Rose(_, cs))  = len(cs) == 0 ? 0 : 1 + rank(cs[0])
      measure level(Rose(_, cs)) = all(cs, c -> level(c) && rank(c) == rank(cs[0]))
      measure rising(Rose(x, cs), lo) =
        lo <= x && all(indices(cs), i -> rising(cs[i], i == 0 ? x : cs[i - 1].label))

      measure windows(None)                 = empty()
      measure windows(Some(Stack(f, u, d))) = union(singleton(f), union(elems(u), elems(d)))
      measure places(None)                 = 0
      measure places(Some(Stack(_, u, d))) = 1 + len(u) + len(d)
      measure allWindows(Nil)        = empty()
      measure allWindows(Cons(h, t)) = union(windows(h), allWindows(t))
      measure allPlaces(Nil)        = 0
      measure allPlaces(Cons(h, t)) = places(h) + allPlaces(t)
      type OkStackSet = {v: StackSet |
        len(union(windows(v.current), allWindows(v.hidden))) == places(v.current) + allPlaces(v.hidden)}
      """;

  private Fixtures() {}
}
