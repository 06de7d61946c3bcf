package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Filler;
import io.jqwiktarget.engine.spi.SampledField;
import io.jqwiktarget.engine.spi.WrittenType;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;
import org.jspecify.annotations.Nullable;

/** Fills the fields that the engine cannot enumerate from jqwik's arbitraries. */
public final class ArbitraryFiller implements Filler {
  private static final int SIZE = 1000;

  private final Map<SampledField, RandomGenerator<Object>> generators = new HashMap<>();

  /**
   * Throws if jqwik has no arbitrary for one of the fields.
   *
   * @param instances the test instances whose provider methods a field may name
   */
  public ArbitraryFiller(List<SampledField> fields, List<Object> instances) {
    for (SampledField field : fields) {
      generators.put(field, arbitrary(field, instances).generator(SIZE));
    }
  }

  @Override
  public @Nullable Object fill(SampledField field, Random random) {
    return Objects.requireNonNull(generators.get(field)).next(random).value();
  }

  private static Arbitrary<Object> arbitrary(SampledField field, List<Object> instances) {
    TypeUsage type = usage(field.type());
    for (DomainContext domain : List.of(JqwikEngine.domain(), DomainContext.global())) {
      Set<Arbitrary<?>> choices = JqwikEngine.arbitraries(type, instances, new Sampling(domain));
      if (!choices.isEmpty()) {
        return Arbitraries.oneOf(choices.stream().map(Arbitrary::asGeneric).toList());
      }
    }
    throw new TargetException(
        ("%s cannot be enumerated, because %s, and jqwik has no arbitrary for %s. Register an "
                + "adapter with @Adapters, or give jqwik an arbitrary with @From or a @Domain.")
            .formatted(field.path(), field.reason(), field.type().raw().getSimpleName()));
  }

  private static TypeUsage usage(WrittenType use) {
    TypeUsage[] arguments =
        use.raw().isArray()
            ? new TypeUsage[0]
            : use.arguments().stream().map(ArbitraryFiller::usage).toArray(TypeUsage[]::new);
    TypeUsage usage = TypeUsage.of(use.raw(), arguments);
    for (Annotation annotation : use.annotations()) {
      usage = usage.withAnnotation(annotation);
    }
    return usage;
  }

  /** A domain with UUIDs, and without the provider that leads back here. */
  private record Sampling(DomainContext domain) implements DomainContext {
    @Override
    public Collection<ArbitraryProvider> getArbitraryProviders() {
      List<ArbitraryProvider> providers = new ArrayList<>(domain.getArbitraryProviders());
      providers.removeIf(
          each -> each.getClass().getName().startsWith("io.jqwiktarget.internal.hooks."));
      providers.add(new Uuids());
      return providers;
    }

    @Override
    public Collection<ArbitraryConfigurator> getArbitraryConfigurators() {
      return domain.getArbitraryConfigurators();
    }
  }
}
