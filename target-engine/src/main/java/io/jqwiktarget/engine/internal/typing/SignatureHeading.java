package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The heading of a {@code signature}. That of an instance method names the receiver first.
 *
 * @param owner the simple name of the class, where it is written as in {@code Stack.focusUp}
 * @param span the name where it is defined, which tells apart the signatures that share it
 */
public record SignatureHeading(
    @Nullable String owner, String name, List<String> parameterNames, Span span) {
  public int parameterCount() {
    return parameterNames.size();
  }
}
