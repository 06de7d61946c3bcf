package io.jqwiktarget.benchmark.report;

import java.util.ArrayList;
import java.util.List;

/** The tables of one section, in the order given. */
public final class Report {
  private final List<String> tables = new ArrayList<>();

  public void add(Table table) {
    tables.add(table.toString());
  }

  public String markdown() {
    return String.join("\n", tables);
  }
}
