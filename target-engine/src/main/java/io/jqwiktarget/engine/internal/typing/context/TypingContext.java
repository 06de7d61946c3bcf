package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.definitions.Definitions;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.sorts.StringOrder;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The state of typing one contract. */
public final class TypingContext {
  public final TypeModel model;
  public final Definitions definitions;
  public final TypesInUse types;

  /** The classes beside which a spec's Java rules are looked for, such as the test class. */
  public final List<Class<?>> homes;

  /** The variables of the method's parameters that have been named so far. */
  public final Set<Variable> parameters = new HashSet<>();

  public final TypingBudget budget = new TypingBudget();
  public final Worklist work = new Worklist();
  public final StringOrder strings = new StringOrder();

  /** Whether the types of inputs are being typed. A result is only checked, and may say more. */
  public boolean generating = true;

  /** Whether the body that is being typed is a measure's. */
  public boolean withinMeasure;

  public TypingContext(
      TypeModel model, Definitions definitions, TypesInUse types, List<Class<?>> homes) {
    this.homes = homes;
    this.model = model;
    this.definitions = definitions;
    this.types = types;
  }
}
