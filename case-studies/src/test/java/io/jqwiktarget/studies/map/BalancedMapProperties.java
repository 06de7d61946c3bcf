package io.jqwiktarget.studies.map;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Laws that span several calls. What one call does is in its signature. */
@Specs(resources = "balanced-map.spec")
@Scope(size = 3, min = 0, max = 3)
class BalancedMapProperties {

  @Property
  @Returns("{v: OkMap | Submap(v, m) && Submap(m, v)}")
  BalancedMap<Integer, Boolean> deleteUndoesInsert(
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> m,
      @ForAll @Refined("!Has(m, v)") int k,
      @ForAll boolean value) {
    return m.insert(k, value).delete(k);
  }

  @Property
  boolean unionIsIdempotent(@ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> m) {
    return m.union(m).equals(m);
  }

  @Property
  @Scope(size = 2, min = 0, max = 1)
  boolean unionIsAssociative(
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> a,
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> b,
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> c) {
    return a.union(b).union(c).toList().equals(a.union(b.union(c)).toList());
  }

  @Property
  boolean differenceAndIntersectionMakeUpTheWhole(
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> a,
      @ForAll @Refined("OkMap") BalancedMap<Integer, Boolean> b) {
    return a.difference(b).union(a.intersection(b)).toList().equals(a.toList());
  }

  // A refinement can aim at a rare path. These maps are one deletion away from a double rotation
  // whose four subtrees all have entries. Such a rotation lifts the inner grandchild to the root.

  @Property
  @Scope(size = 12, min = 1, max = 12)
  @Returns("{v: WithoutIndex(m, 0) | v.key == m.right.left.key}")
  BalancedMap<Integer, Unit> deleteMinRotatesTwiceToTheLeft(
      @ForAll
          @Refined(
              """
              {v: OkMap | sz(v.left) == 3 && sz(v.right) > 6
                          && sz(v.right.left) >= 2 * sz(v.right.right)}
              """)
          BalancedMap<Integer, Unit> m) {
    return m.deleteMin();
  }

  @Property
  @Scope(size = 12, min = 1, max = 12)
  @Returns("{v: WithoutIndex(m, sz(m) - 1) | v.key == m.left.right.key}")
  BalancedMap<Integer, Unit> deleteMaxRotatesTwiceToTheRight(
      @ForAll
          @Refined(
              """
              {v: OkMap | sz(v.right) == 3 && sz(v.left) > 6
                          && sz(v.left.right) >= 2 * sz(v.left.left)}
              """)
          BalancedMap<Integer, Unit> m) {
    return m.deleteMax();
  }
}
