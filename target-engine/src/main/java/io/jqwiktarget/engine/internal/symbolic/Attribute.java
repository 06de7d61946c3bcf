package io.jqwiktarget.engine.internal.symbolic;

import java.util.List;

/**
 * A number or truth value that describes a part of a hole, where it is defined.
 *
 * @param path steps, each {@code HEAD}, {@code TAIL} or the positions of a field selection
 * @param question {@code LENGTH}, {@code IS_EMPTY}, {@code IS_NULL}, a constructor to test for, a
 *     measure, a quantifier over the elements, {@link #SUM} or {@link #ITSELF}
 * @param arguments the further arguments of a measure, or the values that a quantifier reads, each
 *     a {@code Long} or a {@code Boolean}
 */
public record Attribute(List<Object> path, Object question, List<Object> arguments, Answer answer) {
  /** What is wanted of the answer to the question. */
  public enum Answer {
    NUMBER,
    TRUTH,
    IS_DEFINED,
    IS_NULL,

    /** Whether the set, or the container, has the one argument as a member. */
    HAS
  }

  /** Asks for the sum of the elements. */
  static final Object SUM = "sum";

  /** Asks for the scalar at the end of the path. */
  static final Object ITSELF = "itself";

  public boolean formula() {
    return answer != Answer.NUMBER;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Attribute that
        && question == that.question
        && answer == that.answer
        && path.equals(that.path)
        && arguments.equals(that.arguments);
  }

  @Override
  public int hashCode() {
    return 31 * System.identityHashCode(question)
        + path.hashCode()
        + arguments.hashCode()
        + answer.ordinal();
  }
}
