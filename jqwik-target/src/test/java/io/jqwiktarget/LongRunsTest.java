package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Z3Context;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Reporter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.junit.platform.engine.TestExecutionResult.Status;

class LongRunsTest {
  private static final CyclicBarrier IN_STEP = new CyclicBarrier(2);

  @Test
  void shardsAreDisjointAndCoverTheScopeAndNoneClaimsIt() {
    List<Object> union = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      Outcome run = Outcome.with("shard", shard + "/3", Fixture.class, "lists").passed();
      assertThat(run.coverage()).startsWith("NOT exhaustive: shard " + shard + "/3");
      assertThat(run.report()).doesNotContain("EXHAUSTIVE");
      union.addAll(run.seen());
    }

    assertThat(union).containsExactlyInAnyOrderElementsOf(Oracle.orderedLists(3));
  }

  @Test
  void aShardWithNoShareIsSkippedButAnEmptyScopeStillFails() {
    List<Status> statuses =
        Stream.of("1/2", "2/2")
            .map(
                shard -> Outcome.with("shard", shard, Fixture.class, "single").result().getStatus())
            .toList();

    assertThat(statuses).containsExactlyInAnyOrder(Status.SUCCESSFUL, Status.ABORTED);
    assertThat(Outcome.with("shard", "2/2", Fixture.class, "empty").error()).contains("v < 0");
  }

  @Test
  void statisticsAndQueriesAppearOnRequestOnly() {
    assertThat(Outcome.of(Fixture.class, "lists").entries()).hasSize(2);
    assertThat(
            Outcome.with("statistics", "true", Fixture.class, "lists")
                .published("solver statistics"))
        .singleElement()
        .asString()
        .contains("Z3 calls", "120 inputs");
    assertThat(Outcome.with("smtlib", "true", Fixture.class, "lists").report()).contains("(assert");
  }

  @Test
  void progressAppearsBeforeTheRunEnds() {
    Outcome run = Outcome.with("progressSeconds", "1", Fixture.class, "slow").passed();

    assertThat(run.report()).containsSubsequence("progress: ", "the last try");
  }

  @Test
  void parallelPropertiesAreIndependent() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(2);
    try {
      Future<Outcome> up = threads.submit(() -> Outcome.of(Fixture.class, "positives"));
      Future<Outcome> down = threads.submit(() -> Outcome.of(Fixture.class, "negatives"));

      assertThat(up.get().passed().coverage()).startsWith("exhaustive: 3 inputs");
      assertThat(down.get().passed().coverage()).startsWith("exhaustive: 3 inputs");
    } finally {
      threads.shutdownNow();
    }
  }

  @Test
  void anInterruptEndsTheRunAsAFailure() {
    int before = Z3Context.openContexts();
    Outcome run;
    try {
      run = Outcome.of(Fixture.class, "interrupted");
    } finally {
      Thread.interrupted();
    }

    assertThat(run.error()).contains("interrupted");
    assertThat(run.seen()).hasSize(2);
    assertThat(Z3Context.openContexts()).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fails", "throwsAnError", "cutShort", "failsBesideRandom"})
  void aRunThatEndsEarlyFreesItsSolver(String property) {
    int before = Z3Context.openContexts();

    List<Object> whileRunning = Outcome.of(Fixture.class, property).seen();

    assertThat(whileRunning).first().isEqualTo(before + 1);
    assertThat(Z3Context.openContexts()).isEqualTo(before);
  }

  static class Fixture {
    @Property
    boolean fails(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(Z3Context.openContexts());
      return xs.isEmpty();
    }

    @Property
    void throwsAnError(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(Z3Context.openContexts());
      throw new NoClassDefFoundError();
    }

    @Property(tries = 3)
    void cutShort(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(Z3Context.openContexts());
    }

    @Property
    @Scope(depth = 4)
    boolean failsBesideRandom(@ForAll @Refined("OrdList") List<Integer> xs, @ForAll int n) {
      return fails(xs);
    }

    @Property
    void lists(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
    }

    @Property
    void single(@ForAll @Refined("v == 1") int x) {}

    @Property
    void empty(@ForAll @Refined("v < 0 && v > 0") int x) {}

    @Property
    void slow(@ForAll @Refined("Rng(2)") int x, Reporter reporter) throws InterruptedException {
      if (x == 0) {
        Thread.sleep(1600);
      } else {
        reporter.publishValue("note", "the last try");
      }
    }

    @Property
    @Returns("v == x")
    int positives(@ForAll @Refined("v > 0") int x) throws Exception {
      IN_STEP.await(1, TimeUnit.MINUTES);
      return Math.abs(x);
    }

    @Property
    @Returns("v == -x")
    int negatives(@ForAll @Refined("v < 0") int x) throws Exception {
      IN_STEP.await(1, TimeUnit.MINUTES);
      return Math.abs(x);
    }

    @Property
    void interrupted(@ForAll @Refined("OrdList") List<Integer> xs) {
      see(xs);
      if (!xs.isEmpty()) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
