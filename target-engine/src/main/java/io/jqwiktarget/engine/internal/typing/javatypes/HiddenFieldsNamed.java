package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import java.util.List;

/** A spec speaks of fields that a Java constructor computes, so typing starts anew with them. */
public final class HiddenFieldsNamed extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Class<?> owner;
  private final transient List<String> fields;

  public HiddenFieldsNamed(Constructor constructor, List<String> fields) {
    super(null, null, false, false);
    this.owner = constructor.owner();
    this.fields = fields;
  }

  /** Throws where a constructor is written with its hidden fields as well as the others. */
  public static void checkCount(Constructor constructor, int given) {
    List<String> hidden = constructor.hiddenFields();
    if (!hidden.isEmpty() && given == constructor.fields().size() + hidden.size()) {
      throw new HiddenFieldsNamed(constructor, hidden);
    }
  }

  public TypeModel expose(TypeModel model) {
    return model.exposing(owner, fields);
  }
}
