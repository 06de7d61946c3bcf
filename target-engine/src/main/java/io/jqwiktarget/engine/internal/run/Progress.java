package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.util.Locale;
import java.util.function.IntSupplier;
import java.util.function.LongSupplier;

/** Keeps a run in touch with the clock: for its time limit, interrupts and progress lines. */
final class Progress {
  private static final int MAX_STRIDE = 32;
  private static final long BRISK = 100_000;

  private final SolverSession session;
  private final Options options;
  private final LongSupplier inputs;
  private final IntSupplier size;
  private final long interval;
  private int stride = 1;
  private int untilLook = 2;
  private long lastLook;
  private long lastLine;
  private long inputsAtLastLine;

  Progress(SolverSession session, Options options, LongSupplier inputs, IntSupplier size) {
    this.session = session;
    this.options = options;
    this.inputs = inputs;
    this.size = size;
    interval = options.progressInterval().toNanos();
    session.onTick(this::logIfDue);
  }

  /** Called for each input. Reading the clock costs as much as an input, so brisk runs skip it. */
  void step() {
    if (--untilLook == 0) {
      long now = session.elapsed();
      stride = now - lastLook < BRISK ? Math.min(2 * stride, MAX_STRIDE) : 1;
      untilLook = stride;
      lastLook = now;
      session.tick(now);
    }
  }

  private void logIfDue(long now) {
    if (now - lastLine >= interval) {
      long count = inputs.getAsLong();
      double rate =
          (double) (count - inputsAtLastLine) * 1e9 / (double) Math.max(1, now - lastLine);
      options
          .log()
          .accept(
              String.format(
                  Locale.ROOT,
                  "progress: %,d inputs so far, size %d reached, %,.0f a second",
                  count,
                  size.getAsInt(),
                  rate));
      lastLine = now;
      inputsAtLastLine = count;
    }
  }
}
