package io.jqwiktarget.engine.internal.walk.diagram;

/** The steps that compiling may still take. It counts steps and not time, to be repeatable. */
public final class WorkBudget {
  private static final long STEPS_PER_TICK = 1 << 14;

  private final Runnable tick;
  private long left;
  private long sinceTick;

  /**
   * Creates a budget.
   *
   * @param tick is run now and then, and may throw to stop the work
   */
  public WorkBudget(long steps, Runnable tick) {
    this.left = steps;
    this.tick = tick;
  }

  public static WorkBudget unlimited(Runnable tick) {
    return new WorkBudget(Long.MAX_VALUE, tick);
  }

  public void add(long steps) {
    left += steps;
  }

  public long left() {
    return left;
  }

  public boolean isSpent() {
    return left <= 0;
  }

  void spend(long steps) {
    left -= steps;
    sinceTick += steps;
    if (sinceTick > STEPS_PER_TICK) {
      sinceTick = 0;
      tick.run();
    }
  }
}
