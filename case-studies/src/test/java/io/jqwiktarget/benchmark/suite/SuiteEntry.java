package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.benchmark.peers.StackSets;
import java.util.List;
import java.util.stream.Stream;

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

  /** The half that was kept from those who tuned it. Once a change is tuned on it, replace it. */
  public static final List<SuiteEntry> HELD_OUT =
      List.of(
          new SuiteEntry(
              "2-3 trees, keys 1..32", 176_289, new TwoThreeTrees(32), new TwoThreeTrees(9)),
          new SuiteEntry(
              "Priority trees of 8 nodes", 199_094, new PriorityTrees(8), new PriorityTrees(3)),
          new SuiteEntry(
              "Regular expressions of 11 symbols", 366_464, new Regexes(11), new Regexes(5)),
          new SuiteEntry("Round trips of 14 steps", 613_470, new RoundTrips(14), new RoundTrips(4)),
          new SuiteEntry("Rotas of 21 letters", 339_720, new Rotas(7), new Rotas(2)),
          new SuiteEntry(
              "Permutations of 11 whose cube is the identity",
              142_011,
              new CubeRoots(11),
              new CubeRoots(5)),
          new SuiteEntry(
              "Bit matrices, 6 by 6, with sums of 2",
              67_950,
              new RegularMatrices(6),
              new RegularMatrices(4)),
          new SuiteEntry(
              "Timetables of up to 5 meetings",
              325_089,
              new Timetables(5, 5),
              new Timetables(2, 3)));

  public static List<SuiteEntry> all() {
    return Stream.concat(TUNING.stream(), HELD_OUT.stream()).toList();
  }
}
