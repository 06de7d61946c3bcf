package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.sorts.StringOrder;

/** The state of typing one contract. */
public final class TypingContext {
  public final TypeModel model;
  public final Definitions definitions;
  public final TypesInUse types;
  public final TypingBudget budget = new TypingBudget();
  public final Worklist work = new Worklist();
  public final StringOrder strings = new StringOrder();

  /** Whether the types of inputs are being typed. A result is only checked, and may say more. */
  public boolean generating = true;

  /** Whether the body that is being typed is a measure's. */
  public boolean withinMeasure;

  public TypingContext(TypeModel model, Definitions definitions, TypesInUse types) {
    this.model = model;
    this.definitions = definitions;
    this.types = types;
  }
}
