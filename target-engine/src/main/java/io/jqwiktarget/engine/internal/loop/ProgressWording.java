package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.report.ScopeSize;
import java.util.Locale;

/** The end of a progress line. */
final class ProgressWording {
  private ProgressWording() {}

  /**
   * As in "; 12% done, about 4 min left".
   *
   * @param byLimit whether the time limit, and not the end of the scope, will stop the run
   */
  static String ahead(
      double share, ScopeSize.Precision precision, double seconds, boolean byLimit) {
    String percent = share < 0.01 ? "under 1%" : (int) (100 * share) + "%";
    String done =
        share < 0.01
            ? percent
            : switch (precision) {
              case EXACT -> percent;
              case ESTIMATE -> "about " + percent;
              case LOWER_BOUND -> "at most " + percent;
            };
    String left =
        byLimit
            ? time(seconds) + " left until the time limit"
            : (precision == ScopeSize.Precision.LOWER_BOUND ? "at least " : "about ")
                + time(seconds)
                + " left";
    return "; " + done + " done, " + left;
  }

  /** For a run that draws. One that does so from its start ends at its tries, or its time limit. */
  static String drawing(TryBudget budget, boolean fromStart) {
    double elapsed = (double) budget.elapsed();
    double allowed = (double) Math.max(0, budget.nanosLeft(budget.elapsed()));
    double share = (double) budget.tries() / (double) Math.max(1, budget.limits.minTries());
    if (!fromStart || share == 0 || share >= 1) {
      return "; drawing at random" + (budget.isTimed() ? ", " + time(allowed / 1e9) + " left" : "");
    }
    double needed = elapsed / share - elapsed;
    return ahead(
        share, ScopeSize.Precision.EXACT, Math.min(needed, allowed) / 1e9, allowed < needed);
  }

  private static String time(double seconds) {
    double minutes = seconds / 60;
    double hours = minutes / 60;
    double days = hours / 24;
    if (minutes < 2) {
      return (long) Math.ceil(seconds) + " s";
    } else if (hours < 2) {
      return Math.round(minutes) + " min";
    } else if (days < 2) {
      return Math.round(hours) + " hours";
    }
    return days < 730
        ? Math.round(days) + " days"
        : String.format(Locale.ROOT, days < 365e6 ? "%,.0f years" : "%.0e years", days / 365);
  }
}
