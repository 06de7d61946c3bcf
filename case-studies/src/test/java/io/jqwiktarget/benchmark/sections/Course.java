package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.peers.OrderedLists;
import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.peers.Permutations;
import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.benchmark.peers.StackSets;
import io.jqwiktarget.benchmark.peers.Sums;
import io.jqwiktarget.benchmark.peers.Workload;

/** The workloads that peers race over, at their full scopes. */
enum Course {
  LISTS("`OrdList`, depth 8", new OrderedLists(8), 1_081_575),
  TREES("Red-black trees, depth 4, -8..8", new RedBlackTrees(4, -8, 8), 17_473_655),
  PERMUTATIONS("Permutations of 10", new Permutations(10), 3_628_800),
  SUMS("Sums to 30", new Sums(30), 1 << 29),
  STACK_SETS("Stack sets, 0..4", new StackSets(2, 4), 20_333),
  MORE_STACK_SETS("Stack sets, 0..6", new StackSets(2, 6), 1_697_307);

  final String title;
  final Workload<?> workload;
  final long count;

  Course(String title, Workload<?> workload, long count) {
    this.title = title;
    this.workload = workload;
    this.count = count;
  }

  /** Whether a peer is quick enough to be timed over the whole scope. */
  boolean isFinishedBy(Peer peer) {
    return switch (peer) {
      case PRODUCT, BY_HAND -> this != SUMS;
      case CHOCO -> this == LISTS;
      case REFERENCE, FILTER -> false;
    };
  }

  Counted counted() {
    return new Counted(title, count, workload::refined);
  }
}
