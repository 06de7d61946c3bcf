package io.jqwiktarget.benchmark.harness;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs a measurement in a fresh JVM, so that none inherits another's heap or compiled code. */
public final class Fork {
  /** The reading of the time from the start of the process to its exit. */
  public static final String WALL_TIME = "wall time";

  private Fork() {}

  public static Readings run(Class<?> main, Object... arguments) {
    return run(List.of(), main, arguments);
  }

  public static Readings run(List<String> options, Class<?> main, Object... arguments) {
    return run(options, main.getName(), new StringBuilder(), arguments);
  }

  /**
   * Fails unless the process ends normally, so a wrong count there ends the benchmark.
   *
   * @param log takes the lines of its output that are not readings
   */
  public static Readings run(
      List<String> options, String main, StringBuilder log, Object... arguments) {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    // The last class path counts, so the options may give another.
    command.addAll(List.of("-cp", System.getProperty("java.class.path")));
    command.addAll(options);
    command.add(main);
    for (Object argument : arguments) {
      command.add(argument.toString());
    }
    try {
      Readings readings = new Readings();
      long start = System.nanoTime();
      Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
      try (BufferedReader output = process.inputReader(UTF_8)) {
        output.lines().filter(line -> !readings.parse(line)).forEach(l -> log.append(l + "\n"));
      }
      if (process.waitFor() != 0) {
        throw new IllegalStateException(main + List.of(arguments) + " failed:\n" + log);
      }
      readings.add(WALL_TIME, Stopwatch.secondsSince(start));
      return readings;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException(e);
    }
  }
}
