package io.jqwiktarget.engine.internal.model;

/**
 * A field of a {@link Constructor}.
 *
 * @param nullable marked so, or recursive in a type that has no other way to end
 * @param declared the field as written, with the refinements of its annotations
 * @param template where the type arguments of the {@link DataType} stand in the field's type
 */
public record Field(
    String name,
    JavaType type,
    boolean nullable,
    TypeUse declared,
    TypeTemplate template,
    Link link) {

  /** Whether it points back at an object that holds it, and so is no part of the value. */
  public boolean isLink() {
    return link != Link.NONE;
  }
}
