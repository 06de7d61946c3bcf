package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;

/**
 * What is said of one place decides how its values are numbered, so typing starts anew with that.
 */
public final class AdapterWanted extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final transient DeclaredPlace place;
  private final transient Targetable<?> adapter;

  public AdapterWanted(DeclaredPlace place, Targetable<?> adapter) {
    super(null, null, false, false);
    this.place = place;
    this.adapter = adapter;
  }

  public TypeModel adapt(TypeModel model) {
    return model.adapting(place, adapter);
  }
}
