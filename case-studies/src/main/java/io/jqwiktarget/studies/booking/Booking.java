package io.jqwiktarget.studies.booking;

import java.time.LocalDate;
import java.util.List;

/** A request for a stay. Amounts are in cents, and an empty voucher or note means none. */
public record Booking(
    long customer,
    Room room,
    LocalDate bookedOn,
    LocalDate checkIn,
    int nights,
    int adults,
    List<Integer> childAges,
    int nightlyRate,
    int discountPercent,
    int loyaltyPoints,
    boolean breakfast,
    boolean refundable,
    String voucher,
    List<Extra> extras,
    String note) {

  /** The kinds of room. */
  public enum Room {
    SINGLE,
    DOUBLE,
    FAMILY,
    SUITE
  }

  /** What the hotel sells beside rooms. */
  public enum Service {
    PARKING,
    SPA,
    TRANSFER,
    DINNER,
    LAUNDRY
  }

  /** So many of a service, each at a price. */
  public record Extra(Service service, int quantity, int price) {}
}
