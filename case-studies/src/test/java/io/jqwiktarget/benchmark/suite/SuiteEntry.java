package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.benchmark.peers.StackSets;
import java.util.List;

/** A workload at the size that is timed, and at one that the build compares input by input. */
public record SuiteEntry(String title, long count, Enumerable<?> timed, Enumerable<?> tiny) {
  /** The half that the engine was tuned on. */
  public static final List<SuiteEntry> TUNING =
      List.of(
          new SuiteEntry(
              "Search trees, keys 1..12", 208_012, new SearchTrees(12), new SearchTrees(5)),
          new SuiteEntry(
              "Binary trees of 13 nodes", 742_900, new BinaryTrees(13), new BinaryTrees(5)),
          new SuiteEntry(
              "Red-black trees, keys 1..20",
              279_264,
              new FullRedBlackTrees(20),
              new FullRedBlackTrees(7)),
          new SuiteEntry(
              "Balanced brackets of length 24", 208_012, new Brackets(24), new Brackets(8)),
          new SuiteEntry("Ledgers of 11 payments", 627_608, new Ledgers(11), new Ledgers(4)),
          new SuiteEntry("Involutions of 12", 140_152, new Involutions(12), new Involutions(5)),
          new SuiteEntry(
              "Magic squares of order 4", 7_040, new MagicSquares(4), new MagicSquares(3)),
          new SuiteEntry("Stack sets, 0..4", 20_333, new StackSets(2, 4), new StackSets(1, 2)));

  public static List<SuiteEntry> all() {
    return TUNING;
  }
}
