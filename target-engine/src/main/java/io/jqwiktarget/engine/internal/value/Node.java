package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;

/** A constructor and its fields. */
public final class Node extends Composite {
  private final Constructor constructor;
  private final Object[] fields;

  public Node(Constructor constructor, Object[] fields) {
    this.constructor = constructor;
    this.fields = fields;
  }

  public Constructor constructor() {
    return constructor;
  }

  public Object field(int index) {
    return fields[index];
  }

  @Override
  public int size() {
    return fields.length;
  }

  @Override
  public Object get(int index) {
    return fields[index];
  }
}
