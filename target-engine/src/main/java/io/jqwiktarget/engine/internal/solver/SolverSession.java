package io.jqwiktarget.engine.internal.solver;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** What one run has for its work: Z3, a clock, and the counts of what it has used. */
public final class SolverSession implements AutoCloseable {
  /** Unwinds a search whose time is up. Whoever set the limit catches it. */
  public static final class OutOfTime extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public OutOfTime() {
      super(null, null, false, false);
    }
  }

  /** As a time limit, none. It leaves room to add to. */
  public static final long NEVER = Long.MAX_VALUE / 4;

  private static final long NANOS_TO_ASSERT = 100_000;

  private final Z3Context z3 = new Z3Context();
  private final long start = System.nanoTime();
  private final long solverTimeout;
  private final ShortcutPolicy shortcuts;
  private final @Nullable Consumer<String> queries;
  private LongConsumer onTick = now -> {};
  private long limit;
  private long calls;
  private long models;
  private long solving;

  /**
   * Starts the clock.
   *
   * @param queries takes the SMT-LIB of the queries that are shown
   */
  public SolverSession(
      Duration solverTimeout,
      ShortcutPolicy shortcuts,
      @Nullable Duration limit,
      @Nullable Consumer<String> queries) {
    this.solverTimeout = nanos(solverTimeout);
    this.limit = limit == null ? NEVER : nanos(limit);
    this.shortcuts = shortcuts;
    this.queries = queries;
  }

  public long elapsed() {
    return System.nanoTime() - start;
  }

  public long solverTimeout() {
    return solverTimeout;
  }

  public long calls() {
    return calls;
  }

  public long models() {
    return models;
  }

  public long solving() {
    return solving;
  }

  public ShortcutPolicy shortcuts() {
    return shortcuts;
  }

  public void onTick(LongConsumer action) {
    onTick = action;
  }

  /** Every loop that can run long calls this now and then. It throws where the run must stop. */
  public void tick() {
    tick(elapsed());
  }

  /** For a caller that has just read the clock. */
  public void tick(long now) {
    if (Thread.currentThread().isInterrupted()) {
      throw new TargetException("The run was interrupted, so it is not exhaustive.");
    }
    if (now > limit) {
      throw new OutOfTime();
    }
    onTick.accept(now);
  }

  /** The result of some work, or null if it needs more than so much time. */
  public <T> @Nullable T attempt(long nanos, Supplier<@Nullable T> work) {
    long outer = limit;
    limit = Math.min(outer, elapsed() + nanos);
    try {
      return work.get();
    } catch (OutOfTime e) {
      if (elapsed() > outer) {
        throw e;
      }
      return null;
    } finally {
      limit = outer;
    }
  }

  /**
   * Ends an {@link #attempt} now, if it has too little time left to tell Z3 of so many comparisons.
   * That work cannot be stopped, and grows faster than their number.
   */
  public void reserveFor(long comparisons) {
    if (elapsed() + comparisons * Math.max(NANOS_TO_ASSERT, 8 * comparisons) > limit) {
      throw new OutOfTime();
    }
  }

  /** Loading Z3 takes nothing from a time limit, which could otherwise end before any input. */
  public Solver newSolver(Encoding encoding) {
    long before = elapsed();
    Solver solver = z3.newSolver(encoding);
    long spent = elapsed() - before;
    solving += spent;
    limit += spent;
    return solver;
  }

  /** Whether a query has a model. No answer is an error, as it must never pass for "no". */
  public boolean decide(Solver solver) {
    return decide(solver, List.of());
  }

  public boolean decide(Solver solver, List<Term> assumptions) {
    SolverAnswer answer = check(solver, assumptions);
    if (answer == SolverAnswer.UNKNOWN) {
      throw noAnswer(solver.wasStopped());
    }
    return answer == SolverAnswer.SATISFIABLE;
  }

  /** Like {@link #decide}, within an {@link #attempt}, which ends if there is no answer. */
  public boolean tryToDecide(Solver solver) {
    SolverAnswer answer = check(solver, List.of());
    if (answer == SolverAnswer.UNKNOWN) {
      throw new OutOfTime();
    }
    return answer == SolverAnswer.SATISFIABLE;
  }

  /** Counts a model that stands for inputs. */
  public void countModel() {
    models++;
  }

  public void show(Solver solver, String title) {
    if (queries != null) {
      queries.accept("; " + title + "\n" + solver.toSmtLib());
    }
  }

  public TargetException noAnswer(boolean timedOut) {
    String cause =
        timedOut
            ? "The solver timed out after %s s".formatted((double) solverTimeout / 1e9)
            : "The solver gave up (UNKNOWN) on the spec's arithmetic";
    return new TargetException(
        cause
            + " without finding the next input or proving that there is none, so the run is NOT"
            + " exhaustive. Narrow the scope, avoid multiplying or dividing one generated integer"
            + " by another, or allow more time with -Djqwik.target.solverSeconds.");
  }

  @Override
  public void close() {
    z3.close();
  }

  private SolverAnswer check(Solver solver, List<Term> assumptions) {
    tick();
    long before = elapsed();
    SolverAnswer answer = solver.check(assumptions, Math.min(solverTimeout, limit - before));
    calls++;
    solving += elapsed() - before;
    if (answer == SolverAnswer.UNKNOWN) {
      tick();
    }
    return answer;
  }

  private static long nanos(Duration duration) {
    return duration.compareTo(Duration.ofNanos(NEVER)) > 0 ? NEVER : duration.toNanos();
  }
}
