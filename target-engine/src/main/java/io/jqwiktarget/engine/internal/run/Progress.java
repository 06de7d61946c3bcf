package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.spi.RunOptions;
import java.util.Locale;
import java.util.function.Supplier;

/** Logs a progress line whenever one is due. */
public final class Progress implements RunMonitor.Heartbeat {

  private final RunOptions options;
  private final Supplier<String> outlook;

  private long lastLine = System.nanoTime();
  private long inputsAtLastLine;

  /** The outlook gives the end of a line, which says what lies ahead. */
  public Progress(RunOptions options, Supplier<String> outlook) {
    this.options = options;
    this.outlook = outlook;
  }

  public boolean isDue() {
    return System.nanoTime() - lastLine >= options.progressInterval().toNanos();
  }

  @Override
  public synchronized void beat(long inputs, int size) {
    if (isDue()) {
      long now = System.nanoTime();
      double rate =
          (double) (inputs - inputsAtLastLine) * 1e9 / (double) Math.max(1, now - lastLine);
      lastLine = now;
      inputsAtLastLine = inputs;
      options
          .log()
          .accept(
              String.format(
                  Locale.ROOT,
                  "progress: %,d inputs so far, size %d reached, %,.0f a second%s",
                  inputs,
                  size,
                  rate,
                  outlook.get()));
    }
  }
}
