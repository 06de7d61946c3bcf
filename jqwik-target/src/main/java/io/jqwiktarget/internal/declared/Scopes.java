package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Merges {@link Scope}s, which are listed nearest first. */
final class Scopes {
  private static final Duration WITHOUT_SCOPE = Duration.ofSeconds(10);

  private Scopes() {}

  static Bounds bounds(List<Scope> scopes, String place) {
    Bounds merged = Bounds.DEFAULT;
    try {
      for (Scope scope : scopes) {
        merged = merged.within(bounds(scope));
      }
    } catch (TargetException nonsense) {
      throw new TargetException("@Scope for %s: %s".formatted(place, nonsense.getMessage()));
    }
    return merged;
  }

  /** Whether the bounds already have every attribute as this scope sets it. */
  static boolean isInForce(Scope scope, Bounds bounds) {
    return (scope.depth() == Scope.UNSET || scope.depth() == bounds.depth())
        && (scope.size() == Scope.UNSET || bounds.size().equals(OptionalInt.of(scope.size())))
        && (scope.min() == Scope.UNSET_END || bounds.min().equals(OptionalLong.of(scope.min())))
        && (scope.max() == Scope.UNSET_END || bounds.max().equals(OptionalLong.of(scope.max())));
  }

  /** Null where the run goes on to the end. */
  static @Nullable Duration timeLimit(List<Scope> scopes) {
    Duration limit = scopes.isEmpty() ? WITHOUT_SCOPE : null;
    for (Scope scope : scopes) {
      if (scope.seconds() == Scope.UNSET) {
        continue;
      }
      if (scope.seconds() < 1) {
        throw new TargetException(
            "@Scope(seconds = %s) leaves no time for a try. Use one or more, or leave it out."
                .formatted(scope.seconds()));
      }
      limit = limit == null ? Duration.ofSeconds(scope.seconds()) : limit;
    }
    return limit;
  }

  private static Bounds bounds(Scope scope) {
    Bounds bounds = Bounds.DEFAULT;
    bounds = scope.depth() == Scope.UNSET ? bounds : bounds.withDepth(scope.depth());
    bounds = scope.size() == Scope.UNSET ? bounds : bounds.withSize(scope.size());
    bounds = scope.min() == Scope.UNSET_END ? bounds : bounds.withMin(scope.min());
    return scope.max() == Scope.UNSET_END ? bounds : bounds.withMax(scope.max());
  }
}
