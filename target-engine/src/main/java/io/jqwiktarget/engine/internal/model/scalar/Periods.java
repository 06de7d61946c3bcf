package io.jqwiktarget.engine.internal.model.scalar;

import io.jqwiktarget.engine.internal.model.ScalarType;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Period;
import java.time.temporal.Temporal;
import org.jspecify.annotations.Nullable;

/** Reads a period, such as "P7D" or "P3M", as a distance between dates, months or years. */
public final class Periods {
  private Periods() {}

  /** Null unless the text is a period that always moves a value's number by the same amount. */
  public static @Nullable Long inUnitsOf(ScalarType type, String text) {
    try {
      Period period = Period.parse(text).normalized();
      if (type.min() > 0
          || !(type.decode(0) instanceof Temporal origin)
          || (origin instanceof LocalDate && period.toTotalMonths() != 0)) {
        return null;
      }
      Number moved = type.encode(origin.plus(period));
      return moved == null ? null : moved.longValue();
    } catch (DateTimeException | ArithmeticException noSuchPeriod) {
      return null;
    }
  }
}
