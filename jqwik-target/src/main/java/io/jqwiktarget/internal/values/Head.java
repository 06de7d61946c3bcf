package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import java.util.ArrayList;
import java.util.List;

/**
 * The first tuples of a cursor, which need no solver any more.
 *
 * @param isAll whether the cursor had no others
 */
public record Head(List<Input> inputs, boolean isAll) {
  public static Head of(Cursor cursor, int length) {
    List<Input> inputs = new ArrayList<>();
    while (cursor.advance()) {
      if (inputs.size() == length) {
        return new Head(inputs, false);
      }
      inputs.add(cursor.current().keep());
    }
    return new Head(inputs, cursor.coverage().finished());
  }

  /** Whether a tuple stands for many, one for each combination of a function's answers. */
  public static boolean hasFunctions(Contract contract) {
    return contract.parameters().stream()
        .anyMatch(
            each -> each.role() == Binding.Role.GENERATED && each.type() instanceof FunctionType);
  }
}
