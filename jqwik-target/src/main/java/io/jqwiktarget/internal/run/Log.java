package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Statistics;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import org.jspecify.annotations.Nullable;

/** What a run publishes through jqwik's reporter. */
final class Log {
  /** How much longer than the interval the engine may be silent before the run speaks instead. */
  private static final long PATIENCE = TimeUnit.MILLISECONDS.toNanos(500);

  private final PropertyLifecycleContext context;
  private final TryBudget budget;
  private final boolean showStatistics;
  private final long interval;
  private long lastLine;
  private @Nullable Statistics statistics;

  Log(PropertyLifecycleContext context, TryBudget budget, Options options) {
    this.context = context;
    this.budget = budget;
    this.showStatistics = options.statistics();
    this.interval = options.progressInterval().toNanos() + PATIENCE;
  }

  /** As in "1,024 inputs". */
  static String count(long number, String noun) {
    return count(number, noun, noun + "s");
  }

  static String tries(long number) {
    return count(number, "try", "tries");
  }

  private static String count(long number, String one, String many) {
    return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
  }

  void fromEngine(String line) {
    lastLine = budget.elapsedNanos();
    publish("log", line);
  }

  /** Shows progress in runs that no one cursor lasts through. */
  void tick(long elapsedNanos) {
    if (elapsedNanos - lastLine > interval) {
      lastLine = elapsedNanos;
      long rate = (long) (budget.tries() * 1e9 / (double) elapsedNanos);
      publish(
          "log", "progress: %s so far, %s a second".formatted(tries(budget.tries()), tries(rate)));
    }
  }

  synchronized void add(Statistics more) {
    Statistics sum = statistics;
    statistics =
        sum == null
            ? more
            : new Statistics(
                sum.solverCalls() + more.solverCalls(),
                sum.models() + more.models(),
                sum.shapes() + more.shapes(),
                sum.inputs() + more.inputs(),
                sum.solving().plus(more.solving()),
                sum.unfolding().plus(more.unfolding()),
                sum.widening().plus(more.widening()),
                sum.decoding().plus(more.decoding()));
  }

  /** Publishes the one line that says what was covered, and the statistics if they are wanted. */
  synchronized void finish(List<String> clauses) {
    publish("coverage", String.join("; ", clauses));
    if (showStatistics && statistics != null) {
      publish("solver statistics", statistics.toString());
    }
  }

  private void publish(String topic, String text) {
    if (!text.isBlank()) {
      context.reporter().publishValue("[%s] %s".formatted(context.extendedLabel(), topic), text);
    }
  }
}
