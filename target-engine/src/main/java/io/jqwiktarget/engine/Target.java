package io.jqwiktarget.engine;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.internal.source.SpecFiles;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The entry point: specs and settings, from which come refined types and tests of methods.
 *
 * <pre>{@code
 * Target target = Target.create().specs("type Score = Rng(100)");
 * target.type("Score", int.class).count();
 * target.specFile("scores.spec", Scores.class).api(Scores.class).run().assertPassed();
 * }</pre>
 *
 * <p>It is immutable and thread-safe. Each setting returns a changed copy.
 */
public final class Target {
  private static final int MAX_THREADS = 1024;

  private final Settings settings;

  private Target(Settings settings) {
    this.settings = settings;
  }

  /** {@return a target that knows the prelude, at the default bounds} */
  public static Target create() {
    Settings settings = new Settings();
    settings.homes.add(caller());
    return new Target(settings);
  }

  /**
   * Adds definitions, which may use and shadow those added before.
   *
   * @param text aliases, measures, predicates and signatures
   * @return the changed copy
   */
  public Target specs(String text) {
    int earlier = settings.layers.size();
    return specs(new SpecText(earlier == 0 ? "specs" : "specs #" + (earlier + 1), text), caller());
  }

  /**
   * Adds the definitions of a file on the class path, as {@link #specs} does.
   *
   * @param resource a name beside the class or at the root; with a leading slash, only at the root
   * @param near the class whose package and loader to look in
   * @return the changed copy
   */
  public Target specFile(String resource, Class<?> near) {
    return specs(SpecFiles.read(resource, near), near);
  }

  private Target specs(SpecText text, Class<?> home) {
    Settings copy = settings.copy();
    copy.homes.add(0, home);
    copy.layers.add(0, List.of(text));
    return new Target(copy);
  }

  /**
   * Sets the scope.
   *
   * @param bounds the bounds of every generated value
   * @return the changed copy
   */
  public Target bounds(Bounds bounds) {
    Settings copy = settings.copy();
    copy.bounds = bounds;
    return new Target(copy);
  }

  /**
   * Teaches the engine a type.
   *
   * @param adapter replaces any earlier one for its class
   * @return the changed copy
   */
  public Target adapter(Targetable<?> adapter) {
    Settings copy = settings.copy();
    copy.adapters.add(0, adapter);
    return new Target(copy);
  }

  /**
   * Fills every place of a type that cannot be enumerated, such as {@code double}.
   *
   * @param <T> the type
   * @param type its class, primitive or boxed
   * @param supplier makes a fresh value from the random source alone
   * @return the changed copy
   */
  public <T> Target supply(Class<T> type, Function<Random, ? extends @Nullable T> supplier) {
    Settings copy = settings.copy();
    copy.suppliers = copy.suppliers.with(type, supplier);
    return new Target(copy);
  }

  /**
   * Fills one field that cannot be enumerated, ahead of any supplier for its type.
   *
   * @param field the field's name, or the end of its path, such as {@code lines[].price}
   * @param supplier makes a fresh value from the random source alone
   * @return the changed copy
   */
  public Target supply(String field, Function<Random, ? extends @Nullable Object> supplier) {
    Settings copy = settings.copy();
    copy.suppliers = copy.suppliers.with(field, supplier);
    return new Target(copy);
  }

  /**
   * Seeds the suppliers. The default is 0.
   *
   * @param seed any number
   * @return the changed copy
   */
  public Target seed(long seed) {
    Settings copy = settings.copy();
    copy.seed = seed;
    return new Target(copy);
  }

  /**
   * Has tests go on after a counterexample, to count them all.
   *
   * @return the changed copy
   */
  public Target keepGoing() {
    Settings copy = settings.copy();
    copy.keepGoing = true;
    return new Target(copy);
  }

  /**
   * Has tests stop once enough inputs have passed.
   *
   * @param successes one or more
   * @return the changed copy
   */
  public Target maxSuccesses(long successes) {
    if (successes < 1) {
      throw new TargetException(
          "maxSuccesses is %s, which would test nothing. Use 1 or more.".formatted(successes));
    }
    Settings copy = settings.copy();
    copy.maxSuccesses = successes;
    return new Target(copy);
  }

  /**
   * Stops each run after a time. A test then reports that it was not exhaustive, and a stream
   * throws. A test that cannot finish spends the second half of the time on random draws.
   *
   * @param limit a positive time
   * @return the changed copy
   */
  public Target timeLimit(Duration limit) {
    Settings copy = settings.copy();
    copy.timeLimit = Settings.positive("time limit", limit);
    return new Target(copy);
  }

  /**
   * Runs one of several disjoint shares of each scope, which together are the whole.
   *
   * @param index the share, from 1
   * @param count the number of shares
   * @return the changed copy
   */
  public Target shard(int index, int count) {
    Settings copy = settings.copy();
    copy.shard = new Shard(index, count);
    return new Target(copy);
  }

  /**
   * Has each test share out its inputs among threads. The property or method must then be
   * thread-safe. The counterexample is the one that a single thread would find.
   *
   * <pre>{@code
   * target.threads(Runtime.getRuntime().availableProcessors()).api(Tree.class).run();
   * }</pre>
   *
   * @param count from 1, the default, to 1024. A test with {@link #maxSuccesses} uses one.
   * @return the changed copy
   */
  public Target threads(int count) {
    if (count < 1 || count > MAX_THREADS) {
      throw new TargetException(
          "A test cannot run on %s threads. Use from 1 to %s.".formatted(count, MAX_THREADS));
    }
    Settings copy = settings.copy();
    copy.threads = count;
    return new Target(copy);
  }

  /**
   * Asks Z3 for every input, as the paper does. It finds the same inputs, far more slowly.
   *
   * @return the changed copy
   */
  public Target referenceMode() {
    Settings copy = settings.copy();
    copy.reference = true;
    return new Target(copy);
  }

  /**
   * Times every stage, and writes each run's statistics to the log.
   *
   * @return the changed copy
   */
  public Target statistics() {
    Settings copy = settings.copy();
    copy.statistics = true;
    return new Target(copy);
  }

  /**
   * Writes each query to the log as SMT-LIB.
   *
   * @return the changed copy
   */
  public Target smtLib() {
    Settings copy = settings.copy();
    copy.smtLib = true;
    return new Target(copy);
  }

  /**
   * Redirects progress lines, statistics and queries, which otherwise go to standard error.
   *
   * @param log takes each message
   * @return the changed copy
   */
  public Target log(Consumer<String> log) {
    Settings copy = settings.copy();
    copy.log = log;
    return new Target(copy);
  }

  /**
   * Refines a class.
   *
   * @param <T> the Java type
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type the class
   * @param arguments a class for each of its type parameters, if it has any
   * @return the refined type
   * @throws TargetException if the spec is wrong or does not fit the class
   */
  public <T> RefinedType<T> type(String refinement, Class<T> type, Class<?>... arguments) {
    return type(refinement, TypeToken.<T>of(type, arguments));
  }

  /**
   * Refines any Java type.
   *
   * @param <T> the Java type
   * @param refinement a type, or a bare predicate over {@code v}
   * @param type the Java type, such as {@code new TypeToken<List<Integer>>() {}}
   * @return the refined type
   * @throws TargetException if the spec is wrong or does not fit the type
   */
  public <T> RefinedType<T> type(String refinement, TypeToken<T> type) {
    return new RefinedType<>(settings, compile(Param.of("value", refinement, type)), false);
  }

  /**
   * Refines several parameters together, so that each may name the others.
   *
   * @param parameters one or more
   * @return the type of their tuples
   * @throws TargetException if a spec is wrong or does not fit its type
   */
  public RefinedType<Inputs> tuples(Param<?>... parameters) {
    if (parameters.length == 0) {
      throw new TargetException("A tuple needs at least one parameter.");
    }
    return new RefinedType<>(settings, compile(parameters), true);
  }

  /** The class that called this one, which stands for the test class. */
  private static Class<?> caller() {
    return StackWalker.getInstance(StackWalker.Option.RETAIN_CLASS_REFERENCE)
        .walk(
            frames ->
                frames
                    .<Class<?>>map(StackWalker.StackFrame::getDeclaringClass)
                    .filter(type -> type != Target.class)
                    .findFirst()
                    .orElse(Target.class));
  }

  /** The search for graphs seldom needs Z3, and loads it if it does. */
  private void warmUp() {
    if (settings.bounds.objects().isEmpty()) {
      Engine.warmUp();
    }
  }

  private ScopedContract compile(Param<?>... parameters) {
    warmUp();
    ContractCompiler compiler = settings.compiler();
    compiler.lookBeside(caller());
    for (Param<?> parameter : parameters) {
      parameter.declare(compiler, settings.bounds);
    }
    return compiler.compile(settings.layers);
  }

  /**
   * Pairs the methods of some classes with the signatures in the specs.
   *
   * @param owner the class to test, which need not be public
   * @param more further classes, such as its helpers
   * @return their tests
   */
  public Api api(Class<?> owner, Class<?>... more) {
    warmUp();
    return Api.of(settings, owner, more);
  }
}
