package io.jqwiktarget.engine.internal.typed;

/**
 * The operators of the core language. Each is undefined where an operand that it evaluates is, and,
 * but for {@link #EQUAL}, {@link #IS_NULL} and {@link #SINGLETON}, on null.
 */
public enum Operator {
  // Two numbers, already at one scale. Division rounds as Java's does and is undefined for zero.
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,

  NEGATE,

  /** By structure: two scalars, two nodes, two sequences or two sets. Also {@code <=>}. */
  EQUAL,
  IS_NULL,

  // Booleans. The last three take two operands and short-circuit.
  NOT,
  AND,
  OR,
  IMPLIES,

  /** Of a sequence or a set. */
  LENGTH,

  // One sequence. HEAD and TAIL are undefined where it is empty.
  IS_EMPTY,
  HEAD,
  TAIL,

  /** A sequence and a position. Undefined out of range. */
  INDEX,
  /** A map and a key. Undefined where the key is absent. */
  LOOKUP,

  // The ways to make a set: of a sequence's elements, of one value, and of none.
  ELEMENTS,
  SINGLETON,
  EMPTY_SET
}
