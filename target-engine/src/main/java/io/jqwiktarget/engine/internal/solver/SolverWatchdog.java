package io.jqwiktarget.engine.internal.solver;

import com.microsoft.z3.Native;
import com.microsoft.z3.Z3Exception;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** Stops checks that pass their deadline or whose thread is interrupted, which Z3 cannot see. */
final class SolverWatchdog {
  private static final long POLL_NANOS = 5_000_000;
  private static final int IDLE_POLLS = 200;

  private static final List<Check> RUNNING = new ArrayList<>();
  private static boolean watching;

  private record Check(long context, long solver, Thread thread, long deadline) {}

  private SolverWatchdog() {}

  /** Runs Z3's check. The solver is never touched after this returns, so it may then be freed. */
  static int check(long context, long solver, long[] assumptions, long nanos) {
    Check check = new Check(context, solver, Thread.currentThread(), System.nanoTime() + nanos);
    synchronized (SolverWatchdog.class) {
      RUNNING.add(check);
      if (!watching) {
        watching = true;
        Thread thread = new Thread(SolverWatchdog::watch, "jqwik-target-z3-watchdog");
        thread.setDaemon(true);
        thread.start();
      }
    }
    try {
      return Native.solverCheckAssumptions(context, solver, assumptions.length, assumptions);
    } finally {
      synchronized (SolverWatchdog.class) {
        RUNNING.removeIf(other -> other == check);
      }
    }
  }

  private static void watch() {
    for (int idle = 0; ; ) {
      LockSupport.parkNanos(POLL_NANOS);
      synchronized (SolverWatchdog.class) {
        idle = RUNNING.isEmpty() ? idle + 1 : 0;
        if (idle > IDLE_POLLS) {
          watching = false;
          return;
        }
        RUNNING.forEach(SolverWatchdog::stopIfDue);
      }
    }
  }

  private static void stopIfDue(Check check) {
    if (System.nanoTime() - check.deadline() > 0 || check.thread().isInterrupted()) {
      try {
        Native.solverInterrupt(check.context(), check.solver());
      } catch (Z3Exception ignored) {
        // The error is the checking thread's own, and that thread reports it.
      }
    }
  }
}
