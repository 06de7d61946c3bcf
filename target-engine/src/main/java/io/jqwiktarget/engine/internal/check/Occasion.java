package io.jqwiktarget.engine.internal.check;

/** When a check is made, which tells what is known of the objects behind its snapshots. */
enum Occasion {
  /** Their constructors have just made them. */
  JUST_BUILT,
  /** The code under test has run since some of the snapshots were taken. */
  AFTER_CALL,
  OTHER
}
