package io.jqwiktarget.internal.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What jqwik shrinks and reports in place of a value whose {@code toString}, {@code hashCode} or
 * {@code equals} goes round a cycle. The property gets the value itself.
 */
record EndlessValue(Object value, String text) {
  /** The value itself if jqwik can handle it. The supplier builds it again. */
  @SuppressWarnings({"ReturnValueIgnored", "CheckReturnValue"}) // Only whether they end matters.
  static Object orPlain(Object value, String text, Supplier<@Nullable Object> twin) {
    return text.contains(Footnotes.FIRST_LABEL)
            && (overflows(() -> Arrays.deepToString(new Object[] {value}))
                || overflows(value::hashCode)
                || overflows(() -> Objects.equals(value, twin.get())))
        ? new EndlessValue(value, text)
        : value;
  }

  /** The same list if it has none. */
  static List<Object> unwrap(List<Object> parameters) {
    List<Object> plain = parameters;
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i) instanceof EndlessValue endless) {
        plain = plain == parameters ? new ArrayList<>(parameters) : plain;
        plain.set(i, endless.value);
      }
    }
    return plain;
  }

  private static boolean overflows(Runnable method) {
    try {
      method.run();
      return false;
    } catch (RuntimeException notForUsToReport) {
      return false;
    } catch (StackOverflowError endless) {
      return true;
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EndlessValue that && text.equals(that.text);
  }

  @Override
  public int hashCode() {
    return text.hashCode();
  }

  @Override
  public String toString() {
    return text;
  }
}
