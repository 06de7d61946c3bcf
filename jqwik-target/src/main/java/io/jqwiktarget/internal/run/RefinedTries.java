package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.TryLoop;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.bridge.JqwikEngine.Settings;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.values.ArbitraryFiller;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import org.jspecify.annotations.Nullable;
import org.opentest4j.TestAbortedException;

/** Has the engine's loop choose every {@code @ForAll} parameter, and say when jqwik is to stop. */
final class RefinedTries implements AutoCloseable {
  private final DeclaredProperty property;
  private final PropertyLifecycleContext context;
  private final Settings settings = JqwikEngine.settings();
  private final RunOptions options = RunOptions.fromSystemProperties();
  private final TryLoop<Shrinkable<Object>> loop;
  private final ParameterGenerators generators;
  private final boolean inOrder;
  private boolean tried;
  private boolean ranDry;
  private volatile boolean failed;

  RefinedTries(DeclaredProperty property, PropertyLifecycleContext context) {
    this.property = property;
    this.context = context;
    checkSettings();
    inOrder = settings.generation() != GenerationMode.RANDOMIZED;
    CompiledContract contract = property.contract();
    OrdinaryParameters ordinary = new OrdinaryParameters(property, context, settings);
    options.filler(new ArbitraryFiller(contract.sampledFields(), context.testInstances()));
    options.log(line -> publish("log", line));
    loop = contract.loop(options, limits(), ordinary);
    generators = new ParameterGenerators(property, loop, this::next);
  }

  private void checkSettings() {
    if (settings.generation() == GenerationMode.DATA_DRIVEN) {
      throw new TargetException(
          "generation = DATA_DRIVEN would ignore @Refined. Remove one of them.");
    }
    if (settings.tries() < 1) {
      throw new TargetException(
          "tries = %s would test nothing. Use one or more.".formatted(settings.tries()));
    }
  }

  private Limits limits() {
    Optional<Integer> tries = context.attributes().tries();
    Limits.Order order =
        tries.isPresent() || settings.generation() == GenerationMode.EXHAUSTIVE
            ? Limits.Order.SMALLEST_FIRST
            : Limits.Order.SMALLEST_FIRST_THEN_RANDOM;
    return new Limits(
        inOrder ? order : Limits.Order.RANDOM,
        property.timeLimit(),
        tries.orElse(Integer.MAX_VALUE),
        settings.tries(),
        false);
  }

  RandomGenerator<Object> generator(int index) {
    return generators.generator(index);
  }

  private @Nullable Attempt<Shrinkable<Object>> next(Random random) {
    Attempt<Shrinkable<Object>> attempt = loop.next(random);
    if (attempt == null && !tried) {
      confirmTested();
    }
    ranDry = attempt == null;
    return attempt;
  }

  /** Whether jqwik has begun a try for which there turned out to be no values. */
  boolean hasRunDry() {
    return ranDry;
  }

  boolean hasTried() {
    return tried;
  }

  /** Runs jqwik's loop with the attributes that leave the choice of tries to the engine's. */
  @SuppressWarnings("NullAway") // Null is how an attribute is unset.
  PropertyExecutionResult execute(PropertyExecutor executor) {
    if (!inOrder) {
      return executor.execute();
    }
    PropertyAttributes attributes = context.attributes();
    Optional<Integer> tries = attributes.tries();
    Optional<GenerationMode> generation = attributes.generation();
    attributes.setTries(Integer.MAX_VALUE);
    attributes.setGeneration(GenerationMode.RANDOMIZED);
    attributes.setMaxDiscardRatio(Integer.MAX_VALUE);
    // Replaying a sample would move the cursor past untried inputs. The order alone replays it.
    if (settings.afterFailure() != AfterFailureMode.RANDOM_SEED) {
      attributes.setAfterFailure(AfterFailureMode.PREVIOUS_SEED);
    }
    try {
      return executor.execute();
    } finally {
      attributes.setTries(tries.orElse(null));
      attributes.setGeneration(generation.orElse(null));
    }
  }

  /** Takes the outcome of a try, and gives the one that jqwik is to see. */
  TryExecutionResult after(TryExecutionResult outcome, List<Object> parameters) {
    AssertionError broken = failed ? null : generators.shownInput().brokenPrecondition();
    if (broken != null || outcome.isFalsified()) {
      fail(parameters);
      TryExecutionResult failure =
          broken == null
              ? outcome
              : TryExecutionResult.falsified(broken).withFootnotes(outcome.footnotes());
      return Footnotes.add(failure, property, parameters);
    } else if (failed) {
      return outcome;
    }
    tried = true;
    boolean passed = outcome.isSatisfied();
    boolean more = loop.record(passed ? TryLoop.Outcome.PASSED : TryLoop.Outcome.REJECTED);
    // In a random run, a rejected try must stay one for jqwik's ratio.
    return !more && (inOrder || passed) ? TryExecutionResult.satisfied(true) : outcome;
  }

  /** Holds on to a failing try. The first ends the loop, and those that follow shrink it. */
  void fail(List<Object> parameters) {
    generators.keepFailure(parameters);
    if (!failed) {
      failed = true;
      tried = true;
      loop.record(TryLoop.Outcome.FAILED);
    }
  }

  /** Throws if the run has tested nothing. */
  void confirmTested() {
    if (!loop.confirmTested()) {
      throw new TestAbortedException(
          (tried
                  ? "Assumptions rejected every input of shard %s."
                  : "Shard %s has no share of this small scope. The other shards run it.")
              .formatted(options.shard()));
    }
  }

  /** Publishes what was covered, unless there was no try. */
  void report() {
    if (!tried) {
      return;
    }
    Coverage coverage = loop.coverage();
    publish("coverage", coverage.withoutScopeSize().toString());
    coverage.scopeSize().ifPresent(size -> publish("size of the scope", size.toString()));
    publish("solver statistics", options.statistics() ? loop.statistics() : null);
    context.wrapReporter(plain -> new CorrectedTable(plain, coverage));
  }

  private void publish(String topic, @Nullable String text) {
    if (text != null && !text.isBlank()) {
      context.reporter().publishValue("[" + context.extendedLabel() + "] " + topic, text);
    }
  }

  @Override
  public void close() {
    generators.close();
    loop.close();
  }
}
