package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Checks values against the types of one contract. */
public final class Checker {
  public Checker(Contract contract) {}

  /**
   * Takes what {@link #checkResult} needs of a call's arguments. Call it before the code under test
   * can change them.
   *
   * @param arguments a Java object for each parameter of the contract
   */
  public Map<Variable, Object> snapshot(@Nullable Object[] arguments) {
    throw new UnsupportedOperationException();
  }

  /** Null if the result is in its type, or else a full explanation that names the inputs. */
  public @Nullable String checkResult(Map<Variable, Object> inputs, @Nullable Object result) {
    throw new UnsupportedOperationException();
  }

  /** Null if every generated parameter's Java object is in its type, or else an explanation. */
  public @Nullable String checkArguments(@Nullable Object[] arguments) {
    throw new UnsupportedOperationException();
  }

  /** Whether a value is in a type whose free variables have the given values. */
  public static boolean holds(Object value, Refinement type, Map<Variable, Object> variables) {
    throw new UnsupportedOperationException();
  }

  /**
   * Null if a generated function may be called so, or else an explanation.
   *
   * @param function a refinement that is an arrow, perhaps behind aliases
   * @param arguments a value for each of the function's parameters
   */
  public static @Nullable String checkCall(
      Refinement function, JavaType type, Object[] arguments, Map<Variable, Object> variables) {
    throw new UnsupportedOperationException();
  }
}
