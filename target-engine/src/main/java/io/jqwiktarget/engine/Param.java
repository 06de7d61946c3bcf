package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.List;

/**
 * One named part of a {@linkplain Target#tuples tuple}.
 *
 * <pre>{@code
 * Param<Integer> n = Param.of("n", "Pos", int.class);
 * Param<Integer> i = Param.of("i", "Rng(n)", int.class);
 * }</pre>
 *
 * @param <T> its Java type
 */
public final class Param<T> {
  private final String name;
  private final String refinement;
  private final TypeToken<T> type;
  private final Bounds bounds;

  private Param(String name, String refinement, TypeToken<T> type, Bounds bounds) {
    this.name = name;
    this.refinement = refinement;
    this.type = type;
    this.bounds = bounds;
  }

  /**
   * Declares a parameter of a class that is not generic.
   *
   * @param <T> its Java type
   * @param name what the other parameters call it
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type its class
   * @return the parameter
   */
  public static <T> Param<T> of(String name, String refinement, Class<T> type) {
    return of(name, refinement, TypeToken.<T>of(type));
  }

  /**
   * Declares a parameter.
   *
   * @param <T> its Java type
   * @param name what the other parameters call it
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type its Java type
   * @return the parameter
   */
  public static <T> Param<T> of(String name, String refinement, TypeToken<T> type) {
    return new Param<>(name, refinement, type, Bounds.DEFAULT);
  }

  /**
   * Gives this parameter its own scope.
   *
   * @param own attributes that win over the target's
   * @return the changed copy
   */
  public Param<T> bounds(Bounds own) {
    return new Param<>(name, refinement, type, own);
  }

  /** {@return what the other parameters call it} */
  public String name() {
    return name;
  }

  void declare(ContractCompiler compiler, Bounds outer) {
    SpecText text = new SpecText("the refinement of ".concat(name), refinement);
    compiler.generate(name, name, type.use(compiler, name), List.of(text), bounds.within(outer));
  }
}
