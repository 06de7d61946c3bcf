package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.spi.RunOptions;
import java.util.Locale;

/** Logs a progress line whenever one is due. */
public final class Progress implements RunMonitor.Heartbeat {
  static final Outlook NO_OUTLOOK = new Outlook() {};

  private final RunOptions options;
  private final Outlook outlook;

  private long lastLine = System.nanoTime();
  private long inputsAtLastLine;

  /** What lies ahead of a run. */
  public interface Outlook {
    /** The end of a progress line, or nothing. */
    default String describe() {
      return "";
    }
  }

  public Progress(RunOptions options, Outlook outlook) {
    this.options = options;
    this.outlook = outlook;
  }

  @Override
  public synchronized void beat(long inputs, int size) {
    long now = System.nanoTime();
    if (now - lastLine >= options.progressInterval().toNanos()) {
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
                  outlook.describe()));
    }
  }
}
