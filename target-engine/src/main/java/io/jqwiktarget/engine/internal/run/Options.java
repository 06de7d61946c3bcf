package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.solver.ShortcutPolicy;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How to run a {@link Problem}. Its owner sets it up, and leaves it alone once a run has it. */
public final class Options {
  private static final String PREFIX = "jqwik.target.";

  private boolean reference;
  private Shard shard = Shard.WHOLE;
  private ShortcutPolicy shortcuts = ShortcutPolicy.EVEN_SHARES;
  private boolean statistics;
  private boolean smtLib;
  private Duration solverTimeout = Duration.ofSeconds(60);
  private Duration progressInterval = Duration.ofSeconds(5);
  private @Nullable Duration timeLimit;
  private @Nullable Filler filler;
  private long seed;
  private Consumer<String> log = line -> {};

  /** The defaults, changed by the system properties that start with {@code jqwik.target.}. */
  public static Options fromSystemProperties() {
    Options options = new Options();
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

  public Options reference(boolean value) {
    reference = value;
    return this;
  }

  /** When a search that is finding nothing turns to Z3. */
  ShortcutPolicy shortcuts() {
    return shortcuts;
  }

  Options shortcuts(ShortcutPolicy value) {
    shortcuts = value;
    return this;
  }

  public Shard shard() {
    return shard;
  }

  public Options shard(Shard value) {
    shard = value;
    return this;
  }

  /** Whether to time every stage, and front ends should show the statistics. */
  public boolean statistics() {
    return statistics;
  }

  public Options statistics(boolean value) {
    statistics = value;
    return this;
  }

  /** Whether to log each query as SMT-LIB. */
  public boolean smtLib() {
    return smtLib;
  }

  public Options smtLib(boolean value) {
    smtLib = value;
    return this;
  }

  /** How long Z3 may work on one question before the run fails. */
  public Duration solverTimeout() {
    return solverTimeout;
  }

  public Options solverTimeout(Duration value) {
    solverTimeout = value;
    return this;
  }

  /** The time between progress lines in the log. */
  public Duration progressInterval() {
    return progressInterval;
  }

  public Options progressInterval(Duration value) {
    progressInterval = value;
    return this;
  }

  /** When a cursor stops early, counted from its creation. Null for never. */
  public @Nullable Duration timeLimit() {
    return timeLimit;
  }

  public Options timeLimit(@Nullable Duration value) {
    timeLimit = value;
    return this;
  }

  /** Without one, a field that cannot be enumerated is an error. */
  public @Nullable Filler filler() {
    return filler;
  }

  public Options filler(Filler value) {
    filler = value;
    return this;
  }

  /** The source of the seeds that the filler gets. */
  public long seed() {
    return seed;
  }

  public Options seed(long value) {
    seed = value;
    return this;
  }

  /** Takes progress lines and queries. */
  public Consumer<String> log() {
    return log;
  }

  public Options log(Consumer<String> value) {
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
