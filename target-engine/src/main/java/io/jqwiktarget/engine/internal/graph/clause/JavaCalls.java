package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.check.Undefined;
import io.jqwiktarget.engine.internal.check.ValueOperands;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.graph.watch.RuleWatcher;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Values;
import java.lang.reflect.Method;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Passes a spec's values to a watched Java rule, and reads its result. */
final class JavaCalls {
  private final Collection<Class<?>> graphClasses;
  private @Nullable RuleWatcher watcher;

  /** The one that the running clause has called last. */
  @Nullable JavaRule last;

  JavaCalls(Collection<Class<?>> graphClasses) {
    this.graphClasses = graphClasses;
  }

  boolean areTimed() {
    return watcher != null && watcher.isTimed();
  }

  /** It takes over the array of operands. */
  Object call(JavaRule rule, Object[] operands, LazyValues values) {
    last = rule;
    Method method = rule.method();
    if (method == null) {
      throw new Undecided("it needs finished objects");
    }
    @Nullable Object[] arguments = operands;
    for (int i = 0; i < operands.length; i++) {
      if (!(operands[i] instanceof Vertex)) {
        arguments[i] = argument(rule, i, values.known(operands[i]));
      }
    }
    watcher = watcher == null ? new RuleWatcher(graphClasses) : watcher;
    Object result = watcher.call(values.candidate, method, arguments);
    JavaType type = rule.result();
    if (type == null) {
      return true;
    } else if (result instanceof Boolean || result instanceof Vertex) {
      return result;
    } else if (result instanceof List<?> items) {
      if (!(type instanceof ContainerType container)) {
        throw new Undecided("it returns a " + type.name());
      }
      return Values.snapshot(container.build(items.toArray()), type);
    }
    return Values.snapshot(result, type);
  }

  /** A snapshot of a real object holds none. */
  private static boolean holdsVertex(Composite value) {
    boolean found = value.origin() instanceof Vertex;
    for (int i = 0; !found && value.origin() == null && i < value.size(); i++) {
      found = value.get(i) instanceof Composite part && holdsVertex(part);
    }
    return found;
  }

  private static @Nullable Object argument(JavaRule rule, int index, Object value) {
    if (value instanceof Composite composite && holdsVertex(composite)) {
      throw new Undecided("it passes a part of a container that holds objects");
    }
    try {
      return ValueOperands.argument(rule, index, value);
    } catch (Undefined misfit) {
      throw Rejection.INSTANCE;
    }
  }
}
