package io.jqwiktarget.studies.linked;

import io.jqwiktarget.Fixed;
import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.LinkedList;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@Specs(
    """
    predicate chained(n, before, last) = n == null ? before == last : n.prev == before && chained(n.next, n, last)
    measure cells(n) = n == null ? 0 : 1 + cells(n.next)
    measure itemAt(n, i) = i == 0 ? n.item : itemAt(n.next, i - 1)
    predicate valid(list) = chained(list.first, null, list.last) && list.size == cells(list.first)
    """)
@Scope(objects = 6, min = 0, max = 6)
@Scope(at = "Node.item", min = 0, max = 1)
@Fixed(in = LinkedList.class, fields = "modCount", value = "0")
class LinkedListInsides {
  @Property
  @Returns(
      "valid(after(list)) && after(list).size == list.size + 1 && itemAt(after(list).first, at) == 9")
  void add(
      @ForAll @Refined("valid(v)") LinkedList<Integer> list,
      @ForAll @Refined("0 <= v <= list.size") int at) {
    list.add(at, 9);
  }

  @Property
  @Returns("valid(after(list)) && after(list).size == list.size - 1 && v == itemAt(list.first, at)")
  int remove(
      @ForAll @Refined("valid(v)") LinkedList<Integer> list,
      @ForAll @Refined("0 <= v < list.size") int at) {
    return list.remove(at);
  }
}
