package io.jqwiktarget.benchmark.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What one section found: tables and plots in the order given, and then its goals. */
public final class Report {
  final Map<String, String> plots = new LinkedHashMap<>();
  private final List<String> blocks = new ArrayList<>();
  private final List<Goal> goals = new ArrayList<>();

  public void add(Table table) {
    blocks.add(table.toString());
  }

  public void add(Goal goal) {
    goals.add(goal);
  }

  public void add(String name, Plot plot) {
    String file = "plots/" + name + ".svg";
    plots.put(file, plot.svg());
    blocks.add("![" + plot.title() + "](" + file + ")\n");
  }

  public String markdown() {
    List<String> all = new ArrayList<>(blocks);
    if (!goals.isEmpty()) {
      Table table = Goal.table();
      goals.forEach(goal -> goal.addTo(table));
      all.add(table.toString());
    }
    return String.join("\n", all);
  }
}
