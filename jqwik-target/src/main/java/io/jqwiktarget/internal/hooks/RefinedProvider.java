package io.jqwiktarget.internal.hooks;

import io.jqwiktarget.Refined;
import io.jqwiktarget.internal.declared.DeclaredType;
import io.jqwiktarget.internal.declared.TypeScan;
import io.jqwiktarget.internal.values.RunningProperty;
import io.jqwiktarget.internal.values.TypeArbitrary;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** Answers where jqwik itself looks for a refined type, as {@code Arbitraries.defaultFor} does. */
public final class RefinedProvider implements ArbitraryProvider {
  /** Above jqwik's own providers, of which the one for nullable types is highest. */
  private static final int PRIORITY = 200;

  @Override
  public boolean canProvideFor(TypeUsage type) {
    return type.isAnnotated(Refined.class)
        || type.isAnnotated(Refined.List.class)
        || TypeScan.carriesRefinement(type.getRawType());
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    return Set.of(TypeArbitrary.annotated(DeclaredType.of(type, RunningProperty.current().site())));
  }

  @Override
  public int priority() {
    return PRIORITY;
  }
}
