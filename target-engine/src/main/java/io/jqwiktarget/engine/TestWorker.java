package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.LoopGroup;
import io.jqwiktarget.engine.internal.loop.Position;
import io.jqwiktarget.engine.internal.loop.ScheduledLoop;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Attempt;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.TryLoop;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** Makes the tries of one loop, on one thread. */
final class TestWorker implements Runnable {
  /** The most counterexamples that a report keeps. */
  static final int MAX_KEPT = 1000;

  /** A counterexample, or the error that ended a worker, with its place in the order. */
  record Finding(Position position, @Nullable Counterexample example, @Nullable Throwable error) {}

  final List<Finding> findings = new ArrayList<>();
  long failures;

  private final LoopGroup<Void> group;
  private final ScheduledLoop<Void> loop;
  private final SubjectCaller caller;
  private final long seed;

  TestWorker(LoopGroup<Void> group, ScheduledLoop<Void> loop, SubjectCaller caller, long seed) {
    this.group = group;
    this.loop = loop;
    this.caller = caller;
    this.seed = seed;
  }

  /** Runs each on a thread of its own, unless there is only one. */
  static void runAll(List<TestWorker> workers) {
    if (workers.size() == 1) {
      workers.get(0).run();
      return;
    }
    List<Thread> threads = new ArrayList<>();
    for (TestWorker worker : workers) {
      Thread thread = new Thread(worker, "jqwik-target-test-" + threads.size());
      thread.setDaemon(true);
      thread.start();
      threads.add(thread);
    }
    try {
      for (Thread thread : threads) {
        thread.join();
      }
    } catch (InterruptedException e) {
      threads.forEach(Thread::interrupt);
      Thread.currentThread().interrupt();
      throw new TargetException("The test was interrupted before its end.", e);
    }
  }

  @Override
  public void run() {
    try (loop) {
      tryAll();
    }
  }

  private void tryAll() {
    try {
      Random random = new Random(seed);
      Attempt<Void> attempt = loop.next(random);
      while (attempt != null) {
        attempt = loop.record(outcome(attempt.input())) ? loop.next(random) : null;
      }
    } catch (RuntimeException | Error e) {
      // It counts only if no other thread finds a counterexample that comes before it.
      findings.add(new Finding(loop.position(), null, e));
      group.endAt(loop.position());
    }
  }

  private TryLoop.Outcome outcome(Input input) {
    SubjectCaller.Fault fault = caller.run(input);
    if (fault == null) {
      return TryLoop.Outcome.PASSED;
    }
    if (failures++ < MAX_KEPT) {
      Counterexample example = caller.counterexample(loop, input.keep(), fault, failures == 1);
      findings.add(new Finding(loop.position(), example, null));
    }
    return TryLoop.Outcome.FAILED;
  }
}
