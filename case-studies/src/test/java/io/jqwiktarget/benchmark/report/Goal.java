package io.jqwiktarget.benchmark.report;

/** A measured ratio beside its target. It is judged before it is rounded. */
public record Goal(String what, double ratio, String target, boolean isMet) {
  static final String MET = "met";
  static final String NOT_MET = "**not met**";

  public static Goal atLeast(double bound, String what, double ratio) {
    return new Goal(what, ratio, "at least " + Figures.rounded(bound), ratio >= bound);
  }

  public static Goal atMost(double bound, String what, double ratio) {
    return new Goal(what, ratio, "at most " + Figures.rounded(bound), ratio <= bound);
  }

  /** This goal, which is missed whatever its ratio unless the condition holds. */
  public Goal provided(boolean condition) {
    return new Goal(what, ratio, target, isMet && condition);
  }

  static Table table() {
    return new Table("Ratio", "Measured", "Target", "Verdict");
  }

  void addTo(Table table) {
    table.row(what, Figures.rounded(ratio), target, isMet ? MET : NOT_MET);
  }
}
