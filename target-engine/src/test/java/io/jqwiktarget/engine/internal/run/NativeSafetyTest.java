package io.jqwiktarget.engine.internal.run;

import static io.jqwiktarget.engine.internal.run.Fixtures.INT;
import static io.jqwiktarget.engine.internal.run.Fixtures.INTS;
import static io.jqwiktarget.engine.internal.run.Fixtures.LONG;
import static io.jqwiktarget.engine.internal.run.Trial.depth;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.solver.Z3Context;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NativeSafetyTest {
  record Range(int low, int high) {
    Range {
      if (low > high) {
        throw new IllegalArgumentException("upside down");
      }
    }
  }

  private final int openBefore = Z3Context.openContexts();

  @AfterEach
  void noContextIsLeftOpen() {
    assertThat(Z3Context.openContexts()).isLessThanOrEqualTo(openBefore);
  }

  @Test
  void aClosedCursorThrows() {
    Cursor cursor = Trial.in(depth(3)).with("xs", INTS, "OrdList").cursor();
    assertThat(cursor.advance()).isTrue();
    assertThat(Z3Context.openContexts()).isPositive();
    Input kept = cursor.current().keep();
    cursor.close();
    cursor.close();
    assertThatThrownBy(cursor::advance).isInstanceOf(IllegalStateException.class);
    assertThat(kept.decode(0)).isEqualTo(List.of());
  }

  @Test
  void countingSamplingAndExplainingHoldNoSolverAfterwards() {
    Trial trial = Trial.in(depth(3)).with("xs", INTS, "OrdList");
    assertThat(trial.count()).isEqualTo(120);
    assertThat(trial.sampler().draw(new Random(1)).size()).isBetween(0, 3);
    assertThat(Trial.in(depth(3)).with("x", INT, "v < v").whyEmpty()).contains("contradictory");
  }

  @Test
  void aConstructorThatRejectsAValueShowsTheSpecToBeTooWeak() {
    assertThatThrownBy(Trial.in(depth(1)).with("r", TypeUse.of(Range.class), "true")::values)
        .hasMessageContainingAll(
            "weaker than the class", "Range(low = 0, high = -1)", "upside down");
  }

  @Test
  void anInterruptStopsTheSolverInTheMiddleOfAQuestion() throws Exception {
    Trial trial =
        Trial.in(Bounds.DEFAULT.withWindow(1, Long.MAX_VALUE))
            .with("x", LONG, "int")
            .with("y", LONG, "int")
            .with("z", LONG, "x*x*x + y*y*y == v*v*v");
    trial.options.reference(true).smtLib(true);
    FutureTask<Object> run = new FutureTask<>(trial::tuples);
    Thread thread = new Thread(run);
    trial.options.log(query -> new Thread(thread::interrupt).start());
    thread.start();
    assertThatThrownBy(run::get).hasMessageContaining("interrupted");
  }

  @Test
  void runsOnParallelThreadsAreIndependentAndKeepTheirOrder() throws Exception {
    List<Callable<List<Object>>> runs = new ArrayList<>();
    for (int i = 0; i < 24; i++) {
      Trial trial = Trial.in(depth(3)).with("xs", INTS, "OrdList");
      trial.options.reference(i % 2 == 1);
      runs.add(trial::values);
    }
    ExecutorService threads = Executors.newFixedThreadPool(6);
    List<Future<List<Object>>> results = threads.invokeAll(runs);
    threads.shutdown();
    for (int i = 0; i < results.size(); i++) {
      assertThat(results.get(i).get()).hasSize(120).isEqualTo(results.get(i % 2).get());
    }
  }
}
