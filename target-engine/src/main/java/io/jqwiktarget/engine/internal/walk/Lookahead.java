package io.jqwiktarget.engine.internal.walk;

import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Domain;

/** Tries out the values of a level ahead of its turn, against the general constraints. */
final class Lookahead {
  private static final int NARROW = 64;

  /** With fewer variables, walking is as cheap as looking ahead. */
  private static final int MIN_LEVELS = 6;

  private Lookahead() {}

  /** Whether intervals show that no value in a range will do. It leaves the level confined so. */
  static boolean rulesOut(Circuit gates, Level level, long min, long max) {
    gates.confine(level.gate, min, max);
    gates.evaluate();
    for (int constraint : level.constraints) {
      if (gates.high(constraint) == 0) {
        return true;
      }
    }
    return false;
  }

  static void release(Circuit gates, Level level) {
    gates.confine(level.gate, level.domain.min(), level.domain.max());
  }

  static boolean suits(Level level) {
    return level.gate >= 0 && level.domain.size() <= NARROW;
  }

  /** Drops the values that fail whatever the others are. False if a level is left with none. */
  static boolean shave(Circuit gates, Level[] levels) {
    for (int i = 0; levels.length >= MIN_LEVELS && i < levels.length; i++) {
      Level level = levels[i];
      if (suits(level)) {
        for (long value : level.domain.values()) {
          if (rulesOut(gates, level, value, value)) {
            level.domain = level.domain.without(value);
          }
        }
        if (level.domain.isEmpty()) {
          return false;
        }
        release(gates, level);
      }
    }
    return true;
  }

  /** Whether a later level may still have a value. */
  static boolean isOpen(Circuit gates, Level level) {
    Domain domain = level.domain;
    long value = domain.min();
    boolean out = rulesOut(gates, level, value, value);
    while (out && value < domain.max()) {
      value = domain.ceiling(value + 1);
      out = rulesOut(gates, level, value, value);
    }
    release(gates, level);
    return !out;
  }
}
