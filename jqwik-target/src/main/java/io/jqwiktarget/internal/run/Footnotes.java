package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.report.Graphviz;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.ParameterRole;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import net.jqwik.api.lifecycle.TryExecutionResult;

/**
 * Spells out the values that jqwik's report would show as a class name and a hash code, or without
 * their sharing.
 */
final class Footnotes {
  private static final Pattern DEFAULT_TO_STRING = Pattern.compile("[\\w;]@\\p{XDigit}+\\b");

  /** Marks an object that is shared, which no toString shows. */
  static final String FIRST_LABEL = "#1=";

  private Footnotes() {}

  /** The parameters are as they were before the try. */
  static TryExecutionResult add(
      TryExecutionResult failure, DeclaredProperty property, List<Object> parameters) {
    List<String> notes = new ArrayList<>();
    Map<String, Object> named = new LinkedHashMap<>();
    List<Object> values = EndlessValue.unwrap(parameters);
    for (int index : property.indices(ParameterRole.REFINED)) {
      Object value = values.get(index);
      String name = property.names(List.of(index));
      String shown = property.contract().show(index, value);
      if (shown.contains(FIRST_LABEL) || isUnreadable(value)) {
        notes.add(name + " = " + shown);
      }
      named.put(name, value);
    }
    if (Boolean.getBoolean("jqwik.target.graphviz")) {
      notes.add(Graphviz.of(named));
    }
    return failure.withFootnotes(notes);
  }

  private static boolean isUnreadable(Object value) {
    try {
      String text = Arrays.deepToString(new Object[] {value});
      return DEFAULT_TO_STRING.matcher(text).find();
    } catch (RuntimeException | StackOverflowError fromToString) {
      return true;
    }
  }
}
