package io.jqwiktarget.internal.bridge;

import java.lang.reflect.Method;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.providers.TypeUsage;
import net.jqwik.engine.descriptor.PropertyConfiguration;
import net.jqwik.engine.descriptor.PropertyMethodDescriptor;
import net.jqwik.engine.execution.lifecycle.CurrentDomainContext;
import net.jqwik.engine.execution.lifecycle.CurrentTestDescriptor;
import net.jqwik.engine.properties.PropertyMethodArbitraryResolver;
import net.jqwik.engine.support.JqwikReflectionSupport;

/**
 * The one class that calls jqwik's engine. Its API shows neither the configured defaults nor, under
 * a domain, the arbitrary of a parameter.
 */
public final class JqwikEngine {
  private JqwikEngine() {}

  /** The attributes of the running property, with the configured defaults where it sets none. */
  public record Settings(int tries, GenerationMode generation, EdgeCasesMode edgeCases) {}

  public static Settings settings() {
    PropertyConfiguration configuration =
        ((PropertyMethodDescriptor) CurrentTestDescriptor.get()).getConfiguration();
    return new Settings(
        configuration.getTries(),
        configuration.getGenerationMode(),
        configuration.getEdgeCasesMode());
  }

  /** The providers and configurators of the running property, or else the global ones. */
  public static DomainContext domain() {
    return CurrentDomainContext.get();
  }

  /** What jqwik would choose from for a parameter of the running property. */
  public static Set<Arbitrary<?>> arbitraries(PropertyLifecycleContext context, int index) {
    Method method = context.targetMethod();
    return new PropertyMethodArbitraryResolver(context.testInstances(), domain())
        .forParameter(
            JqwikReflectionSupport.getMethodParameters(method, context.containerClass())
                .get(index));
  }

  /** What jqwik would choose from for a type, with the provider methods of these test instances. */
  public static Set<Arbitrary<?>> arbitraries(
      TypeUsage type, List<Object> instances, DomainContext domain) {
    return new PropertyMethodArbitraryResolver(instances, domain).apply(type);
  }
}
