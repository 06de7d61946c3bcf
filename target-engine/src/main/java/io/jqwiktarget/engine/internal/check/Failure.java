package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.value.Path;

/** The first part of a value that a walk found outside its type. */
sealed interface Failure {
  /** The type at this place has no room for null, or for the part's constructor. */
  record Excluded(Span span, Object value, Path path) implements Failure {}

  /** The type at this place is recursive, and the value leads it round a cycle. */
  record Endless(Span span) implements Failure {}

  /** A predicate over the part is false or undefined, or an alias's argument is undefined. */
  record Unmet(CompiledExpression routine, Object value, ValueEnvironment env, Path path)
      implements Failure {}
}
