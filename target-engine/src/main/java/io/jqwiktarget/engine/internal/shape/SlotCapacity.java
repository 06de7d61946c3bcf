package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.MaxSizes;

/** Bounds the size of the values of a state. */
interface SlotCapacity {
  /** For a state that has no value. */
  int NONE = -1;

  /** Where recursive constructors may nest so deep, and a container hold so many elements. */
  int of(TreeState state, int nesting, int room);

  /** From the Java types and the depth, whatever refinements say. */
  static SlotCapacity byDepth() {
    MaxSizes sizes = new MaxSizes();
    return (state, nesting, room) ->
        state.site.type() instanceof ContainerType
            ? sizes.of(state.site, nesting, room)
            : sizes.of(state.site, nesting);
  }
}
