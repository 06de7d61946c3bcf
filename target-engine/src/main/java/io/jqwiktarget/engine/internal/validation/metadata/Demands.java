package io.jqwiktarget.engine.internal.validation.metadata;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;

/**
 * What a validator asks of the value at one place.
 *
 * @param cascaded the groups in which the value is validated as a bean; none without {@code @Valid}
 * @param arguments what it asks of the value's type arguments, by position
 */
public record Demands(
    List<Constraint> constraints, Set<Class<?>> cascaded, Map<Integer, Demands> arguments) {
  public static final Demands NONE = new Demands(List.of(), Set.of(), Map.of());

  public Demands argument(int position) {
    return arguments.getOrDefault(position, NONE);
  }

  /** The same for the type argument that {@code @Valid} on a container itself goes on to. */
  public Demands ofElements(int position) {
    Demands own = argument(position);
    Set<Class<?>> groups = new HashSet<>(own.cascaded);
    groups.addAll(cascaded);
    return new Demands(own.constraints, groups, own.arguments);
  }

  /** Constraints on an optional that has no type argument are about its content. */
  public Demands unwrappedFor(Class<?> raw) {
    return raw == OptionalInt.class || raw == OptionalLong.class
        ? new Demands(List.of(), Set.of(), Map.of(0, new Demands(constraints, Set.of(), Map.of())))
        : this;
  }
}
