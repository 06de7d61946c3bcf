package io.jqwiktarget.internal.run;

import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.ParameterRole;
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
    for (int index : property.indices(ParameterRole.REFINED)) {
      Object value = parameters.get(index);
      if (isUnreadable(value)) {
        String shown = property.contract().show(index, value);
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
