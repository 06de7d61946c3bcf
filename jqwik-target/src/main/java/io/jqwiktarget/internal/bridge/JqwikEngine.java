package io.jqwiktarget.internal.bridge;

import io.jqwiktarget.engine.spec.TargetException;
import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.domains.DomainContext;
import net.jqwik.api.lifecycle.InvokePropertyMethodHook;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.RegistrarHook;
import net.jqwik.api.providers.TypeUsage;
import net.jqwik.engine.descriptor.PropertyConfiguration;
import net.jqwik.engine.descriptor.PropertyMethodDescriptor;
import net.jqwik.engine.execution.lifecycle.CurrentDomainContext;
import net.jqwik.engine.execution.lifecycle.CurrentTestDescriptor;
import net.jqwik.engine.execution.lifecycle.LifecycleHooksSupplier;
import net.jqwik.engine.properties.PropertyMethodArbitraryResolver;
import net.jqwik.engine.support.JqwikReflectionSupport;
import net.jqwik.engine.support.MethodParameter;
import net.jqwik.engine.support.types.TypeUsageImpl;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.ReflectionSupport;
import org.junit.platform.engine.TestDescriptor;

/**
 * The one class that calls jqwik's engine. Its API shows neither the configured defaults, nor the
 * hooks of a property, nor, under a domain, the arbitrary of a parameter.
 */
public final class JqwikEngine {
  private static final List<Execution> EXECUTIONS = new ArrayList<>();

  private JqwikEngine() {}

  /** One run of jqwik's engine. Descriptors of different runs may be equal. */
  private record Execution(
      WeakReference<TestDescriptor> root, WeakReference<LifecycleHooksSupplier> hooks) {}

  /** The attributes of the running property, with the configured defaults where it sets none. */
  public record Settings(
      int tries,
      GenerationMode generation,
      EdgeCasesMode edgeCases,
      AfterFailureMode afterFailure) {}

  public static Settings settings() {
    PropertyConfiguration configuration =
        ((PropertyMethodDescriptor) CurrentTestDescriptor.get()).getConfiguration();
    return new Settings(
        configuration.getTries(),
        configuration.getGenerationMode(),
        configuration.getEdgeCasesMode(),
        configuration.getAfterFailureMode());
  }

  /**
   * Stands for the running property by its identity, also while jqwik shrinks on another thread and
   * while it writes the report. Null outside jqwik.
   */
  public static @Nullable Object runningTest() {
    return CurrentTestDescriptor.isEmpty() ? null : CurrentTestDescriptor.get();
  }

  /** Notes the registry of hooks and the root of a run, which a global registrar has captured. */
  public static synchronized void noteRegistry(RegistrarHook.Registrar registrar) {
    TestDescriptor root = null;
    LifecycleHooksSupplier hooks = null;
    for (Field field : registrar.getClass().getDeclaredFields()) {
      Object captured =
          ReflectionSupport.tryToReadFieldValue(field, registrar).toOptional().orElse(null);
      root = captured instanceof TestDescriptor descriptor ? descriptor : root;
      hooks = captured instanceof LifecycleHooksSupplier supplier ? supplier : hooks;
    }
    EXECUTIONS.removeIf(each -> each.root().get() == null);
    if (root != null && hooks != null) {
      EXECUTIONS.add(new Execution(new WeakReference<>(root), new WeakReference<>(hooks)));
    }
  }

  /** The hook that jqwik would now choose to call the running property. */
  public static synchronized InvokePropertyMethodHook invoker() {
    TestDescriptor property = CurrentTestDescriptor.get();
    for (TestDescriptor root = property; root != null; root = root.getParent().orElse(null)) {
      for (Execution execution : EXECUTIONS) {
        LifecycleHooksSupplier hooks = execution.hooks().get();
        if (execution.root().get() == root && hooks != null) {
          return hooks.invokePropertyMethodHook(property);
        }
      }
    }
    throw new TargetException(
        "@Returns cannot find the hooks of this property. Use the version of jqwik that"
            + " jqwik-target is built for.");
  }

  /** The type by which jqwik tells whether two parameters share one choice of arbitrary. */
  public static TypeUsage typeOf(PropertyLifecycleContext context, int index) {
    return TypeUsageImpl.forParameter(parameter(context, index));
  }

  private static MethodParameter parameter(PropertyLifecycleContext context, int index) {
    return JqwikReflectionSupport.getMethodParameters(
            context.targetMethod(), context.containerClass())
        .get(index);
  }

  /** The providers and configurators of the running property, or else the global ones. */
  public static DomainContext domain() {
    return CurrentDomainContext.get();
  }

  /** What jqwik would choose from for a parameter of the running property. */
  public static Set<Arbitrary<?>> arbitraries(PropertyLifecycleContext context, int index) {

    return new PropertyMethodArbitraryResolver(context.testInstances(), domain())
        .forParameter(parameter(context, index));
  }

  /** What jqwik would choose from for a type, with the provider methods of these test instances. */
  public static Set<Arbitrary<?>> arbitraries(
      TypeUsage type, List<Object> instances, DomainContext domain) {
    return new PropertyMethodArbitraryResolver(instances, domain).apply(type);
  }
}
