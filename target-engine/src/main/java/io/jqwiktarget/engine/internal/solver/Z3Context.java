package io.jqwiktarget.engine.internal.solver;

import com.microsoft.z3.Native;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/**
 * One native context, made when it is first needed, and the solvers in it. The collector does not
 * see its memory, so its owner must close it. It serves one thread at a time, and its lock keeps a
 * close from another thread out of a native call.
 */
public final class Z3Context implements AutoCloseable {
  private static final AtomicInteger OPEN = new AtomicInteger();

  private final List<Solver> solvers = new ArrayList<>();
  private long context;
  private boolean closed;

  /** The contexts in this JVM that hold native memory. */
  public static int openContexts() {
    return OPEN.get();
  }

  @Override
  public synchronized void close() {
    List.copyOf(solvers).forEach(Solver::close);
    closed = true;
    if (context != 0) {
      Native.delContext(context);
      context = 0;
      OPEN.decrementAndGet();
    }
  }

  void forget(Solver solver) {
    solvers.remove(solver);
  }

  public synchronized Solver newSolver(Encoding encoding) {
    if (closed) {
      throw new IllegalStateException("The run is closed.");
    }
    if (context == 0) {
      Z3Library.require();
      // Z3 sets up some global state without a lock.
      synchronized (Z3Context.class) {
        long config = Native.mkConfig();
        context = Native.mkContextRc(config);
        Native.delConfig(config);
      }
      Native.setInternalErrorHandler(context);
      OPEN.incrementAndGet();
    }
    Solver solver = new Solver(this, context, encoding);
    solvers.add(solver);
    return solver;
  }
}
