package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.source.Span;
import java.util.List;

/**
 * The heading of a {@code signature}. That of an instance method names the receiver first.
 *
 * @param span the name where it is defined, which tells apart the signatures that share it
 */
public record Signature(String name, List<String> parameterNames, Span span) {
  public int parameterCount() {
    return parameterNames.size();
  }
}
