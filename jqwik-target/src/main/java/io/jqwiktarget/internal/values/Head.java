package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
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
}
