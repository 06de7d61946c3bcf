package io.jqwiktarget.engine.internal.typed;

/**
 * The built-in operations. Each is undefined where an operand that it evaluates is, and, but for
 * {@link #EQUAL}, {@link #IS_NULL}, {@link #SINGLETON} and {@link #MEMBER}'s element, on null.
 */
public enum Operator {
  // Two numbers, already at one scale. Division rounds as Java's does and is undefined for zero.
  ADD,
  SUBTRACT,
  MULTIPLY,
  DIVIDE,
  REMAINDER,
  MIN,
  MAX,
  LESS,
  LESS_OR_EQUAL,
  GREATER,
  GREATER_OR_EQUAL,

  // One number.
  NEGATE,
  ABS,

  /** By structure: two scalars, two nodes, two sequences or two sets. Also {@code <=>}. */
  EQUAL,
  IS_NULL,

  // Booleans. The last three take two operands and short-circuit.
  NOT,
  AND,
  OR,
  IMPLIES,

  // One sequence or set. LEAST and GREATEST are undefined where it is empty.
  LENGTH,
  SUM,
  LEAST,
  GREATEST,

  // One sequence. HEAD and TAIL are undefined where it is empty.
  IS_EMPTY,
  HEAD,
  TAIL,
  /** The set of its elements. */
  ELEMENTS,
  /** Whether its numbers never fall. */
  SORTED,
  DISTINCT,
  /** The sequence 0, 1 and so on, of the same length. */
  INDICES,
  /** The sequence of a map's keys. */
  KEYS,
  /** The sequence of a map's values, in the order of its keys. */
  VALUES,

  /** A sequence and a position. Undefined out of range. */
  INDEX,
  /** A map and a key. Undefined where the key is absent. */
  LOOKUP,

  // Sets only: a container is first wrapped in ELEMENTS. MEMBER takes the element first.
  EMPTY_SET,
  SINGLETON,
  UNION,
  INTERSECTION,
  DIFFERENCE,
  MEMBER,
  SUBSET,
  DISJOINT
}
