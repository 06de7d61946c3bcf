package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds and merges {@link Scope}s, which are listed nearest first. */
final class Scopes {
  private static final Duration WITHOUT_SCOPE = Duration.ofSeconds(10);

  private Scopes() {}

  static List<Scope> on(AnnotatedElement element) {
    return among(MetaAnnotations.on(element));
  }

  static List<Scope> among(Collection<Annotation> written) {
    List<Scope> found = new ArrayList<>();
    for (Annotation each : MetaAnnotations.expand(written)) {
      if (each instanceof Scope scope) {
        found.add(scope);
      } else if (each instanceof Scope.List repeated) {
        requireAgreement(repeated.value());
        found.addAll(List.of(repeated.value()));
      }
    }
    return found;
  }

  static Bounds bounds(List<Scope> scopes, String place) {
    return bounds(scopes, Set.of(), place);
  }

  /** Each {@code at} or {@code step} that has one of the ignored values is left out. */
  static Bounds bounds(List<Scope> scopes, Set<String> ignored, String place) {
    Bounds merged = Bounds.DEFAULT;
    try {
      for (Scope scope : scopes) {
        merged = merged.within(bounds(scope, ignored));
      }
    } catch (TargetException nonsense) {
      throw new TargetException("@Scope for %s: %s".formatted(place, nonsense.getMessage()));
    }
    return merged;
  }

  /** Whether the bounds already have every attribute as this scope sets it. */
  static boolean isInForce(Scope scope, Bounds bounds) {
    Bounds inForce = bounds.withDepth(bounds.depth());
    Bounds own = bounds(scope);
    boolean overlaps =
        own.min().orElse(Long.MIN_VALUE) <= bounds.max().orElse(Long.MAX_VALUE)
            && bounds.min().orElse(Long.MIN_VALUE) <= own.max().orElse(Long.MAX_VALUE);
    return overlaps && own.within(inForce).equals(inForce);
  }

  /** Null where the run goes on to the end. */
  static @Nullable Duration timeLimit(List<Scope> scopes, Set<String> ignored) {
    Duration limit =
        scopes.stream().allMatch(scope -> namesNoScope(scope, ignored)) ? WITHOUT_SCOPE : null;
    for (int i = scopes.size() - 1; i >= 0; i--) {
      int seconds = scopes.get(i).seconds();
      if (seconds != Scope.UNSET && seconds < 1) {
        throw new TargetException(
            "@Scope(seconds = %s) leaves no time for a try. Use one or more, or leave it out."
                .formatted(seconds));
      }
      limit = seconds == Scope.UNSET ? limit : Duration.ofSeconds(seconds);
    }
    return limit;
  }

  private static boolean namesNoScope(Scope scope, Set<String> ignored) {
    Bounds asked = attributes(scope, ignored);
    return ignored.contains(scope.at())
        || asked.equals(Bounds.DEFAULT.withWholeRanges())
        || (ignored.contains(scope.step()) && asked.equals(Bounds.DEFAULT));
  }

  /** Of scopes that stand side by side none is the nearer, so none may overrule another. */
  private static void requireAgreement(Scope[] scopes) {
    for (Scope a : scopes) {
      for (Scope b : scopes) {
        boolean timesDiffer =
            a.seconds() != b.seconds() && a.seconds() != Scope.UNSET && b.seconds() != Scope.UNSET;
        if (timesDiffer || !bounds(a).within(bounds(b)).equals(bounds(b).within(bounds(a)))) {
          throw new TargetException(
              "Two @Scope annotations in one place clash%s. Give each attribute one value."
                  .formatted(timesDiffer ? " over seconds" : ": " + show(a) + " and " + show(b)));
        }
      }
    }
  }

  private static String show(Scope scope) {
    String at = scope.at().equals(Scope.UNSET_TEXT) ? "" : "at = \"" + scope.at() + "\", ";
    return "(" + at + attributes(scope, Set.of()) + ")";
  }

  private static Bounds bounds(Scope scope) {
    return bounds(scope, Set.of());
  }

  private static Bounds bounds(Scope scope, Set<String> ignored) {
    if (scope.at().equals(Scope.UNSET_TEXT)) {
      return attributes(scope, ignored);
    }
    if (scope.seconds() != Scope.UNSET) {
      throw new TargetException(
          "seconds limits a whole run, and not the field %s. Put it in a @Scope without at."
              .formatted(scope.at()));
    }
    return ignored.contains(scope.at())
        ? Bounds.DEFAULT
        : Bounds.DEFAULT.at(scope.at(), attributes(scope, ignored));
  }

  private static Bounds attributes(Scope scope, Set<String> ignored) {
    Bounds bounds = scope.wholeRanges() ? Bounds.DEFAULT.withWholeRanges() : Bounds.DEFAULT;
    bounds = scope.depth() == Scope.UNSET ? bounds : bounds.withDepth(scope.depth());
    bounds = scope.size() == Scope.UNSET ? bounds : bounds.withSize(scope.size());
    bounds = scope.min() == Scope.UNSET_END ? bounds : bounds.withMin(scope.min());
    bounds = scope.max() == Scope.UNSET_END ? bounds : bounds.withMax(scope.max());
    bounds = scope.chars().equals(Scope.UNSET_TEXT) ? bounds : bounds.withChars(scope.chars());
    boolean hasStep = !scope.step().equals(Scope.UNSET_TEXT) && !ignored.contains(scope.step());
    bounds = hasStep ? bounds.withStep(scope.step()) : bounds;
    return scope.objects() == Scope.UNSET ? bounds : bounds.withObjects(scope.objects());
  }
}
