package io.jqwiktarget.studies.booking;

import static net.jqwik.api.Arbitraries.integers;
import static net.jqwik.api.Arbitraries.longs;
import static net.jqwik.api.Arbitraries.of;
import static net.jqwik.api.Arbitraries.strings;
import static net.jqwik.api.Combinators.combine;

import io.jqwiktarget.studies.booking.Booking.Extra;
import io.jqwiktarget.studies.booking.Booking.Room;
import io.jqwiktarget.studies.booking.Booking.Service;
import java.time.LocalDate;
import java.util.List;
import net.jqwik.api.Arbitrary;
import net.jqwik.time.api.Dates;

/** The bookings of {@code booking.spec}, written by hand in plain jqwik. */
final class BookingArbitraries {
  private record Stay(Room room, LocalDate bookedOn, LocalDate checkIn, int nights) {}

  private record Party(int adults, List<Integer> childAges) {}

  private record Terms(int rate, int discount, int points, boolean breakfast, boolean refundable) {}

  private BookingArbitraries() {}

  static Arbitrary<Booking> bookings() {
    return combine(
            longs().between(1, 1_000_000),
            stays(),
            parties(),
            terms(),
            strings().withCharRange('A', 'Z').numeric().ofMaxLength(8),
            extras().list().ofMaxSize(6),
            strings().withCharRange(' ', '~').ofMaxLength(40))
        .as(
            (customer, stay, party, terms, voucher, extras, note) ->
                new Booking(
                    customer,
                    stay.room(),
                    stay.bookedOn(),
                    stay.checkIn(),
                    stay.nights(),
                    party.adults(),
                    party.childAges(),
                    terms.rate(),
                    terms.discount(),
                    terms.points(),
                    terms.breakfast(),
                    terms.refundable(),
                    voucher,
                    extras,
                    note));
  }

  private static Arbitrary<Stay> stays() {
    Arbitrary<LocalDate> dates =
        Dates.dates().between(LocalDate.of(2024, 1, 1), LocalDate.of(2025, 12, 31));
    return combine(of(Room.class), dates, dates, integers().between(1, 28))
        .as(
            (room, a, b, nights) ->
                a.isAfter(b) ? new Stay(room, b, a, nights) : new Stay(room, a, b, nights));
  }

  private static Arbitrary<Party> parties() {
    return combine(integers().between(1, 6), integers().between(0, 17).list().ofMaxSize(4))
        .filter((adults, ages) -> adults + ages.size() <= 8)
        .as(Party::new);
  }

  private static Arbitrary<Terms> terms() {
    return combine(
            integers().between(2_000, 100_000),
            integers().between(0, 50),
            integers().between(0, 20_000),
            of(true, false),
            of(true, false))
        .as(Terms::new);
  }

  private static Arbitrary<Extra> extras() {
    return combine(of(Service.class), integers().between(1, 10), integers().between(100, 20_000))
        .as(Extra::new);
  }
}
