package io.jqwiktarget.studies.subscriptions;

import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Size;
import java.time.LocalDate;

/** A break in the deliveries. */
public record Pause(
    @NotNull @FutureOrPresent LocalDate from,
    @Min(1) @Max(52) int weeks,
    @NotNull Reason reason,
    @Min(0) @Max(100) Integer refundPercent,
    @Size(max = 200) String comment) {

  /** Why the customer wants it. */
  public enum Reason {
    HOLIDAY,
    MOVING,
    COMPLAINT
  }

  @AssertTrue
  boolean isShortUnlessMoving() {
    return weeks <= 12 || reason == Reason.MOVING;
  }
}
