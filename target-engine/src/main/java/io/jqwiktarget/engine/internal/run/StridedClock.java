package io.jqwiktarget.engine.internal.run;

/** Reading the clock costs as much as an input does, so a brisk run reads it only now and then. */
public final class StridedClock {
  private static final int MAX_STRIDE = 32;
  private static final long BRISK = 100_000;

  private int stride = 1;
  private int untilLook = 2;
  private long lastLook;

  /** Called for each input. Where it is true, the caller reads the clock and calls {@link #saw}. */
  public boolean isDue() {
    return --untilLook <= 0;
  }

  public void saw(long elapsedNanos) {
    stride = elapsedNanos - lastLook < BRISK ? Math.min(2 * stride, MAX_STRIDE) : 1;
    untilLook = stride;
    lastLook = elapsedNanos;
  }
}
