package io.jqwiktarget.engine.internal.model.function;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A functional interface whose instances are proxies. */
public final class ProxiedFunction implements FunctionType {
  private static final Object[] NO_ARGUMENTS = {};

  private final String name;
  private final Class<?> raw;
  private List<JavaType> parameters = List.of();
  private @Nullable JavaType result;
  private List<TypeTemplate> templates = List.of();
  private List<TypeUse> declarations = List.of();

  public ProxiedFunction(TypeUse use) {
    this.name = Types.name(use);
    this.raw = use.raw();
  }

  /** The types come later, as they may mention this one. */
  public void define(
      List<JavaType> parameterTypes,
      @Nullable JavaType resultType,
      List<TypeTemplate> places,
      List<TypeUse> declared) {
    declarations = List.copyOf(declared);
    templates = List.copyOf(places);
    parameters = List.copyOf(parameterTypes);
    result = resultType;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  @Override
  public Method method() {
    return Objects.requireNonNull(FunctionalMethod.of(raw));
  }

  @Override
  public List<TypeTemplate> templates() {
    return templates;
  }

  @Override
  public List<TypeUse> declarations() {
    return declarations;
  }

  @Override
  public List<JavaType> parameters() {
    return parameters;
  }

  @Override
  public @Nullable JavaType result() {
    return result;
  }

  @Override
  public Object implement(Body body) {
    return Proxy.newProxyInstance(raw.getClassLoader(), new Class<?>[] {raw}, new Handler(body));
  }

  @Override
  public String toString() {
    return name;
  }

  private record Handler(Body body) implements InvocationHandler {
    @Override
    public @Nullable Object invoke(Object proxy, Method method, Object @Nullable [] given)
        throws Throwable {
      Object[] arguments = given == null ? NO_ARGUMENTS : given;
      Class<?> owner = method.getDeclaringClass();
      if (owner == Object.class) {
        return switch (method.getName()) {
          case "equals" -> proxy == arguments[0];
          case "hashCode" -> System.identityHashCode(proxy);
          default -> body.toString();
        };
      }
      if (!method.isDefault()) {
        return body.apply(arguments);
      }
      if (Modifier.isPublic(owner.getModifiers())) {
        return InvocationHandler.invokeDefault(proxy, method, arguments);
      }
      return MethodHandles.privateLookupIn(owner, MethodHandles.lookup())
          .unreflectSpecial(method, owner)
          .asFixedArity()
          .bindTo(proxy)
          .invokeWithArguments(arguments);
    }
  }
}
