package io.jqwiktarget.engine.internal.typing.calls;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A function or method that needs no definition, as typing sees it. */
public interface BuiltIn {
  /** Its name and its arguments. Null for one that is only ever called as a method. */
  @Nullable Usage usage();

  /** Checks the arguments of a call that fits its usage, and says what the call stands for. */
  Expr type(CallSite call);

  /** The methods that it gives to values of a sort, as errors list them: {@code "contains(x)"}. */
  default List<String> methodsOf(Sort receiver) {
    return List.of();
  }

  /**
   * Types a call of one of those, whose first argument is the receiver. Null leaves the call to the
   * next built-in that has such a method.
   */
  default @Nullable Expr typeMethod(CallSite call) {
    return type(call);
  }

  /** Whether it serves a first argument for which a user's measure of its name has no case. */
  default boolean standsInFor(Sort first) {
    return Sorts.isCollection(first) || Sorts.isOptional(first) || Sorts.isOrdered(first);
  }
}
