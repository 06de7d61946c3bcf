package io.jqwiktarget.studies.booking;

import java.time.LocalDate;
import java.time.Month;
import java.time.temporal.ChronoUnit;

/** Prices bookings. Each rule is a method, which a hotel may override. */
public class Tariff {
  static final int BREAKFAST = 1_450;
  static final int CITY_TAX = 275;
  static final int REMARK_WIDTH = 32;

  public Quote quote(Booking booking) {
    long lodging = rooms(booking) + children(booking);
    long reduced = lodging - percentOf(lodging, reductionPercent(booking));
    long due = reduced + breakfasts(booking) + extras(booking);
    long total = due - redeemed(booking, due) + cityTax(booking);
    return new Quote(total, deposit(booking, total), remark(booking));
  }

  long rooms(Booking booking) {
    long total = 0;
    for (int night = 0; night < booking.nights(); night++) {
      LocalDate date = booking.checkIn().plusDays(night);
      total += percentOf(booking.nightlyRate(), isHighSeason(date) ? 125 : 100);
    }
    return total;
  }

  boolean isHighSeason(LocalDate date) {
    return date.getMonth() == Month.JULY || date.getMonth() == Month.AUGUST;
  }

  long children(Booking booking) {
    long nightly = 0;
    for (int age : booking.childAges()) {
      nightly += percentOf(booking.nightlyRate(), childPercent(age));
    }
    return nightly * booking.nights();
  }

  int childPercent(int age) {
    return age < 3 ? 0 : age < 12 ? 15 : 30;
  }

  /** A voucher and a negotiated discount exclude each other, and the better one counts. */
  int reductionPercent(Booking booking) {
    int offer = Math.max(booking.discountPercent(), voucherPercent(booking.voucher()));
    return offer + earnedPercent(booking);
  }

  int earnedPercent(Booking booking) {
    return longStayPercent(booking.nights())
        + earlyBirdPercent(booking)
        + tierPercent(booking.loyaltyPoints());
  }

  /** A code of four characters or more that ends in a digit is worth twice that digit. */
  int voucherPercent(String voucher) {
    int digit =
        voucher.length() < 4 ? -1 : Character.digit(voucher.charAt(voucher.length() - 1), 10);
    return 2 * Math.max(0, digit);
  }

  int longStayPercent(int nights) {
    return nights >= 14 ? 10 : nights >= 7 ? 5 : 0;
  }

  int earlyBirdPercent(Booking booking) {
    return !booking.refundable() && daysAhead(booking) >= 60 ? 8 : 0;
  }

  long daysAhead(Booking booking) {
    return ChronoUnit.DAYS.between(booking.bookedOn(), booking.checkIn());
  }

  int tierPercent(int points) {
    return points >= 12_000 ? 6 : points >= 5_000 ? 3 : 0;
  }

  /** Children from six pay half. */
  long breakfasts(Booking booking) {
    if (!booking.breakfast()) {
      return 0;
    }
    long halves = 2L * booking.adults() + childrenAtBreakfast(booking);
    return halves * (BREAKFAST / 2) * booking.nights();
  }

  long childrenAtBreakfast(Booking booking) {
    return booking.childAges().stream().filter(age -> age >= 6).count();
  }

  long extras(Booking booking) {
    return booking.extras().stream().mapToLong(extra -> extra(booking, extra)).sum();
  }

  /** A suite comes with parking. */
  long extra(Booking booking, Booking.Extra extra) {
    boolean included =
        booking.room() == Booking.Room.SUITE && extra.service() == Booking.Service.PARKING;
    return included ? 0 : (long) extra.quantity() * extra.price();
  }

  /** A point is worth a cent, and points pay half of a bill at most. */
  long redeemed(Booking booking, long due) {
    return Math.min(booking.loyaltyPoints(), due / 2);
  }

  /** Adults pay it for the first 21 nights. */
  long cityTax(Booking booking) {
    return (long) CITY_TAX * booking.adults() * Math.min(21, booking.nights());
  }

  long deposit(Booking booking, long total) {
    if (!booking.refundable()) {
      return total;
    }
    return percentOf(total, booking.nightlyRate() >= 30_000 ? 30 : 10);
  }

  String remark(Booking booking) {
    String note = booking.note();
    return note.length() <= REMARK_WIDTH ? note : note.substring(0, REMARK_WIDTH - 3) + "...";
  }

  /** Rounds half up. */
  long percentOf(long amount, int percent) {
    return (amount * percent + 50) / 100;
  }
}
