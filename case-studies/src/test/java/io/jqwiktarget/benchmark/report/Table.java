package io.jqwiktarget.benchmark.report;

import java.util.List;

/** A Markdown table whose first column names the row, and whose others are set to the right. */
public final class Table {
  private final StringBuilder text = new StringBuilder();

  public Table(String... headings) {
    this(List.of(headings));
  }

  public Table(List<String> headings) {
    row(headings);
    text.append("|---|").append("--:|".repeat(headings.size() - 1)).append('\n');
  }

  public void row(String... cells) {
    row(List.of(cells));
  }

  public void row(List<String> cells) {
    text.append("| ").append(String.join(" | ", cells)).append(" |\n");
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
