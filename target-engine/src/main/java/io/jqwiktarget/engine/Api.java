package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The methods of some classes, each tested against its {@code signature}. It is immutable.
 *
 * <pre>{@code
 * Api api = target.api(Tree.class).typeArgument("K", Integer.class);
 * api.run().assertPassed();
 * api.method("add").run().assertPassed();
 * }</pre>
 *
 * <p>A signature written {@code Tree.add} belongs to the class of that simple name, and is skipped
 * where other classes are tested. That of an instance method names the receiver first.
 */
public final class Api {
  private final Settings settings;
  private final List<Class<?>> owners;
  private final Map<String, Bounds> ownBounds;

  private Api(Settings settings, List<Class<?>> owners, Map<String, Bounds> ownBounds) {
    this.settings = settings;
    this.owners = owners;
    this.ownBounds = ownBounds;
  }

  static Api of(Settings settings, Class<?> owner, Class<?>... more) {
    List<Class<?>> owners = new ArrayList<>(List.of(owner));
    owners.addAll(List.of(more));
    return new Api(settings, owners.stream().distinct().toList(), Map.of());
  }

  /**
   * States the type at which generic classes and methods are tested.
   *
   * @param variable the name of a type variable, wherever it is declared
   * @param type a class that is not generic
   * @return the changed copy
   */
  public Api typeArgument(String variable, Class<?> type) {
    return typeArgument(variable, TypeToken.of(Types.box(type)));
  }

  /**
   * States the type at which generic classes and methods are tested.
   *
   * @param variable the name of a type variable, wherever it is declared
   * @param type any Java type
   * @return the changed copy
   */
  public Api typeArgument(String variable, TypeToken<?> type) {
    Settings copy = settings.copy();
    copy.typeArguments.put(variable, type.use(settings.compiler(), variable));
    return new Api(copy, owners, ownBounds);
  }

  /**
   * Gives a method its own scope.
   *
   * @param method a name as {@link #method} takes it, though it may cover several overloads
   * @param bounds attributes that win over the target's
   * @return the changed copy
   */
  public Api bounds(String method, Bounds bounds) {
    Map<String, Bounds> more = new LinkedHashMap<>(ownBounds);
    more.remove(method);
    more.put(method, bounds);
    return new Api(settings, owners, more);
  }

  /**
   * Has each method run at depth 1, 2 and so on until its time is up, in place of the bounds'
   * depth. Its report names the deepest scope that was finished.
   *
   * @param perMethod a positive time
   * @return the changed copy
   */
  public Api timeBudget(Duration perMethod) {
    Settings copy = settings.copy();
    copy.timeBudget = Settings.positive("time budget", perMethod);
    return new Api(copy, owners, ownBounds);
  }

  /**
   * Lists the tests, for a test framework to run each under its own name.
   *
   * @return one for each signature and method that it fits, in the order of the specs
   * @throws TargetException if there is no signature, or one matches no method
   */
  public List<MethodTest> methods() {
    List<MethodTest> tests = new SignatureMatcher(settings, owners).match(null);
    ownBounds.keySet().forEach(name -> named(name, tests));
    return tests.stream().map(this::withOwnBounds).toList();
  }

  /**
   * Picks one test. Signatures of other names play no part.
   *
   * @param name such as {@code add}, {@code Tree.add}, or for an overload {@code add(int)}
   * @return the test
   * @throws TargetException unless exactly one test has that name
   */
  public MethodTest method(String name) {
    String head = name.contains("(") ? name.substring(0, name.indexOf('(')) : name;
    String bare = head.substring(head.lastIndexOf('.') + 1).split(" ", -1)[0];
    List<MethodTest> tests = named(name, new SignatureMatcher(settings, owners).match(bare));
    List<MethodTest> exact = tests.stream().filter(test -> test.name().equals(name)).toList();
    if (tests.size() > 1 && exact.size() != 1) {
      throw new TargetException(
          "`%s` could be %s. Use one of these names.".formatted(name, Wording.list(names(tests))));
    }
    return withOwnBounds(exact.isEmpty() ? tests.get(0) : exact.get(0));
  }

  /**
   * {@return the public methods that no signature covers, but for record accessors and Object's}
   */
  public List<Method> withoutSignature() {
    return withoutSignature(methods());
  }

  private List<Method> withoutSignature(List<MethodTest> tests) {
    List<Method> missing = new ArrayList<>();
    for (Class<?> owner : owners) {
      ClassMethods.of(owner).stream().filter(ClassMethods::deservesSignature).forEach(missing::add);
    }
    tests.forEach(test -> missing.removeIf(test.method()::equals));
    return missing.stream().distinct().toList();
  }

  /**
   * Runs every test. One that fails, or cannot run, does not stop the others.
   *
   * @return their reports
   * @throws TargetException if there is no signature, or one matches no method
   */
  public ApiReport run() {
    List<MethodTest> tests = methods();
    List<TestReport> reports = new ArrayList<>();
    Map<String, TargetException> errors = new LinkedHashMap<>();
    for (MethodTest test : tests) {
      try {
        reports.add(test.run());
      } catch (TargetException e) {
        if (Thread.currentThread().isInterrupted()) {
          throw e;
        }
        errors.put(test.name(), e);
      }
    }
    return new ApiReport(reports, errors, withoutSignature(tests));
  }

  private MethodTest withOwnBounds(MethodTest test) {
    MethodTest bounded = test;
    for (Map.Entry<String, Bounds> own : ownBounds.entrySet()) {
      bounded = test.answersTo(own.getKey()) ? bounded.bounds(own.getValue()) : bounded;
    }
    return bounded;
  }

  private static List<MethodTest> named(String name, List<MethodTest> tests) {
    List<MethodTest> found = tests.stream().filter(test -> test.answersTo(name)).toList();
    if (found.isEmpty()) {
      throw new TargetException(
          "No method with a signature is named `%s`. There are %s."
              .formatted(name, Wording.list(names(tests))));
    }
    return found;
  }

  private static List<String> names(List<MethodTest> tests) {
    return tests.stream().map(MethodTest::name).toList();
  }
}
