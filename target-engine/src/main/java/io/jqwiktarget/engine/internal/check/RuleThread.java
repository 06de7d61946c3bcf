package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs work that calls Java rules while its caller watches, since a thread that is stuck in a rule
 * cannot report it. Each caller has one such thread, which ends when it has been idle for a while.
 */
public final class RuleThread extends Thread {
  /** The system property that says how long one call of a rule may take. */
  public static final String SECONDS = "jqwik.target.ruleSeconds";

  private static final long DEFAULT_SECONDS = 10;
  private static final long STACK_BYTES = 16L << 20;
  private static final long NAP_NANOS = 50_000_000;
  private static final int IDLE_NAPS = 10;

  /** From this version of Java on, a stuck thread ends only with the JVM. */
  private static final int STOP_IS_GONE = 20;

  /** Most work takes less time than it does to wake a thread, so both sides first wait awake. */
  private static final long SPIN_NANOS =
      Runtime.getRuntime().availableProcessors() > 1 ? 200_000 : 0;

  /**
   * Where that was in vain, the cores are busy or the work is slow, and so many calls go without.
   */
  private static final int CALLS_WITHOUT_SPIN = 200;

  private static final ThreadLocal<RuleThread> OF_CALLER = new ThreadLocal<>();
  private static final Runnable ENDED = new FutureTask<>(() -> true);

  private final Thread caller = currentThread();

  /** Null while the thread waits for work. */
  private final AtomicReference<@Nullable Runnable> work = new AtomicReference<>();

  /** A new object for each call of a rule, and null between calls. */
  private volatile @Nullable LongFunction<TargetException> running;

  private volatile int spinAgainIn;

  private RuleThread(Runnable first) {
    super(null, null, "jqwik-target-rules", STACK_BYTES);
    work.set(first);
    setDaemon(true);
  }

  /**
   * Does some work on the rule thread. A call from within such work costs nothing, so a loop over
   * many candidates is best run whole.
   *
   * @throws TargetException if one call of a rule takes too long
   */
  public static <T extends @Nullable Object> T call(Supplier<T> work) {
    if (currentThread() instanceof RuleThread) {
      return work.get();
    }
    ClassLoader loader = currentThread().getContextClassLoader();
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              currentThread().setContextClassLoader(loader);
              return work.get();
            });
    RuleThread thread = OF_CALLER.get();
    if (thread != null && thread.work.compareAndSet(null, task)) {
      LockSupport.unpark(thread);
    } else {
      thread = new RuleThread(task);
      OF_CALLER.set(thread);
      thread.start();
    }
    thread.watch(task);
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      throw new IllegalStateException("A task that is done was waited for", e);
    }
  }

  /**
   * Says, on the rule thread, that a rule is about to be called.
   *
   * @param overdue a new object each time, which makes the error from the seconds that were allowed
   */
  public static void entering(LongFunction<TargetException> overdue) {
    if (currentThread() instanceof RuleThread thread) {
      thread.running = overdue;
    }
  }

  /** Says that the rule has returned or thrown. */
  public static void leaving() {
    if (currentThread() instanceof RuleThread thread) {
      thread.running = null;
      if (thread.work.get() == ENDED) {
        throw new IllegalStateException("The caller has given up on this work");
      }
    }
  }

  @Override
  public void run() {
    for (int naps = 0; ; ) {
      Runnable next = work.get();
      if (next == ENDED) {
        return;
      } else if (next != null) {
        next.run();
        // An interrupt that a rule left behind would end every nap at once.
        interrupted();
        work.compareAndSet(next, null);
        LockSupport.unpark(caller);
        spinWhile(null);
        naps = 0;
      } else if (naps++ < IDLE_NAPS) {
        LockSupport.parkNanos(NAP_NANOS);
      } else {
        work.compareAndSet(null, ENDED);
      }
    }
  }

  private void spinWhile(@Nullable Runnable state) {
    if (spinAgainIn > 0) {
      return;
    }
    for (long start = System.nanoTime(); work.get() == state; onSpinWait()) {
      if (System.nanoTime() - start >= SPIN_NANOS) {
        spinAgainIn = CALLS_WITHOUT_SPIN;
        return;
      }
    }
  }

  /** Waits for a task, for as long as the rules that it calls keep returning. */
  private void watch(Runnable task) {
    spinWhile(task);
    int wait = spinAgainIn;
    if (wait > 0) {
      spinAgainIn = wait - 1;
    }
    boolean interrupted = false;
    try {
      Object watched = null;
      long since = 0;
      while (work.get() == task) {
        LongFunction<TargetException> now = running;
        if (now == null || now != watched) {
          watched = now;
          since = System.nanoTime();
        } else if (TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - since) >= allowedSeconds()) {
          abandon();
          throw now.apply(allowedSeconds());
        }
        LockSupport.parkNanos(NAP_NANOS);
        interrupted |= interrupted();
      }
    } finally {
      if (interrupted) {
        currentThread().interrupt();
      }
    }
  }

  private static long allowedSeconds() {
    return Math.max(1, Long.getLong(SECONDS, DEFAULT_SECONDS));
  }

  /** A loop that went on would take a core from the rest of the build. */
  private void abandon() {
    work.set(ENDED);
    interrupt();
    if (Runtime.version().feature() < STOP_IS_GONE) {
      try {
        Thread.class.getMethod("stop").invoke(this);
      } catch (ReflectiveOperationException e) {
        throw new IllegalStateException(e);
      }
    }
  }
}
