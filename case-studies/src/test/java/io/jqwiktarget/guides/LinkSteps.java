package io.jqwiktarget.guides;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;

@Specs("predicate linked(c) = c.next == null || c.next.prev == c && linked(c.next)")
class LinkSteps {
  static final class Order {
    List<Item> items = new ArrayList<>();
  }

  static final class Item {
    int quantity;
    Order order;
  }

  @Property
  boolean anItemFindsItself(@ForAll @Refined("all(v.items, i -> i.order == v)") Order order) {
    return order.items.stream().allMatch(item -> item.order.items.contains(item));
  }

  static final class Cell {
    int key;
    Cell next;
    Cell prev;
  }

  @Property
  @Returns("v.prev == null && linked(v)")
  Cell prepends(@ForAll @Refined("linked(v)") Cell list) {
    Cell first = new Cell();
    first.next = list;
    return first;
  }

  @Property
  @Scope(min = 0, max = 1)
  @Returns("v.prev == null && linked(v) && v.next == after(list)")
  Cell prependsAndLinks(@ForAll @Refined("linked(v)") Cell list) {
    list.prev = prepends(list);
    return list.prev;
  }

  @Property(generation = GenerationMode.RANDOMIZED, seed = "1")
  @Scope(depth = 20, min = 0, max = 99)
  void shrinksWithItsLinks(@ForAll @Refined("linked(v)") Cell list) {
    List<Integer> keys = new ArrayList<>();
    for (Cell before = null, cell = list; cell != null; before = cell, cell = cell.next) {
      assertThat(cell.prev).isSameAs(before);
      keys.add(cell.key);
    }
    assertThat(keys.stream().filter(key -> key >= 50).count()).as("of %s", keys).isLessThan(2);
  }

  @Property
  @Scope(depth = 2, min = 0, max = 1)
  void readsThroughALink(
      @ForAll @Refined("linked(v) && (v.next == null || v.next.prev.key < v.next.key)") Cell list) {
    assertThat(list.next == null || list.key < list.next.key).isTrue();
  }
}
