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

  /** This goal, unless the work was left unfinished, which misses it and gives no ratio. */
  public Goal provided(boolean wasFinished) {
    return wasFinished ? this : new Goal(what, Double.NaN, target, false);
  }

  static Table table() {
    return new Table("Ratio", "Measured", "Target", "Verdict");
  }

  void addTo(Table table) {
    table.row(
        what,
        Double.isNaN(ratio) ? "unfinished" : Figures.rounded(ratio),
        target,
        isMet ? MET : NOT_MET);
  }
}
