package io.jqwiktarget.engine.internal.typed;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Java code that a spec calls. It is undefined where it throws.
 *
 * @param span what errors and reports call it
 * @param parameters the Java class of each operand, a receiver first
 * @param sorts the sort of each operand
 * @param result null where it gives nothing, which counts as true, or gives a {@link Refusal}
 * @param method what the code calls, unless an annotation's reader supplied it
 */
public record JavaRule(
    Span span,
    List<Class<?>> parameters,
    List<Sort> sorts,
    @Nullable JavaType result,
    @Nullable Method method,
    Code code)
    implements Operation {

  /** What runs the rule. */
  public interface Code {
    /** What the rule throws may come wrapped in an {@link InvocationTargetException}. */
    @Nullable Object call(@Nullable Object[] arguments) throws ReflectiveOperationException;
  }

  /** Code that runs nothing of the user's, so that no thread has to watch its time. */
  private record LibraryCode(Code inner) implements Code {
    @Override
    public @Nullable Object call(@Nullable Object[] arguments) throws ReflectiveOperationException {
      return inner.call(arguments);
    }
  }

  public boolean mayHang() {
    return !(code instanceof LibraryCode);
  }

  /** Stands for false, and says what the report is to blame in place of the rule's own name. */
  public record Refusal(String reason) {}

  /**
   * The values of a type that a test has no objection to. It is given null too.
   *
   * @param objection gives null for a value that it accepts, and else a short reason
   */
  public static Refinement refinement(
      Span span,
      Variable value,
      Class<?> raw,
      boolean runsUserCode,
      Function<@Nullable Object, @Nullable String> objection) {
    Code code =
        arguments -> {
          String reason = objection.apply(arguments[0]);
          return reason == null ? null : new Refusal(reason);
        };
    JavaRule rule =
        new JavaRule(
            span,
            List.of(raw),
            List.of(value.sort()),
            null,
            null,
            runsUserCode ? code : new LibraryCode(code));
    Expr test =
        new Expr.Compute(
            span, Sort.Basic.BOOLEAN, rule, List.of(new Expr.Read(span, value.sort(), value)));
    return new Refinement.Where(Refinement.ANY, value, test);
  }
}
