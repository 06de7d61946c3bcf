package io.jqwiktarget.studies.booking;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import net.jqwik.api.Example;
import org.junit.jupiter.api.Test;

/** The parts of the {@link TariffRace} that need no clock. */
class TariffFaultsTest {
  private static final RefinedType<Booking> BOOKINGS =
      Target.create()
          .specFile("booking.spec", TariffFaultsTest.class)
          .type("OkBooking", Booking.class);

  @Test
  void drawsFindEveryPlantedFault() {
    FaultHunt hunt = new FaultHunt();
    BOOKINGS.sample(10_000, 1).forEach(hunt::attempt);
    assertThat(hunt.found()).containsOnlyKeys(TariffFault.values());
  }

  @Example
  void theHandWrittenBookingsMeetTheSameSpec() {
    assertThat(BookingArbitraries.bookings().sampleStream().limit(200))
        .allMatch(booking -> BOOKINGS.check(booking).holds());
  }
}
