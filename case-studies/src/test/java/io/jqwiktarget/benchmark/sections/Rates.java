package io.jqwiktarget.benchmark.sections;

import static io.jqwiktarget.benchmark.peers.Peer.BY_HAND;
import static io.jqwiktarget.benchmark.peers.Peer.CHOCO;
import static io.jqwiktarget.benchmark.peers.Peer.FILTER;
import static io.jqwiktarget.benchmark.peers.Peer.PRODUCT;
import static io.jqwiktarget.benchmark.peers.Peer.REFERENCE;
import static io.jqwiktarget.benchmark.peers.Peer.SHARING;

import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.report.BarPlot;
import io.jqwiktarget.benchmark.report.Goal;
import io.jqwiktarget.benchmark.report.Report;
import java.util.List;

/** The product's rate beside those of its peers. */
public final class Rates {
  private Rates() {}

  public static void ofLists(Report report) {
    Race race = new Race(Course.LISTS, PRODUCT, REFERENCE, CHOCO, FILTER, BY_HAND);
    report.add(race.table());
    report.add("lists", race.plot());
    report.add(
        Goal.atLeast(
            1000, "`OrdList`: rate over the reference mode's", race.lead(PRODUCT, REFERENCE)));
    report.add(Goal.atLeast(2, "`OrdList`: rate over Choco's", race.lead(PRODUCT, CHOCO)));
  }

  public static void ofTrees(Report report) {
    Race race = new Race(Course.TREES, Peer.values());
    report.add(race.table());
    report.add("trees", race.plot());
    String what = "Red-black trees: time over the hand-written enumerator's";
    report.add(Goal.atMost(5, what, race.lead(BY_HAND, PRODUCT)));
    report.add(Goal.atMost(5, what + ", where that shares subtrees", race.lead(SHARING, PRODUCT)));
  }

  public static void ofSpanningConstraints(Report report) {
    BarPlot plot = new BarPlot("Constraints that span the value: inputs a second");
    for (Course course :
        List.of(Course.PERMUTATIONS, Course.SUMS, Course.STACK_SETS, Course.MORE_STACK_SETS)) {
      Race race =
          course == Course.MORE_STACK_SETS
              ? new Race(course, PRODUCT, REFERENCE, BY_HAND)
              : new Race(course, PRODUCT, REFERENCE, CHOCO, FILTER, BY_HAND);
      report.add(race.table());
      race.addBars(plot, course.title + ": ");
      String what = course.title + ": rate over the reference mode's";
      report.add(Goal.atLeast(100, what, race.lead(PRODUCT, REFERENCE)));
    }
    report.add("spanning", plot);
  }
}
