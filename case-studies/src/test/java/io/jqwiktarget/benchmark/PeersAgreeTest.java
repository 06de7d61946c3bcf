package io.jqwiktarget.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.peers.OrderedLists;
import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.peers.Permutations;
import io.jqwiktarget.benchmark.peers.RedBlackTrees;
import io.jqwiktarget.benchmark.peers.StackSets;
import io.jqwiktarget.benchmark.peers.Sums;
import io.jqwiktarget.benchmark.peers.Workload;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** A race means something only where every peer gives the same inputs. */
class PeersAgreeTest {
  /** Only a generator that cannot reach some input takes this long. */
  private static final long PATIENCE_MILLIS = 60_000;

  static Stream<Arguments> tinyScopes() {
    return Stream.of(
        arguments(new OrderedLists(3), 120),
        arguments(new RedBlackTrees(2, 0, 3), 33),
        arguments(new Permutations(4), 24),
        arguments(new Sums(4), 8),
        arguments(new StackSets(1, 2), 95));
  }

  @ParameterizedTest
  @MethodSource("tinyScopes")
  <T> void everyPeerGivesEachValidInputOnce(Workload<T> workload, int count) {
    Set<T> expected = new HashSet<>(inputs(Peer.BY_HAND, workload, count));
    assertThat(expected).hasSize(count).allMatch(workload::isValid);

    for (Peer peer : Peer.values()) {
      assertThat(inputs(peer, workload, count))
          .as(peer.title())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static <T> List<T> inputs(Peer peer, Workload<T> workload, int count) {
    List<T> inputs = new ArrayList<>();
    Tally<T> tally = new Tally<>(input -> inputs.add(input) ? 1 : 0);
    tally.runFor(PATIENCE_MILLIS, () -> peer.run(workload, count, tally));
    return inputs;
  }
}
