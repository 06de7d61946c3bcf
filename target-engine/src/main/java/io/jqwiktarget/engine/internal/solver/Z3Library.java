package io.jqwiktarget.engine.internal.solver;

import com.microsoft.z3.Native;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Loads Z3's native library, once for the JVM. */
public final class Z3Library {
  private static final AtomicBoolean STARTED = new AtomicBoolean();

  private static boolean loaded;

  // A class that failed to initialise tells its cause only the first time.
  private static @Nullable Throwable failure;

  private Z3Library() {}

  /** Starts to unpack and load the library, which takes longer than reading any spec. */
  public static void loadInBackground() {
    if (STARTED.compareAndSet(false, true)) {
      Thread loader = new Thread(Z3Library::tryToLoad, "jqwik-target-z3-loader");
      loader.setDaemon(true);
      loader.start();
    }
  }

  /** Returns once it is loaded, and else says why it cannot be. */
  public static void require() {
    Throwable cause = tryToLoad();
    if (cause != null) {
      throw new TargetException(LoadFailure.explain(cause, System.getProperties()), cause);
    }
  }

  @SuppressWarnings("StaticAssignmentOfThrowable") // It cannot be had again.
  private static synchronized @Nullable Throwable tryToLoad() {
    if (!loaded) {
      loaded = true;
      try {
        Native.getFullVersion();
      } catch (LinkageError | RuntimeException e) {
        failure = e;
      }
    }
    return failure;
  }
}
