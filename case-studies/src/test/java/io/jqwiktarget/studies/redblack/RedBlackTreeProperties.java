package io.jqwiktarget.studies.redblack;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Laws that span several calls. What one call does is in its signature. */
@Specs(resources = "red-black-tree.spec")
@Scope(size = 6, min = 0, max = 6)
class RedBlackTreeProperties {

  @Property
  boolean addIsIdempotent(
      @ForAll @Refined("OkRBT") RedBlackTree<Integer> t, @ForAll @Refined("int") int x) {
    return t.add(x).add(x).equals(t.add(x));
  }

  @Property
  @Returns("{v: OkRBT | keys(v) == keys(t)}")
  RedBlackTree<Integer> removeUndoesAdd(
      @ForAll @Refined("OkRBT") RedBlackTree<Integer> t,
      @ForAll @Refined("!member(v, keys(t))") int x) {
    return t.add(x).remove(x);
  }

  @Property
  void deleteMinIsRemovalOfTheMinimum(
      @ForAll @Refined("{v: OkRBT | v instanceof Node}") RedBlackTree<Integer> t) {
    assertThat(t.deleteMin()).isEqualTo(t.remove(t.min().orElseThrow()));
  }

  /** The point of the invariant: no path is much longer than any other. */
  @Property
  @Specs(
      """
      measure height(Leaf)             = 0
      measure height(Node(_, _, l, r)) = 1 + max(height(l), height(r))
      """)
  @Returns("height(v) <= 2 * bh(v)")
  RedBlackTree<Integer> addKeepsTheTreeShallow(
      @ForAll @Refined("OkRBT") RedBlackTree<Integer> t, @ForAll @Refined("int") int x) {
    return t.add(x);
  }
}
