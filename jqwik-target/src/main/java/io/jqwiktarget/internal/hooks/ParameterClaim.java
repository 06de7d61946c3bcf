package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.internal.declared.AnnotationContext;
import io.jqwiktarget.internal.declared.ParameterRole;
import io.jqwiktarget.internal.run.PropertyRun;
import io.jqwiktarget.internal.values.RunningProperty;
import java.lang.annotation.Annotation;
import java.lang.reflect.Parameter;
import net.jqwik.api.ArbitrarySupplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.From;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.providers.TypeUsage;
import org.jspecify.annotations.Nullable;

/**
 * Points jqwik to {@link ClaimedSupplier} for the parameters that this extension generates. It
 * takes a supplier, because a {@code @Domain} drops global providers.
 */
public final class ParameterClaim implements TypeUsage.Enhancer {
  @Override
  public TypeUsage forParameter(TypeUsage original, Parameter parameter) {
    PropertyRun run = ActiveRuns.onThisThread();
    RandomGenerator<Object> generator = run == null ? null : run.generator(parameter);
    if (generator != null) {
      // Bare, so that no name in @ForAll and no configurator gets between the run and jqwik.
      return TypeUsage.of(parameter.getType())
          .withAnnotation(new Claim(parameter, original, generator));
    }
    AnnotationContext site = RunningProperty.current().site();
    boolean inProvider =
        original.isAnnotated(ForAll.class)
            && ParameterRole.of(parameter, site) == ParameterRole.REFINED;
    return inProvider ? original.withAnnotation(new Claim(parameter, original, null)) : original;
  }

  /**
   * A {@code @From} that differs for each parameter, since jqwik lets equal types share a
   * generator.
   *
   * @param generator null for a parameter of a provider method
   */
  // Not a true annotation: it never leaves jqwik, and carries the parameter to the supplier.
  @SuppressWarnings({"BadAnnotationImplementation", "ImmutableAnnotationChecker"})
  record Claim(Parameter parameter, TypeUsage type, @Nullable RandomGenerator<Object> generator)
      implements From {
    @Override
    public String value() {
      return NO_VALUE;
    }

    @Override
    public Class<? extends ArbitrarySupplier<?>> supplier() {
      return ClaimedSupplier.class;
    }

    @Override
    public Class<? extends Annotation> annotationType() {
      return From.class;
    }
  }
}
