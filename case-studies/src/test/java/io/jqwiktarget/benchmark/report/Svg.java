package io.jqwiktarget.benchmark.report;

import java.util.List;
import java.util.Locale;

/** The few SVG elements that the plots need. */
final class Svg {
  static final int WIDTH = 760;
  static final String GRID = "#dddddd";

  /** These stay apart under the common kinds of colour blindness. */
  static final List<String> COLORS = List.of("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#555555");

  private final StringBuilder text = new StringBuilder();

  Svg(String title, int height) {
    add(
        "<svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d' viewBox='0 0 %1$d %2$d'"
            + " font-family='sans-serif' font-size='12' fill='#222222'>",
        WIDTH, height);
    // A dark page would hide the text without it.
    add("<rect width='100%%' height='100%%' fill='white'/>");
    add("<text x='16' y='24' font-size='14' font-weight='bold'>%s</text>", escape(title));
  }

  /** The anchor is start, middle or end. The text is centred on y. */
  void text(double x, double y, String anchor, String words) {
    add("<text x='%.1f' y='%.1f' text-anchor='%s'>%s</text>", x, y + 4, anchor, escape(words));
  }

  void line(double x1, double y1, double x2, double y2, String color, int width) {
    add(
        "<path d='M%.1f %.1fL%.1f %.1f' stroke='%s' stroke-width='%d'/>",
        x1, y1, x2, y2, color, width);
  }

  void dot(double x, double y, String color) {
    add("<circle cx='%.1f' cy='%.1f' r='3' fill='%s'/>", x, y, color);
  }

  String finish() {
    return text + "</svg>\n";
  }

  private void add(String format, Object... arguments) {
    text.append(String.format(Locale.ROOT, format, arguments)).append('\n');
  }

  private static String escape(String words) {
    return words.replace("`", "").replace("&", "&amp;").replace("<", "&lt;");
  }
}
