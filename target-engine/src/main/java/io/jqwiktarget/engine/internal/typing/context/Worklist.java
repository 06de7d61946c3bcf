package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Steps put off so that recursive aliases need no recursion. An error says what led to its step.
 */
public final class Worklist {
  /** The use of an alias whose body is being typed, and the use that led to that one. */
  private record Trail(Span use, JavaType type, boolean prelude, @Nullable Trail earlier) {}

  private record Step(Runnable action, @Nullable Trail trail) {}

  private final Deque<Step> steps = new ArrayDeque<>();
  private @Nullable Trail trail;

  /** Puts off a step that belongs to the current one. */
  public void add(Runnable action) {
    steps.add(new Step(action, trail));
  }

  /** Puts off a step whose errors have nothing to do with the current one. */
  public void addApart(Runnable action) {
    steps.add(new Step(action, null));
  }

  /** Puts off the typing of an alias's body. */
  public void addBody(Span use, JavaType type, boolean prelude, Runnable action) {
    steps.add(new Step(action, new Trail(use, type, prelude, trail)));
  }

  /** A way to put off steps later on, as parts of the current one. */
  Consumer<Runnable> resumption() {
    Trail now = trail;
    return action -> steps.add(new Step(action, now));
  }

  public void drain() {
    while (!steps.isEmpty()) {
      Step step = steps.remove();
      trail = step.trail();
      try {
        step.action().run();
      } catch (TargetException e) {
        throw trail == null ? e : explain(e, trail);
      }
    }
    trail = null;
  }

  private static TargetException explain(TargetException error, Trail last) {
    Trail own = last;
    while (own.prelude() && own.earlier() != null && own.earlier().prelude()) {
      own = own.earlier();
    }
    Trail first = own;
    while (first.earlier() != null) {
      first = first.earlier();
    }
    String message = String.valueOf(error.getMessage());
    String type = "the Java type " + own.type().name();
    if (own.prelude()) {
      // The user did not write the prelude, so the use comes first.
      message =
          own.use().show() + "\n" + own.use().quote() + " does not fit " + type + ". In " + message;
    } else {
      message +=
          "\nThis is "
              + own.use().quote()
              + " at "
              + type
              + ", used in "
              + own.use().position()
              + ".";
    }
    if (first != own) {
      message +=
          "\nIt is reached from " + first.use().quote() + " in " + first.use().position() + ".";
    }
    return new TargetException(message, error.getCause());
  }
}
