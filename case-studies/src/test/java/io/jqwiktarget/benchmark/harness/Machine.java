package io.jqwiktarget.benchmark.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

/** What the operating system tells of the hardware and of this process. Only Linux tells it all. */
public final class Machine {
  private Machine() {}

  public static String describe() {
    return "%s, %s cores, %s of memory, %s on %s, %s %s"
        .formatted(
            field("/proc/cpuinfo", "model name").orElse("An unknown processor"),
            Runtime.getRuntime().availableProcessors(),
            megabytes("/proc/meminfo", "MemTotal")
                .map(total -> Math.round(total / 1024) + " GB")
                .orElse("an unknown amount"),
            System.getProperty("os.name"),
            System.getProperty("os.arch"),
            System.getProperty("java.vm.name"),
            System.getProperty("java.version"));
  }

  /** The megabytes of this process that are in memory, Z3's included. */
  public static Optional<Double> residentMegabytes() {
    return megabytes("/proc/self/status", "VmRSS");
  }

  /** The megabytes of the heap that survive a full collection. */
  public static double liveMegabytes() {
    System.gc();
    Runtime runtime = Runtime.getRuntime();
    return (runtime.totalMemory() - runtime.freeMemory()) / (1024.0 * 1024);
  }

  private static Optional<Double> megabytes(String file, String name) {
    return field(file, name).map(text -> Double.parseDouble(text.replace("kB", "")) / 1024);
  }

  private static Optional<String> field(String file, String name) {
    if (!Files.isReadable(Path.of(file))) {
      return Optional.empty();
    }
    try {
      return Files.readAllLines(Path.of(file)).stream()
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
