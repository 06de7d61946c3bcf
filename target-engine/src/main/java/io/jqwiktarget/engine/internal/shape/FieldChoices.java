package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.Site;
import org.jspecify.annotations.Nullable;

/**
 * What is settled of one constructor's fields, as an immutable chain: the values of some scalars,
 * and the lengths of some sequences.
 */
final class FieldChoices {
  /** In place of a scalar's number in its template: a structural field, or a sequence's length. */
  static final int ITSELF = -1;

  /** In place of a length: the sequence is not unrolled. */
  static final long ROLLED = -1;

  /** The longest sequence that is unrolled. A greater length stands for all lengths from it up. */
  static final int MAX_UNROLLED = 6;

  static final FieldChoices NONE = new FieldChoices(null, 0, 0, null);

  private final @Nullable Site field;
  private final int index;
  private final long value;
  private final @Nullable FieldChoices earlier;

  private FieldChoices(
      @Nullable Site field, int index, long value, @Nullable FieldChoices earlier) {
    this.field = field;
    this.index = index;
    this.value = value;
    this.earlier = earlier;
  }

  FieldChoices with(Site at, int scalar, long decided) {
    return new FieldChoices(at, scalar, decided, this);
  }

  @Nullable Long get(Site at, int scalar) {
    for (FieldChoices one = this; one != null; one = one.earlier) {
      if (one.field == at && one.index == scalar) {
        return one.value;
      }
    }
    return null;
  }
}
