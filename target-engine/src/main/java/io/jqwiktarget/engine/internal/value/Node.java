package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.Constructor;
import java.util.Objects;

/** A constructor and its fields. */
public final class Node extends Composite {
  private final Constructor constructor;
  private final int index;
  private final Object[] fields;

  /** Whether it was reached through a link, which makes a comparison one of identity. */
  boolean isLinked;

  public Node(Constructor constructor, Object[] fields) {
    this.constructor = constructor;
    this.index = constructor.index();
    this.fields = fields;
  }

  /**
   * Stands for an object that {@linkplain Constructor#hasIdentity has an identity}, without its
   * fields.
   */
  public static Node standingFor(Object object, Constructor constructor) {
    Node node = new Node(constructor, new Object[0]);
    node.takenFrom(object);
    return node;
  }

  /** The same object, as a link sees it. */
  Node linked() {
    Node view = new Node(constructor, fields);
    view.takenFrom(Objects.requireNonNull(origin()));
    view.isLinked = true;
    view.isEndless = isEndless;
    view.cyclic = cyclic;
    view.markShared();
    return view;
  }

  public boolean isLink(int index) {
    return constructor.fields().get(index).isLink();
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
