package io.jqwiktarget.internal.values;

import java.util.Set;
import java.util.UUID;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/** A common field that jqwik has no arbitrary for. Any other provider comes first. */
final class Uuids implements ArbitraryProvider {
  @Override
  public boolean canProvideFor(TypeUsage type) {
    return type.getRawType() == UUID.class;
  }

  @Override
  public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
    return Set.of(
        Arbitraries.randomValue(random -> new UUID(random.nextLong(), random.nextLong())));
  }

  @Override
  public int priority() {
    return Integer.MIN_VALUE;
  }
}
