package io.jqwiktarget.engine.internal.model;

import java.util.List;

/** A field's declared type, reduced to where it mentions its owner's type arguments. */
public sealed interface TypeTemplate {
  /** Mentions none of them. */
  TypeTemplate PLAIN = new Applied(List.of());

  /** The owner's type argument at this index. */
  record Argument(int index) implements TypeTemplate {}

  /** A generic type with a template for each argument, or an array with one for its elements. */
  record Applied(List<TypeTemplate> arguments) implements TypeTemplate {}
}
