package io.jqwiktarget.engine.internal.typing.context;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import org.jspecify.annotations.Nullable;

/**
 * What tells one instance of a definition from another, for one argument.
 *
 * @param text the argument, where it is a string literal, which the body may read as a date
 */
public record ArgumentKind(Sort sort, @Nullable String text) {
  public static final ArgumentKind PREDICATE = new ArgumentKind(Sort.Basic.CLOSURE, null);

  public static ArgumentKind of(Expr argument) {
    boolean literal = argument instanceof Expr.Literal l && l.value() instanceof String;
    return new ArgumentKind(
        argument.sort(), literal ? (String) ((Expr.Literal) argument).value() : null);
  }

  /** Gives a parameter's name its meaning. */
  public NameScope bind(String name, Variable variable, NameScope scope) {
    return text == null ? scope.with(name, variable) : scope.with(name, new NameScope.Text(text));
  }
}
