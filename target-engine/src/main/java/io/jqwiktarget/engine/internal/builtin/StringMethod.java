package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import io.jqwiktarget.engine.internal.typing.calls.CallSite;
import io.jqwiktarget.engine.internal.typing.definitions.Usage;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A built-in that is only ever called as a method of a string. */
abstract class StringMethod implements BuiltIn {
  private final String form;

  StringMethod(String form) {
    this.form = form;
  }

  @Override
  public @Nullable Usage usage() {
    return null;
  }

  @Override
  public List<String> methodsOf(Sort receiver) {
    return isText(receiver) ? List.of(form) : List.of();
  }

  static boolean isText(Sort sort) {
    return Sorts.isContainer(sort, ContainerType.Kind.STRING);
  }

  /** An argument that must be a string. */
  static Expr text(CallSite call, int argument) {
    Expr text = call.value(argument);
    if (!isText(text.sort())) {
      throw Exprs.expected("a string", text);
    }
    return text;
  }

  /** The value of a string that is written out. */
  static @Nullable String literal(Expr text) {
    return text instanceof Expr.Literal literal && literal.value() instanceof String value
        ? value
        : null;
  }
}
