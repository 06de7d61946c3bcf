package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;

/** A constructor and its fields. */
public final class Node extends Composite {
  private final Constructor constructor;
  private final int index;
  private final Object[] fields;

  public Node(Constructor constructor, Object[] fields) {
    this.constructor = constructor;
    this.index = constructor.index();
    this.fields = fields;
  }

  public Constructor constructor() {
    return constructor;
  }

  /** That of its constructor. */
  public int index() {
    return index;
  }

  public Object field(int position) {
    return fields[position];
  }

  @Override
  public int size() {
    return fields.length;
  }

  @Override
  public Object get(int position) {
    return fields[position];
  }
}
