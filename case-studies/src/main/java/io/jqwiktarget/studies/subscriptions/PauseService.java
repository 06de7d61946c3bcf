package io.jqwiktarget.studies.subscriptions;

import java.time.temporal.IsoFields;

/** The steps of a pause. Each has one planted fault, and throws on some valid request. */
public final class PauseService {
  private PauseService() {}

  public static boolean[] calendar(Pause request) {
    boolean[] paused = new boolean[52];
    paused[request.from().get(IsoFields.WEEK_OF_WEEK_BASED_YEAR) - 1] = true;
    return paused;
  }

  public static int reminders(Pause request) {
    int[] byQuarter = {0, 1, 2, 3};
    return byQuarter[request.weeks() / 13];
  }

  public static int weeksToRecover(Pause request) {
    int refund = request.refundPercent() == null ? 0 : request.refundPercent();
    return request.weeks() * refund / (100 - refund);
  }

  public static boolean needsApproval(Pause request) {
    return request.reason() == Pause.Reason.COMPLAINT && request.refundPercent() > 50;
  }

  public static String summary(Pause request) {
    String comment = request.comment() == null ? "" : request.comment();
    return comment.length() <= 140 ? comment : comment.substring(0, comment.lastIndexOf(' ', 140));
  }
}
