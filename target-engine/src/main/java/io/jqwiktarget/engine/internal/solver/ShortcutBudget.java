package io.jqwiktarget.engine.internal.solver;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares time between a search that is finding nothing and a shortcut that might spare it the rest.
 * Neither is known to be the faster, so each gets about as much as the other has wasted. A shortcut
 * only skips what is barren, so the clock never changes what is found, or in what order.
 */
public final class ShortcutBudget {
  private final SolverSession session;
  private long slice;
  private long credit;
  private long unanswered;

  /** The shortcut is first tried when so much time is wasted, and gets the slice to start with. */
  public ShortcutBudget(SolverSession session, long patience, long slice) {
    this.session = session;
    this.credit = -patience;
    this.slice = slice;
  }

  /** Notes time that the search has wasted, and tells whether the shortcut's turn has come. */
  public boolean waste(long nanos) {
    credit += nanos;
    return credit + session.shortcuts().advanceNanos() > 0;
  }

  /** Notes that the search found something. */
  public void progress() {
    unanswered = 0;
  }

  /** Takes back the last charge, for a shortcut that has paid for itself. */
  public void forgive() {
    credit = 0;
  }

  /** Whether shortcuts have used up the solver's time-out since the search last found anything. */
  public boolean isSpent() {
    return unanswered >= session.solverTimeout();
  }

  /** The shortcut's result, or null if it had none in its slice. The next slice is then doubled. */
  public <T> @Nullable T spend(Supplier<@Nullable T> shortcut) {
    long before = session.elapsed();
    long allowed = Math.min(slice, session.solverTimeout());
    T result = session.attempt(allowed, shortcut);
    long used = session.elapsed() - before;
    if (result == null) {
      used = Math.max(used, allowed);
      unanswered += used;
      slice = 2 * allowed;
    }
    credit = Math.min(credit, 0) - used;
    return result;
  }
}
