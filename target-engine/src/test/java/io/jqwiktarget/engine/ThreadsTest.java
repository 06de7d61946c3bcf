package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.Bounds;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Several threads try the same inputs as one does, and find the same counterexample. */
class ThreadsTest {
  private static final TypeToken<List<Integer>> INTEGERS = new TypeToken<>() {};

  /** The multisets of up to 6 of 13 numbers, which is 19 choose 6. */
  private static final int LISTS = 27_132;

  private final Target target = Target.create().bounds(Bounds.DEFAULT.withDepth(6));

  @Test
  void everyInputIsTriedOnceOnSeveralThreads() {
    Set<List<Integer>> seen = ConcurrentHashMap.newKeySet();
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    TestReport report =
        target
            .threads(3)
            .type("OrdList", INTEGERS)
            .test(
                xs -> {
                  threads.add(Thread.currentThread());
                  return seen.add(xs);
                });

    assertThat(report)
        .hasToString("property passed, exhaustive: 27,132 inputs (depth 6, integers -6..6)");
    assertThat(seen).hasSize(LISTS);
    assertThat(threads).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5})
  void theCounterexampleIsThatOfOneThread(int threads) {
    RefinedType.Property<List<Integer>> property = xs -> xs.size() < 5 || xs.hashCode() % 97 != 3;
    TestReport alone = target.type("OrdList", INTEGERS).test(property);
    TestReport shared = target.threads(threads).type("OrdList", INTEGERS).test(property);

    assertThat(shared.failures()).isOne();
    assertThat(shared.counterexamples()).isEqualTo(alone.counterexamples());
    assertThat(shared.coverage()).contains("all of size 4 or less were tried");
    assertThat(
            target
                .keepGoing()
                .threads(threads)
                .type("OrdList", INTEGERS)
                .test(property)
                .counterexamples())
        .hasSizeGreaterThan(100)
        .isEqualTo(target.keepGoing().type("OrdList", INTEGERS).test(property).counterexamples());
  }

  @Test
  void threadsWithinShardsAreStillDisjointAndComplete() {
    Set<List<Integer>> seen = ConcurrentHashMap.newKeySet();
    for (int shard = 1; shard <= 3; shard++) {
      // Shards may run on machines with different numbers of cores.
      target
          .shard(shard, 3)
          .threads(shard)
          .type("OrdList", INTEGERS)
          .test(seen::add)
          .assertPassed();
    }

    assertThat(seen).hasSize(LISTS);
  }

  @Test
  void aScopeWithFewerInputsThanThreadsPassesAndAnEmptyOneDoesNot() {
    Target many = Target.create().threads(4);

    assertThat(many.type("v == 1", int.class).test(x -> true).isExhaustive()).isTrue();
    assertThatThrownBy(() -> many.type("0 < v < 0", int.class).test(x -> true))
        .hasMessageContaining("nothing was tested");
    assertThatThrownBy(() -> many.threads(0)).hasMessageContaining("from 1");
  }

  @Test
  void aParallelStreamKeepsItsOrder() throws Exception {
    RefinedType<List<Integer>> lists = target.type("OrdList", INTEGERS);
    List<List<Integer>> inOrder = lists.stream().toList();
    ForkJoinPool pool = new ForkJoinPool(3);
    try {
      List<List<Integer>> shared = pool.submit(() -> lists.stream().parallel().toList()).get();

      assertThat(shared).hasSize(LISTS).isEqualTo(inOrder);
    } finally {
      pool.shutdown();
    }
  }
}
