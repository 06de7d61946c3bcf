package io.jqwiktarget.engine.internal.solver;

import java.time.Duration;

/** Sessions for the tests of single stages. */
public final class Sessions {
  /** Takes every shortcut at the first failure, so that small tests reach them all. */
  public static final ShortcutPolicy EAGER = new ShortcutPolicy(1, SolverSession.NEVER);

  private Sessions() {}

  public static SolverSession open() {
    return open(ShortcutPolicy.EVEN_SHARES);
  }

  public static SolverSession open(ShortcutPolicy shortcuts) {
    return new SolverSession(Duration.ofSeconds(60), shortcuts, null, null);
  }
}
