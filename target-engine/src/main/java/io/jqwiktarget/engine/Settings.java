package io.jqwiktarget.engine;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Limits;
import io.jqwiktarget.engine.spi.RunOptions;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What the fluent methods set. Only a fresh copy is ever changed. */
final class Settings {
  /** Longer times overflow a count of nanoseconds. */
  private static final Duration FOREVER = Duration.ofDays(36_500);

  /** The tries of a test with sampled fields that names no number, as in jqwik. */
  private static final long USUAL_TRIES = 1000;

  /** Nearest first. */
  final List<List<SpecText>> layers = new ArrayList<>();

  /** The classes beside which Java rules are looked for, nearest first. */
  final List<Class<?>> homes = new ArrayList<>();

  final List<Targetable<?>> adapters = new ArrayList<>();
  final Map<String, TypeUse> typeArguments = new HashMap<>();
  Bounds bounds = Bounds.DEFAULT;
  Suppliers suppliers = Suppliers.NONE;
  long seed;
  int threads = 1;
  boolean keepGoing;
  long maxSuccesses = Long.MAX_VALUE;
  @Nullable Duration timeLimit;
  @Nullable Duration timeBudget;
  @Nullable Shard shard;
  boolean reference;
  boolean statistics;
  boolean smtLib;
  Consumer<String> log = new StandardError();

  Settings copy() {
    Settings copy = new Settings();
    copy.layers.addAll(layers);
    copy.homes.addAll(homes);
    copy.adapters.addAll(adapters);
    copy.typeArguments.putAll(typeArguments);
    copy.bounds = bounds;
    copy.suppliers = suppliers;
    copy.seed = seed;
    copy.threads = threads;
    copy.keepGoing = keepGoing;
    copy.maxSuccesses = maxSuccesses;
    copy.timeLimit = timeLimit;
    copy.timeBudget = timeBudget;
    copy.shard = shard;
    copy.reference = reference;
    copy.statistics = statistics;
    copy.smtLib = smtLib;
    copy.log = log;
    return copy;
  }

  static Duration positive(String what, Duration time) {
    if (time.isNegative() || time.isZero()) {
      throw new TargetException(
          "The %s is %s, in which nothing can be tested. Use a positive time."
              .formatted(what, time));
    }
    return time.compareTo(FOREVER) > 0 ? FOREVER : time;
  }

  ContractCompiler compiler() {
    ContractCompiler compiler = new ContractCompiler(adapters, Map.of());
    homes.forEach(compiler::lookBeside);
    return compiler;
  }

  Limits limits() {
    boolean counted = maxSuccesses < Long.MAX_VALUE;
    return new Limits(
        counted ? Limits.Order.SMALLEST_FIRST : Limits.Order.SMALLEST_FIRST_THEN_RANDOM,
        timeLimit,
        maxSuccesses,
        counted ? maxSuccesses : USUAL_TRIES,
        keepGoing);
  }

  /** The system properties, and over them these settings. */
  RunOptions options() {
    RunOptions options = RunOptions.fromSystemProperties();
    return options
        .reference(reference || options.reference())
        .statistics(statistics || options.statistics())
        .smtLib(smtLib || options.smtLib())
        .shard(shard != null ? shard : options.shard())
        .filler(suppliers)
        .seed(seed)
        .log(log);
  }

  /** For results with no report to say so, which a system property must not silently cut down. */
  Shard shardIfAsked() {
    return shard != null ? shard : Shard.WHOLE;
  }

  private static final class StandardError implements Consumer<String> {
    @Override
    public void accept(String message) {
      System.err.println(message);
    }
  }
}
