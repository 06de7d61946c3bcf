package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The test of one method against one signature. It is immutable. With JUnit Jupiter:
 *
 * <pre>{@code
 * api.methods().stream().map(test -> dynamicTest(test.name(), () -> test.run().assertPassed()))
 * }</pre>
 */
public final class MethodTest {
  private final String name;
  private final SignedMethod signed;
  private final Settings settings;
  private final Method called;

  MethodTest(String name, SignedMethod signed, Settings settings) {
    this(name, signed, settings, signed.method());
  }

  private MethodTest(String name, SignedMethod signed, Settings settings, Method called) {
    this.name = name;
    this.signed = signed;
    this.settings = settings;
    this.called = called;
  }

  /** {@return a name such as {@code Tree.add}, with the parameter types if it is overloaded} */
  public String name() {
    return name;
  }

  /** {@return the method that the signature describes} */
  public Method method() {
    return signed.method();
  }

  /**
   * Gives this test its own scope.
   *
   * @param own attributes that win over those set before
   * @return the changed copy
   */
  public MethodTest bounds(Bounds own) {
    Settings copy = settings.copy();
    copy.bounds = own.within(settings.bounds);
    return new MethodTest(name, signed, copy, called);
  }

  /**
   * Holds another implementation to the same signature, at the same Java types.
   *
   * @param owner the class that has it
   * @param method its name; where it is static, it takes the receiver first
   * @return a test that calls it in place of this one's method
   */
  public MethodTest against(Class<?> owner, String method) {
    List<Method> fitting =
        ClassMethods.of(owner).stream()
            .filter(other -> other.getName().equals(method) && canStandIn(other))
            .toList();
    if (fitting.size() != 1) {
      throw new TargetException(
          "To stand in for %s, %s needs exactly one method `%s` that takes %s and gives %s, not %s."
              .formatted(
                  name,
                  owner.getSimpleName(),
                  method,
                  inputs(method()).stream().map(Class::getSimpleName).toList(),
                  method().getReturnType().getSimpleName(),
                  fitting.size()));
    }
    return new MethodTest(owner.getSimpleName() + "." + method, signed, settings, fitting.get(0));
  }

  private boolean canStandIn(Method other) {
    List<Class<?>> own = inputs(method());
    List<Class<?>> others = inputs(other);
    boolean fits = own.size() == others.size();
    for (int i = 0; fits && i < own.size(); i++) {
      fits = areRelated(own.get(i), others.get(i));
    }
    return fits && areRelated(method().getReturnType(), other.getReturnType());
  }

  /** Either may be the erasure of a type variable. */
  private static boolean areRelated(Class<?> one, Class<?> other) {
    return Types.box(one).isAssignableFrom(Types.box(other))
        || Types.box(other).isAssignableFrom(Types.box(one));
  }

  private static List<Class<?>> inputs(Method method) {
    List<Class<?>> inputs = new ArrayList<>(List.of(method.getParameterTypes()));
    if (!ClassMethods.isStatic(method)) {
      inputs.add(0, method.getDeclaringClass());
    }
    return inputs;
  }

  /**
   * Calls the method on every valid input in scope, smallest first. A result outside its type, an
   * uncaught exception and a broken precondition of a generated function are counterexamples.
   *
   * @return the report
   * @throws TargetException if the signature does not fit the method, or no input is valid
   */
  public TestReport run() {
    try {
      return TestRun.run(name, settings, signed.compile(settings), new Call(handle()));
    } catch (TargetException e) {
      throw new TargetException(name + " cannot be tested.\n" + e.getMessage(), e.getCause());
    }
  }

  private MethodHandle handle() {
    int arity = ClassMethods.arity(called);
    // Where this is refused, a public method can still be called, and any other fails below.
    called.trySetAccessible();
    try {
      return MethodHandles.lookup()
          .unreflect(called)
          .asFixedArity()
          .asType(MethodType.genericMethodType(arity))
          .asSpreader(Object[].class, arity);
    } catch (IllegalAccessException e) {
      Class<?> owner = called.getDeclaringClass();
      throw new TargetException(
          "It cannot be called, as %s does not open %s. Open that package to the tests."
              .formatted(owner.getModule(), owner.getPackageName()),
          e);
    }
  }

  boolean answersTo(String wanted) {
    String bare = method().getName();
    String owner = signed.owner().getSimpleName() + ".";
    String rest = wanted.startsWith(owner) ? wanted.substring(owner.length()) : wanted;
    return name.equals(owner + rest)
        || rest.equals(bare)
        || rest.equals(bare + ClassMethods.parameters(method()));
  }

  /** {@return the name} */
  @Override
  public String toString() {
    return name;
  }

  private record Call(MethodHandle spreader) implements TestRun.Subject {
    @Override
    public @Nullable Object call(@Nullable Object[] arguments) throws Throwable {
      return (Object) spreader.invokeExact(arguments);
    }
  }
}
