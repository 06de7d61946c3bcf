package io.jqwiktarget.studies.sorted;

import static io.jqwiktarget.studies.sorted.BifurcanLaws.keys;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Fixed;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import io.lacuna.bifurcan.IEntry;
import io.lacuna.bifurcan.SortedMap;
import io.lacuna.bifurcan.nodes.SortedMapNodes;
import java.util.TreeSet;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every red-black tree that Bifurcan's SortedMap could hold. These are trees, not graphs. */
@Specs(
    """
    type Ordered<A> = null | Node(c: RED | BLACK, k: A, l: Ordered<{v: A | v < k}>, r: Ordered<{v: A | k < v}>)
    predicate isRed(n) = n != null && n.c == RED
    measure black(n)   = n == null ? 0 : black(n.l) + (isRed(n) ? 0 : 1)
    measure keysIn(n)  = n == null ? empty() : union(singleton(n.k), keysIn(n.l), keysIn(n.r))
    predicate balanced(n) = n == null
      || balanced(n.l) && balanced(n.r) && black(n.l) == black(n.r) && !(isRed(n) && (isRed(n.l) || isRed(n.r)))
    type Valid = SortedMap(root: {v: Ordered | balanced(v)})
    """)
@Scope(depth = 4, min = 0, max = 5)
@Fixed(in = SortedMap.class, fields = "comparator", value = "Comparator.naturalOrder()")
@Fixed(in = SortedMap.class, fields = "editor", value = "null")
@Fixed(in = SortedMap.class, fields = "hash", value = "-1")
@Fixed(in = SortedMap.class, fields = "root", value = "SortedMapNodes.EMPTY_NODE", sentinel = true)
@Fixed(
    in = SortedMapNodes.Node.class,
    fields = {"l", "r"},
    value = "SortedMapNodes.EMPTY_NODE",
    sentinel = true)
@Fixed(in = SortedMapNodes.Node.class, fields = "v", value = "true")
class BifurcanInsides {
  @Property
  @Returns("{v: Valid | keysIn(v.root) == union(keysIn(map.root), singleton(key))}")
  SortedMap<Integer, Boolean> put(
      @ForAll @Refined("Valid") SortedMap<Integer, Boolean> map, @ForAll @Refined("true") int key) {
    return map.put(key, true);
  }

  /** Removal makes empty leaves of its own beside the sentinel, so the library's check is used. */
  @Property
  void remove(
      @ForAll @Refined("Valid") SortedMap<Integer, Boolean> map, @ForAll @Refined("true") int key) {
    TreeSet<Integer> model = new TreeSet<>(keys(map));
    model.remove(key);
    SortedMap<Integer, Boolean> smaller = map.remove(key);
    smaller.root.checkInvariant();
    assertThat(keys(smaller)).containsExactlyElementsOf(model);
  }

  @Property
  void floorAndCeiling(
      @ForAll @Refined("Valid") SortedMap<Integer, Boolean> map, @ForAll @Refined("true") int key) {
    TreeSet<Integer> model = new TreeSet<>(keys(map));
    assertThat(keyOf(map.floor(key))).isEqualTo(model.floor(key));
    assertThat(keyOf(map.ceil(key))).isEqualTo(model.ceiling(key));
  }

  private static Integer keyOf(IEntry<Integer, Boolean> entry) {
    return entry == null ? null : entry.key();
  }
}
