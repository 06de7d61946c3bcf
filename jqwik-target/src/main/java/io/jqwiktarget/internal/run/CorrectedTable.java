package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.report.Coverage;
import java.util.Locale;
import java.util.Map;
import net.jqwik.api.Reporter;

/**
 * Corrects the table in jqwik's report. jqwik takes every refined run for a random one, as only
 * then does it neither count values first nor look ahead. So if a correction misses, the table
 * claims too little and never too much.
 */
record CorrectedTable(Reporter reporter, Coverage coverage) implements Reporter {
  @Override
  public void publishValue(String key, String value) {
    Coverage.Tries tries = coverage.tries();
    String text = replace(value, "tries", tries.total(), "# of calls to property");
    text = replace(text, "checks", tries.total() - tries.rejected(), "# of not rejected calls");
    if (coverage.isExhaustive()) {
      text = replace(text, "generation", "EXHAUSTIVE", "parameters are exhaustively generated");
    } else if (tries.drawn() == 0 && coverage.parameters().combinations().isPresent()) {
      text = replace(text, "generation", "ENUMERATED", "parameters are generated smallest first");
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

  private static String replace(String report, String name, Object value, String help) {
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
