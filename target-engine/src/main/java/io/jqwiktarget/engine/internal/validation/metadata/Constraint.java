package io.jqwiktarget.engine.internal.validation.metadata;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;

/**
 * One constraint at one place. A composed one is taken apart into several.
 *
 * @param kind the name of its annotation's class, or {@link #UNKNOWN}
 * @param origin what messages call it, such as {@code @Size on User.name}
 */
public record Constraint(String kind, Map<String, Object> attributes, String origin) {
  /** The kind of what only the validator can judge. */
  public static final String UNKNOWN = "";

  static Constraint unknown(String origin) {
    return new Constraint(UNKNOWN, Map.of(), origin);
  }

  /** Its origin, with the attributes that say what it asks. */
  public String describe() {
    Map<String, Object> telling = new TreeMap<>(attributes);
    telling.keySet().removeAll(Set.of("message", "groups", "payload", "flags"));
    return telling.isEmpty() ? origin : origin + " " + telling;
  }

  public <T> T attribute(String name, Class<T> type) {
    return type.cast(Objects.requireNonNull(attributes.get(name)));
  }
}
