package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How inputs are found. Each attribute has a getter, and a setter that changes this object and
 * returns it. Leave it alone once a run has it.
 */
public final class RunOptions {
  private static final String PREFIX = "jqwik.target.";

  private boolean reference;
  private Shard shard = Shard.WHOLE;

  private boolean statistics;
  private boolean smtLib;
  private Duration solverTimeout = Duration.ofSeconds(60);
  private Duration progressInterval = Duration.ofSeconds(5);

  private @Nullable Filler filler;
  private long seed;
  private Consumer<String> log = line -> {};

  /** The defaults, changed by the system properties that start with {@code jqwik.target.}. */
  public static RunOptions fromSystemProperties() {
    RunOptions options = new RunOptions();
    options.reference = choice("mode", "widened", "reference");
    options.statistics = choice("statistics", "false", "true");
    options.smtLib = choice("smtlib", "false", "true");
    options.shard = Shard.parse(System.getProperty(PREFIX + "shard", "1/1"));
    options.solverTimeout = seconds("solverSeconds", options.solverTimeout);
    options.progressInterval = seconds("progressSeconds", options.progressInterval);
    return options;
  }

  /** Whether to ask Z3 for every tuple, as the paper does. */
  public boolean reference() {
    return reference;
  }

  public RunOptions reference(boolean value) {
    reference = value;
    return this;
  }

  /** The share that a {@link TryLoop} runs, unless its order is random. */
  public Shard shard() {
    return shard;
  }

  public RunOptions shard(Shard value) {
    shard = value;
    return this;
  }

  /** Whether to time every stage, and front ends should show the statistics. */
  public boolean statistics() {
    return statistics;
  }

  public RunOptions statistics(boolean value) {
    statistics = value;
    return this;
  }

  /** Whether to log each query as SMT-LIB. */
  public boolean smtLib() {
    return smtLib;
  }

  public RunOptions smtLib(boolean value) {
    smtLib = value;
    return this;
  }

  /** How long Z3 may work on one question before the run fails. */
  public Duration solverTimeout() {
    return solverTimeout;
  }

  public RunOptions solverTimeout(Duration value) {
    solverTimeout = value;
    return this;
  }

  /** The time between progress lines in the log. */
  public Duration progressInterval() {
    return progressInterval;
  }

  public RunOptions progressInterval(Duration value) {
    progressInterval = value;
    return this;
  }

  /** Without one, a field that cannot be enumerated is an error. */
  public @Nullable Filler filler() {
    return filler;
  }

  public RunOptions filler(Filler value) {
    filler = value;
    return this;
  }

  /** The source of the seeds that the filler gets from an {@link InputSource}. */
  public long seed() {
    return seed;
  }

  public RunOptions seed(long value) {
    seed = value;
    return this;
  }

  /** Takes progress lines and queries. */
  public Consumer<String> log() {
    return log;
  }

  public RunOptions log(Consumer<String> value) {
    log = value;
    return this;
  }

  private static boolean choice(String name, String off, String on) {
    String value = System.getProperty(PREFIX + name, off).strip().toLowerCase(Locale.ROOT);
    if (!value.equals(off) && !value.equals(on)) {
      throw new TargetException(
          "-D%s%s is '%s'. Use %s or %s.".formatted(PREFIX, name, value, off, on));
    }
    return value.equals(on);
  }

  private static Duration seconds(String name, Duration otherwise) {
    String value = System.getProperty(PREFIX + name);
    if (value == null) {
      return otherwise;
    }
    if (!value.strip().matches("0*[1-9]\\d{0,5}")) {
      throw new TargetException(
          "-D%s%s is '%s'. Use a whole number of seconds from 1 to 999999."
              .formatted(PREFIX, name, value));
    }
    return Duration.ofSeconds(Long.parseLong(value.strip()));
  }
}
