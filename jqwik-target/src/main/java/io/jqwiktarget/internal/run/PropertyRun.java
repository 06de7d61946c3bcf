package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.ParameterRole;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import net.jqwik.api.lifecycle.TryExecutor;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/**
 * One run of a property that has refined parameters, a refined result or both. It keeps errors,
 * which are no fault of the code under test, apart from counterexamples.
 */
public final class PropertyRun implements AutoCloseable {
  private static final int MAX_CAUSES = 20;

  private final DeclaredProperty property;
  private final @Nullable RefinedTries tries;
  private final @Nullable ReturnsCheck result;
  private boolean falsified;
  private volatile @Nullable Throwable error;

  /** The invoker calls a property whose result is refined, and is null for any other. */
  public PropertyRun(
      DeclaredProperty property,
      PropertyLifecycleContext context,
      @Nullable InvokePropertyMethodHook invoker) {
    this.property = property;
    result = invoker == null ? null : new ReturnsCheck(property.contract(), invoker);
    tries =
        property.roles().contains(ParameterRole.REFINED)
            ? new RefinedTries(property, context)
            : null;
  }

  /** The same error, under the names of the property and its parameters. */
  public static TargetException in(Method method, TargetException error) {
    List<String> names = Stream.of(method.getParameters()).map(Parameter::getName).toList();
    return new TargetException(
        "In the property %s.%s(%s):\n%s"
            .formatted(
                method.getDeclaringClass().getSimpleName(),
                method.getName(),
                String.join(", ", names),
                error.getMessage()),
        error.getCause());
  }

  /** Null for a parameter that this run leaves to jqwik. */
  public @Nullable RandomGenerator<Object> generator(Parameter parameter) {
    int index = List.of(property.method().getParameters()).indexOf(parameter);
    return tries == null || index < 0 || property.roles().get(index) == ParameterRole.RESOLVED
        ? null
        : tries.generator(index);
  }

  public PropertyExecutionResult execute(PropertyExecutor executor) {
    PropertyExecutionResult outcome = tries == null ? executor.execute() : tries.execute(executor);
    if (tries != null) {
      tries.report();
    }
    Throwable cause = error != null ? error : errorOutsideTries(outcome);
    if (cause == null) {
      return outcome;
    }
    if (cause instanceof TestAbortedException) {
      return outcome.mapToAborted(cause);
    }
    Throwable shown = cause instanceof TargetException ours ? in(property.method(), ours) : cause;
    // By way of an abort, the result drops its sample and the count of a try that never ran.
    boolean plain = outcome.originalSample().isPresent() || outcome.countChecks() == 0;
    return (plain ? outcome.mapToAborted(shown) : outcome).mapToFailed(shown);
  }

  public TryExecutionResult aroundTry(TryExecutor aTry, List<Object> parameters) {
    if (tries != null && tries.hasRunDry()) {
      return TryExecutionResult.satisfied(true);
    }
    TryExecutionResult outcome;
    try {
      outcome = aTry.execute(EndlessValue.unwrap(parameters));
    } catch (TestAbortedException rejected) {
      outcome = TryExecutionResult.invalid(rejected);
    } catch (AssertionError | Exception fromLifecycleMethod) {
      outcome = TryExecutionResult.falsified(fromLifecycleMethod);
    } catch (Error fatal) {
      if (tries != null) {
        tries.fail(parameters);
      }
      throw fatal;
    }
    if (outcome.isFalsified() && !falsified) {
      error = engineErrorIn(outcome.throwable().orElse(null));
      if (error != null) {
        return TryExecutionResult.satisfied(true);
      }
    }
    try {
      outcome = tries == null ? outcome : tries.after(outcome, parameters);
    } catch (RuntimeException | Error whileGenerating) {
      error = whileGenerating;
      return TryExecutionResult.satisfied(true);
    }
    falsified |= outcome.isFalsified();
    return outcome;
  }

  /** Calls the property's method and checks what it returns. */
  public void invoke(Method method, Object target, @Nullable Object[] arguments) throws Throwable {
    if (result == null) {
      throw new IllegalStateException(method + " has no refined result");
    }
    result.invoke(method, target, arguments);
  }

  @Override
  public void close() {
    if (tries != null) {
      tries.close();
    }
  }

  private @Nullable Throwable errorOutsideTries(PropertyExecutionResult outcome) {
    if (outcome.originalSample().isPresent()) {
      return null;
    }
    Throwable thrown = outcome.throwable().orElse(null);
    Throwable ours = thrown instanceof TestAbortedException ? thrown : engineErrorIn(thrown);
    if (ours != null) {
      return ours;
    }
    try {
      if (tries != null && (thrown == null || tries.hasTried())) {
        tries.confirmTested();
      }
      if (result != null && thrown == null) {
        result.confirmUse();
      }
      return null;
    } catch (TargetException | TestAbortedException untested) {
      return untested;
    }
  }

  private static @Nullable TargetException engineErrorIn(@Nullable Throwable thrown) {
    Throwable cause = thrown;
    for (int depth = 0; cause != null && depth < MAX_CAUSES; depth++) {
      if (cause instanceof TargetException ours) {
        return ours;
      }
      cause = cause.getCause();
    }
    return null;
  }
}
