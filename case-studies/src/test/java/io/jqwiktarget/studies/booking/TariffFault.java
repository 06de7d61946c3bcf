package io.jqwiktarget.studies.booking;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;

/** Faults planted in the {@link Tariff}, one rule each. They were fixed before any run. */
@SuppressWarnings("ImmutableEnumChecker") // A tariff has no state.
enum TariffFault {
  WEEK_STARTS_LATE(
      "A stay of exactly seven nights",
      new Tariff() {
        @Override
        int longStayPercent(int nights) {
          return nights >= 14 ? 10 : nights > 7 ? 5 : 0;
        }
      }),

  TWELVE_IS_A_CHILD(
      "A child of exactly twelve",
      new Tariff() {
        @Override
        int childPercent(int age) {
          return age < 3 ? 0 : age <= 12 ? 15 : 30;
        }
      }),

  SEASON_IGNORES_LEAP_YEARS(
      "A night on 30 June or 31 August of a leap year",
      new Tariff() {
        @Override
        boolean isHighSeason(LocalDate date) {
          return date.getDayOfYear() >= 182 && date.getDayOfYear() <= 243;
        }
      }),

  TIER_STARTS_LATE(
      "From 5,000 to 5,499 points",
      new Tariff() {
        @Override
        int tierPercent(int points) {
          return points >= 12_000 ? 6 : points >= 5_500 ? 3 : 0;
        }
      }),

  DEPOSIT_BAND_IS_STALE(
      "A refundable rate from 300.00 to 319.99",
      new Tariff() {
        @Override
        long deposit(Booking booking, long total) {
          return booking.refundable() && booking.nightlyRate() < 32_000
              ? percentOf(total, 10)
              : super.deposit(booking, total);
        }
      }),

  EARLY_BIRD_IS_A_DAY_LATE(
      "Not refundable, and booked exactly 60 days ahead",
      new Tariff() {
        @Override
        int earlyBirdPercent(Booking booking) {
          return !booking.refundable() && daysAhead(booking) > 60 ? 8 : 0;
        }
      }),

  DAYS_AHEAD_FORGET_THE_YEAR(
      "Not refundable, and booked in the year before",
      new Tariff() {
        @Override
        long daysAhead(Booking booking) {
          return booking.checkIn().getDayOfYear() - booking.bookedOn().getDayOfYear();
        }
      }),

  HALVES_ROUND_TO_EVEN(
      "A percentage that ends in exactly half a cent",
      new Tariff() {
        @Override
        long percentOf(long amount, int percent) {
          return (long) Math.rint(amount * percent / 100.0);
        }
      }),

  VOUCHER_STACKS(
      "A valid voucher and a discount",
      new Tariff() {
        @Override
        int reductionPercent(Booking booking) {
          return booking.discountPercent()
              + voucherPercent(booking.voucher())
              + earnedPercent(booking);
        }
      }),

  LONG_VOUCHER_IS_CUT(
      "A voucher of eight characters with a digit near its end",
      new Tariff() {
        @Override
        int voucherPercent(String voucher) {
          return super.voucherPercent(voucher.substring(0, Math.min(7, voucher.length())));
        }
      }),

  TWINS_EAT_ONCE(
      "Breakfast, and two children of one age from six",
      new Tariff() {
        @Override
        long childrenAtBreakfast(Booking booking) {
          return booking.childAges().stream().filter(age -> age >= 6).distinct().count();
        }
      }),

  REPEATED_SERVICE_IS_OVERWRITTEN(
      "Two extras of one service",
      new Tariff() {
        @Override
        long extras(Booking booking) {
          Map<Booking.Service, Long> byService = new EnumMap<>(Booking.Service.class);
          booking.extras().forEach(one -> byService.put(one.service(), extra(booking, one)));
          return byService.values().stream().mapToLong(Long::longValue).sum();
        }
      }),

  SIXTH_EXTRA_IS_DROPPED(
      "Six extras",
      new Tariff() {
        @Override
        long extras(Booking booking) {
          return booking.extras().stream().limit(5).mapToLong(one -> extra(booking, one)).sum();
        }
      }),

  FAMILY_IN_A_SUITE_PAYS_FOR_PARKING(
      "A suite, parking, breakfast and two children or more",
      new Tariff() {
        @Override
        long extra(Booking booking, Booking.Extra extra) {
          boolean familyPackage = booking.breakfast() && booking.childAges().size() >= 2;
          return familyPackage
              ? (long) extra.quantity() * extra.price()
              : super.extra(booking, extra);
        }
      }),

  POINTS_PAY_TOO_MUCH(
      "Many points on a short, cheap stay",
      new Tariff() {
        @Override
        long redeemed(Booking booking, long due) {
          return Math.min(booking.loyaltyPoints(), due);
        }
      }),

  TAX_CAP_COUNTS_GUEST_NIGHTS(
      "Five or six adults for 17 nights or more",
      new Tariff() {
        @Override
        long cityTax(Booking booking) {
          return Math.min(super.cityTax(booking), 21L * 4 * CITY_TAX);
        }
      }),

  DEPOSIT_OVERFLOWS(
      "A refundable bill above 21,474.83",
      new Tariff() {
        @Override
        long deposit(Booking booking, long total) {
          int tenthsOfCents = (int) total * 1_000 / 100;
          return super.deposit(booking, booking.refundable() ? tenthsOfCents / 10 : total);
        }
      }),

  FULL_LINE_IS_CUT(
      "A note of exactly 32 characters",
      new Tariff() {
        @Override
        String remark(Booking booking) {
          String note = booking.note();
          return note.length() < REMARK_WIDTH ? note : note.substring(0, REMARK_WIDTH - 3) + "...";
        }
      });

  /** What a booking needs for the fault to show. */
  final String trigger;

  final Tariff tariff;

  TariffFault(String trigger, Tariff tariff) {
    this.trigger = trigger;
    this.tariff = tariff;
  }
}
