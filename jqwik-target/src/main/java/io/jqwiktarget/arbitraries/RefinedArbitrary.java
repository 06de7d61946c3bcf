package io.jqwiktarget.arbitraries;

import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.internal.declared.DeclaredType;
import io.jqwiktarget.internal.values.RunningProperty;
import io.jqwiktarget.internal.values.TypeArbitrary;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.arbitraries.ArbitraryDecorator;
import net.jqwik.api.providers.TypeUsage;

/**
 * The values of a refinement type as a plain arbitrary, to map, filter and combine. It lists them
 * where jqwik runs exhaustively. Elsewhere it draws them at random, and shrinks within the type.
 *
 * <pre>{@code
 * @Provide
 * Arbitrary<List<Integer>> ordered() {
 *   return RefinedArbitrary.<List<Integer>>of("OrdList", List.class, Integer.class)
 *       .withBounds(Bounds.DEFAULT.withDepth(4));
 * }
 * }</pre>
 *
 * <p>It sees the {@code @Specs}, {@code @Adapters} and {@code @Scope} bounds of the property that
 * is running when it is created. Instances are immutable.
 *
 * @param <T> the Java type of the values
 */
public final class RefinedArbitrary<T> extends ArbitraryDecorator<T> {
  private final DeclaredType type;
  private final Bounds bounds;
  private final RunningProperty property;

  private RefinedArbitrary(DeclaredType type, Bounds bounds, RunningProperty property) {
    this.type = type;
    this.bounds = bounds;
    this.property = property;
  }

  /**
   * Refines a class.
   *
   * @param <T> the Java type of the values
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type the class of the values
   * @param typeArguments its type arguments, if it is generic
   * @return an arbitrary of the valid values
   */
  public static <T> RefinedArbitrary<T> of(
      String refinement, Class<? super T> type, Class<?>... typeArguments) {
    TypeUsage[] arguments = Stream.of(typeArguments).map(TypeUsage::of).toArray(TypeUsage[]::new);
    return of(refinement, TypeUsage.of(type, arguments));
  }

  /**
   * Refines a type whose arguments are generic themselves.
   *
   * @param <T> the Java type of the values, which the compiler cannot check
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type the type of the values
   * @return an arbitrary of the valid values
   */
  public static <T> RefinedArbitrary<T> of(String refinement, TypeUsage type) {
    RunningProperty around = RunningProperty.current();
    List<SpecText> texts = List.of(new SpecText("RefinedArbitrary.of", refinement));
    return new RefinedArbitrary<>(
        new DeclaredType(type, around.site(), texts, List.of(), List.of()), Bounds.DEFAULT, around);
  }

  /**
   * Adds definitions, which shadow those of the running property.
   *
   * @param definitions text in the spec language
   * @return an arbitrary that also sees them
   */
  public RefinedArbitrary<T> withSpecs(String definitions) {
    return with(plus(type.definitions(), new SpecText("withSpecs", definitions)), type.adapters());
  }

  /**
   * Adds definitions from the class path.
   *
   * @param resource the name of a {@code .spec} file
   * @param near the class beside which, or from whose root, the file is found
   * @return an arbitrary that also sees them
   */
  public RefinedArbitrary<T> withSpecFile(String resource, Class<?> near) {
    return with(plus(type.definitions(), Engine.readSpecFile(resource, near)), type.adapters());
  }

  /**
   * Adds an adapter for a type that cannot be derived.
   *
   * @param adapter the adapter, which comes before those of the running property
   * @return an arbitrary that uses it
   */
  public RefinedArbitrary<T> withAdapter(Targetable<?> adapter) {
    return with(type.definitions(), plus(type.adapters(), adapter));
  }

  /**
   * Sets the scope.
   *
   * @param scope the attributes to set; the others stay as they are
   * @return an arbitrary within those bounds
   */
  public RefinedArbitrary<T> withBounds(Bounds scope) {
    return new RefinedArbitrary<>(type, scope.within(bounds), property);
  }

  @Override
  protected Arbitrary<T> arbitrary() {
    return new TypeArbitrary<>(type, bounds.within(type.annotatedBounds()), property);
  }

  private RefinedArbitrary<T> with(List<SpecText> definitions, List<Targetable<?>> adapters) {
    return new RefinedArbitrary<>(
        new DeclaredType(type.type(), type.site(), type.refinements(), definitions, adapters),
        bounds,
        property);
  }

  private static <E> List<E> plus(List<E> list, E element) {
    List<E> longer = new ArrayList<>(list);
    longer.add(element);
    return List.copyOf(longer);
  }
}
