package io.jqwiktarget.engine.internal.model.container;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A class that an adapter turns into one of the JDK's containers, and back. */
public final class AdaptedContainer<T, C> implements ContainerType {
  private final String name;
  private final Targetable.Container<T, C> adapter;
  private final ContainerType contents;

  public AdaptedContainer(TypeUse use, Targetable.Container<T, C> adapter, ContainerType contents) {
    this.name = Types.name(use);
    this.adapter = adapter;
    this.contents = contents;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> raw() {
    return adapter.type();
  }

  @Override
  public Kind kind() {
    return contents.kind();
  }

  @Override
  public JavaType element() {
    return contents.element();
  }

  @Override
  public boolean hasNullableElements() {
    return contents.hasNullableElements();
  }

  @Override
  public boolean acceptsNull(int typeArgument) {
    return adapter.acceptsNull() && contents.acceptsNull(typeArgument);
  }

  @Override
  public boolean storesArguments() {
    return adapter instanceof LibraryCollection;
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter says that its contents are a C.
  public Object build(@Nullable Object[] elements) {
    C held = (C) contents.build(elements);
    try {
      return Objects.requireNonNull(adapter.wrap(held), "the adapter gave null");
    } catch (RuntimeException e) {
      throw new TargetException(
          "%s cannot hold %s: it threw %s. Rule such elements out in the spec."
              .formatted(name, Arrays.deepToString(elements), e),
          e);
    }
  }

  @Override
  @SuppressWarnings("unchecked") // The adapter's class is the erasure of T.
  public @Nullable Object[] split(Object container) {
    try {
      return contents.split(adapter.unwrap((T) container));
    } catch (RuntimeException e) {
      throw new TargetException(
          "The elements of %s could not be read: %s. Mend its adapter.".formatted(name, e), e);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
