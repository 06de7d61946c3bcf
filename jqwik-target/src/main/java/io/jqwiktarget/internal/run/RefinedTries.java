package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.internal.run.SampledField;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.bridge.JqwikEngine.Settings;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.run.Schedule.Generation;
import io.jqwiktarget.internal.run.Schedule.Summary;
import io.jqwiktarget.internal.values.ArbitraryFiller;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.AfterFailureMode;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.lifecycle.PropertyAttributes;
import net.jqwik.api.lifecycle.PropertyExecutionResult;
import net.jqwik.api.lifecycle.PropertyExecutor;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.lifecycle.TryExecutionResult;
import org.opentest4j.TestAbortedException;

/** Generates every {@code @ForAll} parameter of a refined property, and says when to stop. */
final class RefinedTries implements AutoCloseable {
  private static final int MAX_CROSSED = 1000;

  private final DeclaredProperty property;
  private final PropertyLifecycleContext context;
  private final TryBudget budget;
  private final Log log;
  private final Schedule schedule;
  private final Slots slots;
  private final Shard shard;
  private final List<SampledField> sampled;
  private final boolean inOrder;
  private volatile boolean failed;

  RefinedTries(DeclaredProperty property, PropertyLifecycleContext context) {
    this.property = property;
    this.context = context;
    Settings settings = JqwikEngine.settings();
    checkSettings(settings);
    Options options = Options.fromSystemProperties();
    Layout layout = Layout.of(property);
    Problem problem = new Problem(property.contract(), property.bounds());
    OrdinaryArbitraries ordinaries = new OrdinaryArbitraries(property, context);
    sampled = problem.sampledFields();
    ArbitraryFiller filler = new ArbitraryFiller(sampled, context.testInstances());
    inOrder = settings.generation() != GenerationMode.RANDOMIZED;
    shard = inOrder ? options.shard() : Shard.WHOLE;
    // Unpacking Z3 is no part of the time that a property is given.
    Problem.awaitSolver();
    budget =
        new TryBudget(property.timeLimit(), context.attributes().tries().orElse(Integer.MAX_VALUE));
    log = new Log(context, budget, options);
    Tuples tuples = new Tuples(property, layout, problem, filler, log);
    schedule =
        choose(new ScheduleContext(property, layout, tuples, budget, shard), ordinaries, settings);
    slots = new Slots(schedule, layout);
  }

  RandomGenerator<Object> generator(int index) {
    return slots.generator(index);
  }

  /** Runs jqwik's loop with the attributes that leave the choice of tries to this class. */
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
    if (attributes.afterFailure().orElse(null) != AfterFailureMode.RANDOM_SEED) {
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
    if (failed) {
      if (!outcome.isFalsified()) {
        return outcome;
      }
      slots.keepFailure(parameters);
      return Footnotes.add(outcome, property, parameters);
    }
    AssertionError broken = slots.shown().input().brokenPrecondition();
    if (broken != null || outcome.isFalsified()) {
      fail(parameters);
      TryExecutionResult failure =
          broken == null
              ? outcome
              : TryExecutionResult.falsified(broken).withFootnotes(outcome.footnotes());
      return Footnotes.add(failure, property, parameters);
    }
    budget.count(outcome.isSatisfied());
    if (Thread.currentThread().isInterrupted()) {
      throw new TargetException("The run was interrupted after " + Log.tries(budget.tries()) + ".");
    }
    boolean more = schedule.advance(outcome.isSatisfied());
    long now = budget.elapsedNanos();
    log.tick(now);
    // A random run ends by jqwik's own count, and a rejected try must stay one for its ratio.
    boolean stop =
        inOrder ? !more || budget.isSpentAt(now) : outcome.isSatisfied() && budget.isSpentAt(now);
    return stop ? TryExecutionResult.satisfied(true) : outcome;
  }

  /** Ends the search at the present try. Those that follow shrink it. */
  void fail(List<Object> parameters) {
    if (!failed) {
      failed = true;
      budget.count(true);

      slots.keepFailure(parameters);
    }
  }

  /** Throws if a run that did not fail has tested nothing. */
  void confirmTested() {
    if (budget.rejected() == 0 || budget.rejected() < budget.tries()) {
      return;
    }
    String what = "Assumptions rejected every input, in " + Log.tries(budget.tries());
    if (!shard.isWhole()) {
      throw new TestAbortedException(what + " of shard " + shard + ".");
    }
    throw new TargetException(
        what + ", so nothing was tested. Move the condition into @Refined, or widen the @Scope.");
  }

  /** Publishes what was covered, unless there was no try. */
  void report() {
    if (budget.tries() == 0) {
      return;
    }
    Summary summary = schedule.summary();
    schedule.close();
    List<String> clauses = new ArrayList<>(List.of(summary.line()));
    if (failed) {
      clauses.add("the last try failed");
    }
    if (budget.rejected() > 0) {
      clauses.add("assumptions rejected " + Log.tries(budget.rejected()));
    }
    Generation generation = summary.generation();
    if (!sampled.isEmpty()) {
      List<String> paths = sampled.stream().map(SampledField::path).toList();
      clauses.add("sampled at random: " + String.join(", ", paths));
      generation = generation == Generation.EXHAUSTIVE ? Generation.ENUMERATED : generation;
    }
    log.finish(clauses);
    Generation shown = generation;
    context.wrapReporter(plain -> new Header(plain, shown, budget.tries() - budget.rejected()));
  }

  @Override
  public void close() {
    slots.close();
    schedule.close();
  }

  private static void checkSettings(Settings settings) {
    if (settings.generation() == GenerationMode.DATA_DRIVEN) {
      throw new TargetException(
          "generation = DATA_DRIVEN would ignore @Refined. Remove one of them.");
    }
    if (settings.tries() < 1) {
      throw new TargetException(
          "tries = %s would test nothing. Use one or more.".formatted(settings.tries()));
    }
  }

  private static Schedule choose(
      ScheduleContext setting, OrdinaryArbitraries ordinaries, Settings settings) {
    Layout layout = setting.layout();
    boolean random = settings.generation() == GenerationMode.RANDOMIZED;
    boolean insisted = settings.generation() == GenerationMode.EXHAUSTIVE;
    if (!random && ordinaries.tryToList(insisted ? Integer.MAX_VALUE : MAX_CROSSED)) {
      return new CrossedSchedule(
          setting, ordinaries.cross(layout.givens()), ordinaries.cross(layout.others()));
    }
    if (insisted) {
      throw new TargetException(
          ("generation = EXHAUSTIVE needs every value of %s, and jqwik cannot list them. "
                  + "Narrow them, give them @Refined, or leave generation out.")
              .formatted(setting.property().names(layout.ordinary())));
    }
    OrdinaryDraws givens = ordinaries.draws(layout.givens(), settings);
    OrdinaryDraws others = ordinaries.draws(layout.others(), settings);
    return random
        ? new RandomSchedule(setting, givens, others)
        : new MixedSchedule(setting, givens, others, settings.tries());
  }
}
