package io.jqwiktarget.benchmark;

import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.sections.Counting;
import io.jqwiktarget.benchmark.sections.FirstInputs;
import io.jqwiktarget.benchmark.sections.Memory;
import io.jqwiktarget.benchmark.sections.PropertyRate;
import io.jqwiktarget.benchmark.sections.Rates;
import io.jqwiktarget.benchmark.sections.Sampling;
import io.jqwiktarget.benchmark.sections.Sharding;
import io.jqwiktarget.benchmark.sections.SparseArithmetic;
import io.jqwiktarget.benchmark.sections.SuiteRace;
import io.jqwiktarget.benchmark.sections.Threads;
import io.jqwiktarget.benchmark.sections.ValidRequest;
import io.jqwiktarget.benchmark.sections.WholeProcess;
import io.jqwiktarget.benchmark.sections.WholeScopes;
import java.util.List;
import java.util.function.Consumer;

/** A part of the benchmark, under the name that both the filter and the page's marker use. */
record Section(String name, Consumer<Report> measure) {
  static final List<Section> ALL =
      List.of(
          new Section("held-out", SuiteRace::ofHeldOutHalf),
          new Section("tuning", SuiteRace::ofTuningHalf),
          new Section("peers", Rates::report),
          new Section("property", PropertyRate::report),
          new Section("request", ValidRequest::report),
          new Section("korat", WholeProcess::report),
          new Section("first-inputs", FirstInputs::report),
          new Section("whole-scopes", WholeScopes::report),
          new Section("sparse", SparseArithmetic::report),
          new Section("counting", Counting::report),
          new Section("threads", Threads::report),
          new Section("shards", Sharding::report),
          new Section("sampling", Sampling::report),
          new Section("memory", Memory::report));

  /** Picks sections by their names, with commas between them, or {@code all}. */
  static List<Section> select(String filter) {
    if (filter.equals("all")) {
      return ALL;
    }
    return List.of(filter.split(",", -1)).stream().map(name -> named(name.strip())).toList();
  }

  private static Section named(String name) {
    for (Section section : ALL) {
      if (section.name().equals(name)) {
        return section;
      }
    }
    List<String> names = ALL.stream().map(Section::name).toList();
    throw new IllegalArgumentException("No section is named '" + name + "'. There are " + names);
  }
}
