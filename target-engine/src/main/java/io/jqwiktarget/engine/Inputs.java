package io.jqwiktarget.engine;

import io.jqwiktarget.engine.report.Graphviz;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A value for each parameter of a tuple or a method. A method's receiver comes first. */
public final class Inputs {
  private final List<String> names;
  private final @Nullable Object[] values;

  Inputs(List<String> names, @Nullable Object[] values) {
    this.names = names;
    this.values = values;
  }

  /**
   * Makes a tuple to {@linkplain RefinedType#check check}.
   *
   * @param values one for each parameter, in order
   * @return the tuple
   */
  public static Inputs of(@Nullable Object... values) {
    return new Inputs(List.of(), values.clone());
  }

  /**
   * Reads a value at its type.
   *
   * @param <T> its Java type
   * @param parameter one of those that made this tuple
   * @return its value, which is null only where its type allows that
   */
  @SuppressWarnings({"unchecked", "NullAway"}) // The value was built from the parameter's type.
  public <T> T get(Param<T> parameter) {
    return (T) get(parameter.name());
  }

  /**
   * Reads a value by name.
   *
   * @param name that of a parameter
   * @return its value
   */
  public @Nullable Object get(String name) {
    int index = names.indexOf(name);
    if (index < 0) {
      throw new TargetException(
          "No parameter is named '%s'. These are: %s.".formatted(name, names));
    }
    return values[index];
  }

  /** {@return the values in order, as an unmodifiable list} */
  public List<@Nullable Object> asList() {
    return Collections.unmodifiableList(Arrays.asList(values));
  }

  /** {@return the values as a graph in the DOT language, as {@link Graphviz} writes it} */
  public String toGraphviz() {
    Map<String, @Nullable Object> named = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      named.put(i < names.size() ? names.get(i) : "#" + i, values[i]);
    }
    return Graphviz.of(named);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Inputs that && Arrays.deepEquals(values, that.values);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(values);
  }

  @Override
  public String toString() {
    String list = Arrays.deepToString(values);
    return "(" + list.substring(1, list.length() - 1) + ")";
  }
}
