package io.jqwiktarget.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The performance page, of which the benchmark rewrites the parts between markers. */
public final class Page {
  private static final String END = "<!-- end -->";
  private static final String MACHINE = "machine";
  private static final String SUMMARY = "summary";

  private final Path file;
  private String text;

  public Page(Path file) throws IOException {
    this.file = file;
    this.text = Files.readString(file);
  }

  public boolean wasMeasuredOn(String machine) {
    return text.contains(marker(MACHINE) + "\n\n" + sentence(machine));
  }

  /** Puts a section's findings in its place, to be saved with the others. */
  public void put(String section, Report report) {
    replace(section, report.markdown());
  }

  /** Writes the page, with a summary of the goals in all its sections, and the reports' plots. */
  public void save(String machine, Iterable<Report> reports) throws IOException {
    replace(MACHINE, sentence(machine));
    replace(SUMMARY, "");
    StringBuilder summary = new StringBuilder(Goal.table().toString());
    text.lines()
        .filter(row -> row.endsWith("| " + Goal.MET + " |") || row.endsWith(Goal.NOT_MET + " |"))
        .forEach(row -> summary.append(row).append('\n'));
    replace(SUMMARY, summary.toString());
    Files.writeString(file, text);
    for (Report report : reports) {
      for (Map.Entry<String, String> plot : report.plots.entrySet()) {
        Path svg = file.resolveSibling(plot.getKey());
        Files.createDirectories(svg.getParent());
        Files.writeString(svg, plot.getValue());
      }
    }
  }

  private void replace(String name, String content) {
    int start = text.indexOf(marker(name));
    int end = text.indexOf(END, start);
    if (start < 0 || end < 0) {
      throw new IllegalStateException(file + " needs " + marker(name) + " and then " + END);
    }
    text = text.substring(0, start) + marker(name) + "\n\n" + content + "\n" + text.substring(end);
  }

  private static String marker(String name) {
    return "<!-- benchmark: " + name + " -->";
  }

  private static String sentence(String machine) {
    return "Measured on: " + machine + ".\n";
  }
}
