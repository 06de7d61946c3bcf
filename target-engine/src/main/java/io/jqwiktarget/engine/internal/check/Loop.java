package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;

/**
 * The state of {@code all}, {@code any} or a projection. A set has no order, so all of it is read.
 */
final class Loop {
  enum Kind {
    ALL,
    ANY,
    PROJECT
  }

  private static final Object[] NONE = {};

  private final Object collection;
  private final Kind kind;
  private final Object[] results;
  private int end;
  private int position;
  private boolean decided;

  Loop(Object collection, Kind kind) {
    this.collection = collection;
    this.kind = kind;
    this.end = Operations.size(collection);
    this.results = kind == Kind.PROJECT ? new Object[end] : NONE;
  }

  boolean hasNext() {
    return position < end;
  }

  Object next() {
    int index = position++;
    return collection instanceof Seq seq ? seq.get(index) : ((ValueSet) collection).get(index);
  }

  /** Takes what the body gave for the last element. */
  void accept(Object value) {
    if (kind == Kind.PROJECT) {
      results[position - 1] = value;
    } else if (Machine.truth(value) == (kind == Kind.ANY)) {
      decided = true;
      end = collection instanceof Seq ? position : end;
    }
  }

  Object result() {
    return kind == Kind.PROJECT ? new Seq(results) : (Object) (decided == (kind == Kind.ANY));
  }
}
