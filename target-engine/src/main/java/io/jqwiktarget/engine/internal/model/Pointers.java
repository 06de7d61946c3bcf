package io.jqwiktarget.engine.internal.model;

import java.util.Map;

/**
 * Where a contract means the very object, and not its content.
 *
 * @param links the fields that point back at an object that holds them
 * @param byIdentity whether every object of a plain class equals only itself
 */
public record Pointers(Map<DeclaredPlace, Link> links, boolean byIdentity) {
  public static final Pointers NONE = new Pointers(Map.of(), false);
}
