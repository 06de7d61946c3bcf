package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * A type or predicate parameter of one instance of an alias. It has a variable for each way in
 * which the body uses it, and each use of the alias gives an argument for each, whichever is met
 * first.
 *
 * @param <U> a way to use it: at a place, or on arguments of some sorts
 */
public final class AliasParameter<U> {
  private record Usage<U>(U way, Variable variable) {}

  private final String name;
  private final Map<Object, Usage<U>> usages = new LinkedHashMap<>();
  private final List<Consumer<Usage<U>>> listeners = new ArrayList<>();

  public AliasParameter(String name) {
    this.name = name;
  }

  /** The variable for a way of use. Ways with equal keys share one. */
  public Variable use(Object key, U way) {
    Usage<U> usage = usages.get(key);
    if (usage == null) {
      usage = new Usage<>(way, new Variable(name, Sort.Basic.CLOSURE));
      usages.put(key, usage);
      for (Consumer<Usage<U>> listener : listeners) {
        listener.accept(usage);
      }
    }
    return usage.variable();
  }

  /** Has the work list add an argument for every way of use, past and future. */
  public void supply(
      Worklist work, List<Argument> arguments, BiFunction<U, Variable, Argument> argument) {
    Consumer<Runnable> later = work.resumption();
    Consumer<Usage<U>> listener =
        usage -> later.accept(() -> arguments.add(argument.apply(usage.way(), usage.variable())));
    listeners.add(listener);
    for (Usage<U> usage : usages.values()) {
      listener.accept(usage);
    }
  }

  public boolean isUsed() {
    return !usages.isEmpty();
  }
}
