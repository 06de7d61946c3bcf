package io.jqwiktarget.engine.internal.value;

import org.jspecify.annotations.Nullable;

/** A value with parts. */
public abstract sealed class Composite permits Node, Seq {
  private @Nullable Object notes;
  private @Nullable Object origin;
  private boolean shared;

  /** Set where the snapshot that this is a part of has a cycle or a link. */
  @Nullable CyclicSnapshot cyclic;

  /** Whether its parts lead into a cycle, links aside. */
  boolean isEndless;

  Composite() {}

  /** The number of parts. */
  public abstract int size();

  public abstract Object get(int index);

  /** What an evaluator has worked out about this value. Another thread may replace it. */
  public final @Nullable Object notes() {
    return notes;
  }

  public final void notes(Object replacement) {
    notes = replacement;
  }

  /** The Java object that this is a snapshot of, if it is one. That may have changed since. */
  public final @Nullable Object origin() {
    return origin;
  }

  final Composite takenFrom(Object object) {
    origin = object;
    return this;
  }

  /** Whether a large snapshot holds this value twice, so that a traversal should visit it once. */
  public final boolean isShared() {
    return shared;
  }

  public final boolean isEndless() {
    return isEndless;
  }

  /**
   * Where its snapshot has a cycle or a link, the size of that snapshot, which bounds every walk
   * that ends. Otherwise zero.
   */
  public final int cyclicSize() {
    CyclicSnapshot snapshot = this instanceof Seq seq ? seq.whole().cyclic : cyclic;
    return snapshot == null ? 0 : snapshot.size;
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof Composite && Values.equal(this, other);
  }

  @Override
  public final int hashCode() {
    return Values.hash(this);
  }

  final void markShared() {
    shared = true;
  }
}
