package io.jqwiktarget.internal.run;

import io.jqwiktarget.internal.run.Schedule.Generation;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Reporter;

/**
 * Corrects the table in jqwik's report. jqwik takes every refined run for a random one, as only
 * then does it neither count values first nor look ahead. So if a correction misses, the table
 * claims too little and never too much.
 */
record Header(Reporter reporter, Generation generation, long checks) implements Reporter {
  @Override
  public void publishValue(String key, String value) {
    String text = replace(value, "checks", Long.toString(checks), "# of not rejected calls");
    if (generation != Generation.RANDOMIZED) {
      String help =
          generation == Generation.EXHAUSTIVE
              ? "parameters are exhaustively generated"
              : "parameters are generated smallest first";
      text = replace(text, "generation", generation.name(), help);
    }
    reporter.publishValue(key, text);
  }

  @Override
  public void publishReport(String key, Object object) {
    reporter.publishReport(key, object);
  }

  @Override
  public void publishReports(String key, Map<String, Object> objects) {
    reporter.publishReports(key, objects);
  }

  private static String replace(String report, String name, String value, String help) {
    int table = report.indexOf("-jqwik-");
    int start = table < 0 ? -1 : report.indexOf("\n" + name + " = ", table) + 1;
    int end = report.indexOf(System.lineSeparator(), start);
    if (start <= 0 || end < 0) {
      return report;
    }
    String line = String.format(Locale.ROOT, "%-30s| %s", name + " = " + value, help);
    return report.substring(0, start) + line + report.substring(end);
  }
}
