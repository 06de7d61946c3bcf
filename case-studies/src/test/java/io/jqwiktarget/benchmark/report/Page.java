package io.jqwiktarget.benchmark.report;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The performance page, of which the benchmark rewrites the parts between markers. */
public final class Page {
  private static final String END = "<!-- end -->";
  private static final String MACHINE = "machine";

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

  public void save(String machine) throws IOException {
    replace(MACHINE, sentence(machine));
    Files.writeString(file, text);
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
