package io.jqwiktarget.benchmark.report;

import java.util.ArrayList;
import java.util.List;

/** Horizontal bars on a log scale. The product's stand out from those of its peers. */
public final class BarPlot implements Plot {
  private static final int TOP = 44;
  private static final int LEFT = 270;
  private static final int ROW = 22;

  private record Bar(String label, double value, boolean isProduct) {}

  private final String title;
  private final List<Bar> bars = new ArrayList<>();

  public BarPlot(String title) {
    this.title = title + " (log scale)";
  }

  public void bar(String label, double value, boolean isProduct) {
    bars.add(new Bar(label, value, isProduct));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    int bottom = TOP + ROW * bars.size();
    Svg svg = new Svg(title, bottom + 32);
    Axis axis = Axis.log(bars.stream().mapToDouble(Bar::value), LEFT, Svg.WIDTH - 90);
    for (double tick : axis.ticks()) {
      svg.line(axis.pixel(tick), TOP, axis.pixel(tick), bottom, Svg.GRID, 1);
      svg.text(axis.pixel(tick), bottom + 14, "middle", Axis.label(tick));
    }
    double y = TOP + ROW / 2.0;
    for (Bar bar : bars) {
      double end = axis.pixel(bar.value());
      svg.text(LEFT - 8, y, "end", bar.label());
      svg.line(LEFT, y, end, y, bar.isProduct() ? Svg.COLORS.get(0) : "#aaaaaa", 14);
      svg.text(end + 6, y, "start", Figures.rounded(bar.value()));
      y += ROW;
    }
    return svg.finish();
  }
}
