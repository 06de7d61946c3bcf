package io.jqwiktarget.engine.internal.value;

/** The elements of a container. Those of a set or a map ascend in canonical order. */
public final class Seq {
  private final Object[] items;

  public Seq(Object[] items) {
    this.items = items;
  }

  public int size() {
    return items.length;
  }

  public Object get(int index) {
    return items[index];
  }
}
