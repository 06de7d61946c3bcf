package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.declared.AnnotationContext;
import io.jqwiktarget.internal.declared.DeclaredType;
import io.jqwiktarget.internal.hooks.ParameterClaim.Claim;
import io.jqwiktarget.internal.values.RunningProperty;
import io.jqwiktarget.internal.values.TypeArbitrary;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.From;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.configurators.SelfConfiguringArbitrary;
import net.jqwik.api.providers.TypeUsage;

/** Gives jqwik the arbitrary of a claimed parameter. */
final class ClaimedSupplier implements ArbitrarySupplier<Object> {
  @Override
  public Arbitrary<Object> supplyFor(TypeUsage type) {
    if (!(type.findAnnotation(From.class).orElse(null) instanceof Claim claim)) {
      throw new TargetException("A parameter has both @Refined and @From. Remove one of them.");
    }
    if (claim.generator() != null) {
      return new Fixed(claim.generator());
    }
    AnnotationContext site =
        RunningProperty.current().site().inside(claim.parameter().getDeclaringExecutable());
    return TypeArbitrary.annotated(DeclaredType.of(claim.type(), site));
  }

  /** One generator whatever the size, which no cache may evict and no edge case may bypass. */
  private record Fixed(RandomGenerator<Object> values)
      implements Arbitrary<Object>, SelfConfiguringArbitrary<Object> {
    @Override
    public RandomGenerator<Object> generator(int genSize) {
      return values;
    }

    @Override
    public RandomGenerator<Object> generator(int genSize, boolean withEdgeCases) {
      return values;
    }

    @Override
    public EdgeCases<Object> edgeCases(int maxEdgeCases) {
      return EdgeCases.none();
    }

    @Override
    public Arbitrary<Object> configure(ArbitraryConfigurator configurator, TypeUsage type) {
      return this;
    }
  }
}
