package io.jqwiktarget.benchmark.report;

/** A picture for the page. */
public interface Plot {
  String title();

  String svg();
}
