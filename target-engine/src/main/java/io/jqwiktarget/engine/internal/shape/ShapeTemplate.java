package io.jqwiktarget.engine.internal.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a state, or a goal's roots, unfolded down to the next choices of shape. Those
 * are its slots.
 */
final class ShapeTemplate {
  final Fragment fragment;

  /** What it adds to a shape before its first slot: the alternative, and what that settles. */
  final int[] choices;

  /** What it adds after each slot. Only an unrolled sequence adds anything. */
  final @Nullable ShapeClass[] after;

  final int size;

  /** How much it takes from the depth to which recursive constructors may nest. */
  final int nesting;

  /** Whether it takes an element from the room of its container. */
  final boolean takesRoom;

  final List<TemplateSlot> slots;
  final TemplateConstraints constraints;

  /** The value of the scalar that its constraints leave open, if any. */
  private final long number;

  ShapeTemplate(
      Fragment fragment,
      int[][] choices,
      int size,
      int nesting,
      boolean takesRoom,
      List<TemplateSlot> slots,
      TemplateConstraints constraints,
      long number) {
    this.number = number;
    this.fragment = fragment;
    this.choices = choices[0];
    after = new ShapeClass[slots.size()];
    for (int s = 0; s < after.length; s++) {
      after[s] = choices[s + 1].length == 0 ? null : ShapeClass.of(choices[s + 1]);
    }
    this.takesRoom = takesRoom;
    this.size = size;
    this.nesting = nesting;
    this.slots = slots;
    this.constraints = constraints;
  }

  /** Whether it fits where so much nesting and room are left. */
  boolean fits(int nestingLeft, int room) {
    return nesting <= nestingLeft && (!takesRoom || room > 0);
  }

  /** Its signature, given that of each slot. Null if its constraints then surely fail. */
  @Nullable AttributeValues evaluate(AttributeValues[] parts) {
    return constraints.evaluate(number, parts);
  }
}
