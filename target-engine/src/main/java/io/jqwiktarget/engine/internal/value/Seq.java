package io.jqwiktarget.engine.internal.value;

/** The elements of a container. Those of a set or a map ascend in canonical order. */
public final class Seq extends Composite {
  private final Object[] items;
  private final Seq whole;
  private final int offset;

  public Seq(Object[] items) {
    this.items = items;
    this.whole = this;
    this.offset = 0;
  }

  private Seq(Seq whole, int offset) {
    this.items = whole.items;
    this.whole = whole;
    this.offset = offset;
  }

  @Override
  public int size() {
    return items.length - offset;
  }

  @Override
  public Object get(int index) {
    return items[offset + index];
  }

  /** A view of all but the first element, which must exist. */
  public Seq tail() {
    return new Seq(whole, offset + 1);
  }

  /** The sequence that this one is a tail of, or itself. */
  public Seq whole() {
    return whole;
  }

  /** The elements of the whole that stand before this tail. */
  public int offset() {
    return offset;
  }
}
