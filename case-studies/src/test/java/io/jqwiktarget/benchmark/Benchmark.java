package io.jqwiktarget.benchmark;

import io.jqwiktarget.benchmark.harness.Machine;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Page;
import io.jqwiktarget.benchmark.report.Report;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Runs the benchmark that docs/performance.md describes. */
public final class Benchmark {
  private Benchmark() {}

  /** Takes a filter of sections, and then the page to rewrite, if any. */
  public static void main(String[] arguments) throws IOException {
    List<Section> sections = Section.select(arguments.length > 0 ? arguments[0] : "all");
    Map<String, Report> reports = new LinkedHashMap<>();
    for (Section section : sections) {
      System.out.println("## " + section.name() + "\n");
      long start = System.nanoTime();
      Report report = new Report();
      section.measure().accept(report);
      reports.put(section.name(), report);
      System.out.println(report.markdown());
      System.out.println("That took " + Figures.time(Stopwatch.secondsSince(start)) + ".\n");
    }
    if (arguments.length > 1) {
      rewrite(Path.of(arguments[1]).normalize(), reports);
    }
  }

  private static void rewrite(Path file, Map<String, Report> reports) throws IOException {
    Page page = new Page(file);
    String machine = Machine.describe();
    if (reports.size() < Section.ALL.size() && !page.wasMeasuredOn(machine)) {
      System.out.println("Left " + file + " alone, as its other figures are from another machine.");
      return;
    }
    reports.forEach(page::put);
    page.save(machine);
    System.out.println("Rewrote " + file + ".");
  }
}
