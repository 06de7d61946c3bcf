package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The slots of the vertices of one constructor or container, within one parameter. */
public final class VertexLayout {
  final @Nullable Constructor constructor;
  final @Nullable ContainerType container;

  /** Set where its vertices are objects, which may be shared. */
  final @Nullable ObjectClass objectClass;

  /** The parameter, among those of the graph. */
  final int root;

  /** One for each field, or one for all elements. */
  final List<GraphSlot> slots = new ArrayList<>();

  private volatile @Nullable MethodHandle spreadBuilder;

  VertexLayout(
      @Nullable Constructor constructor,
      @Nullable ContainerType container,
      @Nullable ObjectClass objectClass,
      int root) {
    this.constructor = constructor;
    this.container = container;
    this.objectClass = objectClass;
    this.root = root;
  }

  public Constructor constructor() {
    return Objects.requireNonNull(constructor);
  }

  public @Nullable ContainerType container() {
    return container;
  }

  public @Nullable ObjectClass objectClass() {
    return objectClass;
  }

  /** Whether its parts are just the components of a record. */
  public boolean isRecord() {
    return constructor != null
        && constructor.owner().isRecord()
        && constructor.owner().getRecordComponents().length == slots.size();
  }

  public GraphSlot slot(int part) {
    return slots.get(container == null ? part : 0);
  }

  /** Calls its constructor. */
  Object construct(@Nullable Object[] parts) {
    MethodHandle handle = spreadBuilder;
    if (handle == null) {
      handle = constructor().builder().asSpreader(Object[].class, parts.length);
      spreadBuilder = handle;
    }
    try {
      return (Object) handle.invokeExact(parts);
    } catch (TargetException | VirtualMachineError e) {
      throw e;
    } catch (Throwable e) {
      throw new TargetException(
          "%s rejects the fields of a valid graph with %s, so the spec is weaker than the class. Rule such values out."
              .formatted(constructor().name(), e),
          e);
    }
  }

  /** For a set or a map, the slot of what must differ between its elements. */
  @Nullable GraphSlot keySlot() {
    if (container == null) {
      return null;
    }
    return switch (container.kind()) {
      case SET -> slot(0);
      case MAP -> slot(0).layouts.get(0).slot(0);
      case LIST, ARRAY, STRING -> null;
    };
  }

  /** Whether it is a set or a map whose keys hold objects, and so have no order. */
  boolean isUnordered() {
    GraphSlot key = keySlot();
    return key != null && key.holdsObjects;
  }
}
