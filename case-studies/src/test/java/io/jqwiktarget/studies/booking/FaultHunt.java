package io.jqwiktarget.studies.booking;

import java.util.EnumMap;
import java.util.Map;

/** Holds each booking against all the faults not yet found, so that one run serves them all. */
final class FaultHunt {
  private final Tariff right = new Tariff();
  private final Map<TariffFault, Long> found = new EnumMap<>(TariffFault.class);
  private long tries;

  void attempt(Booking booking) {
    tries++;
    Quote expected = right.quote(booking);
    for (TariffFault fault : TariffFault.values()) {
      if (!found.containsKey(fault) && !fault.tariff.quote(booking).equals(expected)) {
        found.put(fault, tries);
      }
    }
  }

  long tries() {
    return tries;
  }

  /** The faults found, each with the number of the try that first showed it. */
  Map<TariffFault, Long> found() {
    return found;
  }
}
