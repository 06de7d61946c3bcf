package io.jqwiktarget.studies.stackset;

import java.util.List;
import java.util.Optional;

/** A numbered desktop. It has no stack while it has no windows. */
public record Workspace<W>(int tag, Optional<Stack<W>> stack) {
  List<W> windows() {
    return stack.map(Stack::toList).orElse(List.of());
  }

  Workspace<W> with(W window) {
    return new Workspace<>(
        tag, Optional.of(stack.map(it -> it.insertUp(window)).orElse(Stack.of(window))));
  }

  Workspace<W> without(W window) {
    return new Workspace<>(tag, stack.flatMap(it -> it.filter(other -> !other.equals(window))));
  }
}
