package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A constructor of a {@link DerivedData}. */
final class DerivedConstructor implements Constructor {
  private final Blueprint blueprint;
  private final Blueprint.Access access;
  private final Class<?> owner;
  private final String name;
  private final int index;
  private final List<Field> fields;
  private final boolean recursive;
  private final boolean hasIdentity;
  private volatile @Nullable MethodHandle builder;

  /** The vertex is settled. */
  DerivedConstructor(Blueprint blueprint, int index, ConstructorVertex vertex) {
    this.blueprint = blueprint;
    this.access = blueprint.access();
    this.owner = blueprint.owner().raw();
    this.name = isOnlyConstant() ? owner().getSimpleName() : blueprint.name();
    this.index = index;
    this.hasIdentity = vertex.hasIdentity;
    this.recursive = vertex.group != null && !JdkBlueprints.covers(blueprint.owner().raw());
    List<Field> all = new ArrayList<>();
    for (Blueprint.Slot slot : blueprint.slots()) {
      int i = all.size();
      JavaType type = vertex.fieldTypes.get(i);
      all.add(
          new Field(
              slot.name(), type, vertex.nullable[i], slot.use(), slot.template(), vertex.links[i]));
    }
    this.fields = List.copyOf(all);
  }

  @Override
  public Class<?> owner() {
    return owner;
  }

  @Override
  public List<String> hiddenFields() {
    return access.hiddenFields();
  }

  @Override
  public @Nullable PlainClass plainClass() {
    return access.plainClass();
  }

  boolean matches(Object value) {
    return access.matches(value);
  }

  /** Whether every object of exactly its class is one of its values. */
  boolean ownsClass() {
    return blueprint.owner().adapter() == null && !owner().isEnum() && !Types.isJdk(owner());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean sameAs(Constructor other) {
    return this == other
        || (other instanceof DerivedConstructor that
            && owner == that.owner
            && name.equals(that.name));
  }

  @Override
  public boolean hasName(String written) {
    return name().equals(written) || blueprint.name().equals(written);
  }

  private boolean isOnlyConstant() {
    return access instanceof ConstantAccess
        && owner().isEnum()
        && owner().getEnumConstants().length == 1;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public List<Field> fields() {
    return fields;
  }

  @Override
  public boolean isRecursive() {
    return recursive;
  }

  @Override
  public boolean hasIdentity() {
    return hasIdentity;
  }

  @Override
  public boolean isImmutable() {
    return blueprint.immutable();
  }

  @Override
  public boolean storesArguments() {
    return access.storesArguments(i -> cannotChange(fields.get(i).type(), new HashSet<>()));
  }

  /** As far as a spec can tell, which sees nothing of a function or of an opaque value. */
  private static boolean cannotChange(JavaType type, Set<JavaType> seen) {
    if (type instanceof DataType data && seen.add(type)) {
      return data.constructors().stream()
          .allMatch(
              each ->
                  each.isImmutable()
                      && each.fields().stream().allMatch(f -> cannotChange(f.type(), seen)));
    }
    return !(type instanceof ContainerType) || type.raw() == String.class;
  }

  /** Made on demand, as handles slow the start and the types of results need none. */
  @Override
  public MethodHandle builder() {
    MethodHandle handle = builder;
    if (handle == null) {
      try {
        handle = access.builder().asType(MethodType.genericMethodType(fields.size()));
      } catch (ReflectiveOperationException e) {
        throw new TargetException(
            "%s cannot be built (%s). Describe it with a Targetable adapter.".formatted(name(), e),
            e);
      }
      builder = handle;
    }
    return handle;
  }

  @Override
  public @Nullable Object field(Object value, int position) {
    try {
      return access.read(value, position);
    } catch (Exception e) {
      throw new TargetException(
          "The field '%s' of %s could not be read: %s. Mend its adapter."
              .formatted(fields.get(position).name(), name(), e),
          e);
    }
  }

  @Override
  public String toString() {
    return name();
  }
}
