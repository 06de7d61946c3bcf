package io.jqwiktarget.studies.everyday;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/** An order whose lines sum to its total. Amounts are in whole cents and never negative. */
public record Order(UUID id, List<Line> lines, BigDecimal total) {
  /** What is charged for one product. */
  public record Line(UUID product, BigDecimal amount) {}

  /** Takes a percentage off the total, and spreads the reduction over the lines. */
  public Order discounted(int percent) {
    List<Line> reduced = new ArrayList<>();
    BigDecimal listed = BigDecimal.ZERO;
    BigDecimal charged = BigDecimal.ZERO;
    for (Line line : lines) {
      // Rounding the running total, and not each line, keeps the errors from adding up.
      listed = listed.add(line.amount());
      BigDecimal due = less(percent, listed);
      reduced.add(new Line(line.product(), due.subtract(charged)));
      charged = due;
    }
    return new Order(id, reduced, less(percent, total));
  }

  static BigDecimal less(int percent, BigDecimal amount) {
    return amount.multiply(BigDecimal.valueOf(100L - percent, 2)).setScale(2, RoundingMode.HALF_UP);
  }
}
