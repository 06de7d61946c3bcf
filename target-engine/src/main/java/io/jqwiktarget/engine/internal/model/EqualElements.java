package io.jqwiktarget.engine.internal.model;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Why a set or a map could not be built: it took two of its elements, or keys, for one. */
public final class EqualElements extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient ContainerType type;
  private final transient List<@Nullable Object> elements;

  public EqualElements(ContainerType type, @Nullable Object[] elements) {
    super(null, null, false, false);
    this.type = type;
    this.elements = Arrays.asList(elements);
  }

  public ContainerType type() {
    return type;
  }

  /** Those of a map are its entries. */
  public List<@Nullable Object> elements() {
    return elements;
  }
}
