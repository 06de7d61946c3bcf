package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * A build of Korat, which is not on Maven Central: a folder that has its classes, and its jars in
 * lib.
 */
record Korat(Path folder) {
  /** The examples that come with it. */
  enum Example {
    RED_BLACK("redblacktree.RedBlackTree", 10, 260),
    SEARCH("searchtree.SearchTree", 9, 4_862),
    BINARY("binarytree.BinaryTree", 12, 208_012),
    HEAP("heaparray.HeapArray", 8, 1_005_075);

    final int size;
    private final String className;
    private final long count;

    Example(String className, int size, long count) {
      this.className = "korat.examples." + className;
      this.size = size;
      this.count = count;
    }
  }

  /** The one that {@code -Dkorat} names, if that is set. */
  static Optional<Korat> located() {
    String location = System.getProperty("korat", "");
    if (!location.isEmpty()
        && !Files.exists(Path.of(location, "classes", "korat", "Korat.class"))) {
      throw new IllegalArgumentException(
          "-Dkorat must name a folder that has classes/korat/Korat.class, and %s does not."
              .formatted(location));
    }
    return location.isEmpty() ? Optional.empty() : Optional.of(new Korat(Path.of(location)));
  }

  /** The seconds from the start of its JVM to its exit. */
  double time(Example example) {
    String classPath =
        folder.resolve("classes")
            + File.pathSeparator
            + folder.resolve("lib")
            + File.separator
            + "*";
    List<String> options = List.of("--add-opens=java.base/java.lang=ALL-UNNAMED", "-cp", classPath);
    StringBuilder output = new StringBuilder();
    Readings readings =
        Fork.run(
            options, "korat.Korat", output, "--class", example.className, "--args", example.size);
    if (!output.toString().contains("New found:" + example.count + "\n")) {
      throw new IllegalStateException(
          "Korat did not find %s structures:%n%s".formatted(example.count, output));
    }
    return readings.median(Fork.WALL_TIME);
  }
}
