package io.jqwiktarget.studies.linked;

import io.jqwiktarget.Fixed;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Every state of a TreeMap, not only those that some order of insertions leads to. */
@Specs(resources = "/parented-tree.spec")
@Scope(objects = 6, min = 0, max = 6)
@Fixed(
    in = TreeMap.class,
    fields = {"comparator", "entrySet", "navigableKeySet", "descendingMap", "keySet", "values"},
    value = "null")
@Fixed(
    in = TreeMap.class,
    fields = {"modCount", "Entry.value"},
    value = "0")
class TreeMapInsides {
  @Property
  @Returns("added(after(map), map, key)")
  void put(
      @ForAll @Refined("valid(v)") TreeMap<Integer, Integer> map, @ForAll @Refined("Nat") int key) {
    map.put(key, 0);
  }

  @Property
  @Returns("removed(after(map), map, key)")
  void remove(
      @ForAll @Refined("valid(v)") TreeMap<Integer, Integer> map, @ForAll @Refined("Nat") int key) {
    map.remove(key);
  }
}
