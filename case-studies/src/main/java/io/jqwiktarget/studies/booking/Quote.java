package io.jqwiktarget.studies.booking;

/** What a guest pays in all and in advance, in cents, and the remark on the confirmation. */
public record Quote(long total, long deposit, String remark) {}
