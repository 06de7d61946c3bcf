package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import net.jqwik.api.lifecycle.TryExecutionResult;

/** Spells out the values that jqwik's report would show as a class name and a hash code. */
final class Footnotes {
  private static final Pattern DEFAULT_TO_STRING = Pattern.compile("[\\w;]@\\p{XDigit}+\\b");

  private Footnotes() {}

  /** The parameters are as they were before the try. */
  static TryExecutionResult add(
      TryExecutionResult failure, DeclaredProperty property, List<Object> parameters) {
    List<String> notes = new ArrayList<>();
    for (int index : property.indices(Role.REFINED)) {
      Object value = parameters.get(index);
      if (isUnreadable(value)) {
        JavaType type = property.contract().parameters().get(index).type();
        String shown = Values.show(Values.snapshotOrCycle(value, type), type);
        notes.add(property.names(List.of(index)) + " = " + shown);
      }
    }
    return failure.withFootnotes(notes);
  }

  private static boolean isUnreadable(Object value) {
    try {
      String text = Arrays.deepToString(new Object[] {value});
      return DEFAULT_TO_STRING.matcher(text).find();
    } catch (RuntimeException fromToString) {
      return true;
    }
  }
}
