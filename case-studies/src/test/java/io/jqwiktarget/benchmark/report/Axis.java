package io.jqwiktarget.benchmark.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/** Maps values to pixels, between round ends that take in all of the values. */
record Axis(boolean isLog, List<Double> ticks, double fromPixel, double toPixel) {
  static Axis log(DoubleStream values, double fromPixel, double toPixel) {
    DoubleSummaryStatistics range =
        values.filter(value -> value > 0).map(Math::log10).summaryStatistics();
    List<Double> ticks = new ArrayList<>();
    int least = (int) Math.floor(range.getMin());
    for (int power = least; power <= Math.max(least + 1, Math.ceil(range.getMax())); power++) {
      ticks.add(Math.pow(10, power));
    }
    return new Axis(true, ticks, fromPixel, toPixel);
  }

  /** Starts at zero. */
  static Axis linear(DoubleStream values, double fromPixel, double toPixel) {
    double greatest = values.max().orElseThrow();
    double step = Math.pow(10, Math.ceil(Math.log10(greatest)) - 1);
    step = greatest / step <= 2 ? step / 5 : step;
    List<Double> ticks = new ArrayList<>();
    for (int i = 0; i <= Math.ceil(greatest / step); i++) {
      ticks.add(i * step);
    }
    return new Axis(false, ticks, fromPixel, toPixel);
  }

  double pixel(double value) {
    double low = scaled(ticks.get(0));
    double share = (scaled(value) - low) / (scaled(ticks.get(ticks.size() - 1)) - low);
    return fromPixel + Math.max(0, share) * (toPixel - fromPixel);
  }

  private double scaled(double value) {
    return isLog ? Math.log10(value) : value;
  }

  static String label(double tick) {
    if (tick >= 1e9) {
      return Figures.rounded(tick / 1e9) + "G";
    } else if (tick >= 1e6) {
      return Figures.rounded(tick / 1e6) + "M";
    }
    return tick >= 1e4 ? Figures.rounded(tick / 1e3) + "k" : Figures.rounded(tick);
  }
}
