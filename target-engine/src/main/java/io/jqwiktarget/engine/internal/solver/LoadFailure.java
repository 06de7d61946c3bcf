package io.jqwiktarget.engine.internal.solver;

import java.io.IOException;
import java.util.Locale;
import java.util.Properties;

/** Tells from what was thrown why Z3's native library did not load. */
final class LoadFailure {
  private LoadFailure() {}

  static String explain(Throwable failure, Properties system) {
    StringBuilder messages = new StringBuilder();
    boolean io = false;
    Throwable root = failure;
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      messages.append(cause).append('\n');
      io |= cause instanceof IOException;
      root = cause;
    }
    String text = messages.toString().toLowerCase(Locale.ROOT);
    String start = "Z3, the solver that finds the inputs, could not be loaded: ";
    if (text.contains("glibc") || text.contains("ld-linux") || text.contains("libstdc++")) {
      return start
          + "the system's C or C++ library is too old, or is not GNU's. Z3 needs glibc 2.34 or"
          + " newer and libstdc++, as in Debian 12, Ubuntu 22.04 or RHEL 9; Alpine's musl will not"
          + " do. The system said: "
          + root.getMessage();
    }
    if (text.contains("unsupportedplatform")) {
      return start
          + "there is no build for this processor and system (%s on %s). Use Linux or macOS on"
              .formatted(system.getProperty("os.arch"), system.getProperty("os.name"))
          + " x86-64 or AArch64, or Windows on x86.";
    }
    if (io || text.contains("failed to map segment") || text.contains("not permitted")) {
      return start
          + "it is unpacked into the temp directory, and %s is missing, full, read-only or mounted"
              .formatted(system.getProperty("java.io.tmpdir"))
          + " noexec. Name a usable one with -Djava.io.tmpdir.";
    }
    return start
        + root.getMessage()
        + ". Check that tools.aqua:z3-turnkey is on the test class path, whole and in one version.";
  }
}
