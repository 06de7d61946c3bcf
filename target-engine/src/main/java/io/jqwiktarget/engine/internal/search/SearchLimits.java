package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** How large a generated tuple may be, and the stack that it takes to unfold one so large. */
public final class SearchLimits {
  public static final int MAX_SIZE = 2_000;

  private static final int SHALLOW = 100;
  private static final long DEEP_STACK = 256L << 20;

  private SearchLimits() {}

  static void checkSize(int size) {
    if (size > MAX_SIZE) {
      throw new TargetException(
          "The run has come to inputs of more than 2,000 elements and constructors, which is the"
              + " limit, so it is NOT exhaustive. Bound them with size or a lower depth in the scope.");
    }
  }

  /** Does work that recurses once for each level of a value, on a stack that is large enough. */
  public static <T> T withStackFor(int levels, Supplier<T> work) {
    if (levels <= SHALLOW) {
      return work.get();
    }
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread thread = new Thread(null, task, "jqwik-target-unfolding", DEEP_STACK);
    thread.setDaemon(true);
    thread.start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new TargetException("The run was interrupted, so it is not exhaustive.", e);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException cause) {
        throw cause;
      }
      throw new TargetException(
          "An input is too large to unfold. Lower the depth in the scope.", e.getCause());
    }
  }
}
