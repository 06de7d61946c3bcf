package io.jqwiktarget.benchmark.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/** Series of points, with a log scale upwards. */
public final class LinePlot implements Plot {
  private static final int TOP = 48;
  private static final int BOTTOM = 280;
  private static final int LEFT = 64;
  private static final int RIGHT = Svg.WIDTH - 190;

  private record Point(double x, double y) {}

  private final String title;
  private final String across;
  private final boolean isLogAcross;
  private final Map<String, List<Point>> series = new LinkedHashMap<>();

  private LinePlot(String title, String across, boolean isLogAcross) {
    this.title = title + " (log scale)";
    this.across = across;
    this.isLogAcross = isLogAcross;
  }

  public static LinePlot overLinear(String title, String across) {
    return new LinePlot(title, across, false);
  }

  public static LinePlot overLog(String title, String across) {
    return new LinePlot(title, across + " (log scale)", true);
  }

  public void point(String name, double x, double y) {
    series.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Point(x, y));
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public String svg() {
    Svg svg = new Svg(title, BOTTOM + 52);
    Axis x =
        isLogAcross
            ? Axis.log(all(Point::x), LEFT, RIGHT)
            : Axis.linear(all(Point::x), LEFT, RIGHT);
    Axis y = Axis.log(all(Point::y), BOTTOM, TOP);
    for (double tick : x.ticks()) {
      svg.line(x.pixel(tick), TOP, x.pixel(tick), BOTTOM, Svg.GRID, 1);
      svg.text(x.pixel(tick), BOTTOM + 14, "middle", Axis.label(tick));
    }
    for (double tick : y.ticks()) {
      svg.line(LEFT, y.pixel(tick), RIGHT, y.pixel(tick), Svg.GRID, 1);
      svg.text(LEFT - 8, y.pixel(tick), "end", Axis.label(tick));
    }
    svg.text((LEFT + RIGHT) / 2.0, BOTTOM + 36, "middle", across);
    int index = 0;
    for (Map.Entry<String, List<Point>> line : series.entrySet()) {
      String color = Svg.COLORS.get(index % Svg.COLORS.size());
      Point from = line.getValue().get(0);
      for (Point to : line.getValue()) {
        svg.line(x.pixel(from.x()), y.pixel(from.y()), x.pixel(to.x()), y.pixel(to.y()), color, 2);
        svg.dot(x.pixel(to.x()), y.pixel(to.y()), color);
        from = to;
      }
      int legend = TOP + 8 + 20 * index++;
      svg.line(RIGHT + 16, legend, RIGHT + 36, legend, color, 3);
      svg.text(RIGHT + 42, legend, "start", line.getKey());
    }
    return svg.finish();
  }

  private DoubleStream all(ToDoubleFunction<Point> coordinate) {
    return series.values().stream().flatMap(List::stream).mapToDouble(coordinate);
  }
}
