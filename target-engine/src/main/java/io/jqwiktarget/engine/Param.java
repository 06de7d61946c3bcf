package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayList;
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

  Bounds bounds() {
    return bounds;
  }

  /** {@return what the other parameters call it} */
  public String name() {
    return name;
  }

  Declaration declare(TypeModel model) {
    TypeUse use = type.use(model, name);
    List<SpecText> refinements = new ArrayList<>(use.refinements());
    refinements.add(new SpecText("the refinement of ".concat(name), refinement));
    return new Declaration(name, use.withRefinements(refinements), true);
  }
}
