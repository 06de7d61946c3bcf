package io.jqwiktarget.benchmark.sections;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectClass;

import io.jqwiktarget.benchmark.harness.JqwikRun;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.LongConsumer;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/**
 * A thousand jqwik properties in a folder. No two have the same spec, so no cache can hide a leak.
 */
record PropertySuite(Path folder) implements AutoCloseable {
  private static final int CLASSES = 10;
  private static final int PROPERTIES_A_CLASS = 100;

  private static final String HEAD =
      """
      import io.jqwiktarget.*;
      import io.jqwiktarget.studies.redblack.RedBlackTree;
      import java.util.List;
      import net.jqwik.api.*;

      @Specs(resources = "red-black-tree.spec")
      class Suite# {
      """;

  /** Each has its own number in place of the #. */
  private static final List<String> KINDS =
      List.of(
          """
          @Property @Scope(min = #, max = # + 3) @Returns("OrdList")
          List<Integer> lists#(@ForAll @Refined("{v: OrdList | sum(v) != #}") List<Integer> xs) {
            return xs;
          }
          """,
          """
          @Property @Scope(min = #, max = # + 3) @Returns("OkRBT")
          RedBlackTree<Integer> trees#(
              @ForAll @Refined("{v: OkRBT | !member(#, keys(v))}") RedBlackTree<Integer> tree) {
            return tree.add(#);
          }
          """,
          """
          @Property @Scope(min = -100000, max = 100000)
          boolean equation#(
              @ForAll @Refined("x: int") long x,
              @ForAll @Refined("20011 * x - 12373 * v == #") long y) {
            return 20011 * x - 12373 * y == #;
          }
          """,
          """
          @Property @Scope(min = #, max = # + 3)
          boolean unique#(@ForAll @Refined("distinct(v) && member(#, elems(v))") List<Integer> xs) {
            return xs.indexOf(#) == xs.lastIndexOf(#);
          }
          """);

  static PropertySuite compile() {
    try {
      Path folder = Files.createTempDirectory("property-suite");
      List<String> arguments = new ArrayList<>(List.of("-parameters", "-proc:none"));
      for (int i = 0; i < CLASSES; i++) {
        StringBuilder source = new StringBuilder(HEAD.replace("#", Integer.toString(i)));
        for (int n = i * PROPERTIES_A_CLASS; n < (i + 1) * PROPERTIES_A_CLASS; n++) {
          source.append(KINDS.get(n % KINDS.size()).replace("#", Integer.toString(n)));
        }
        Path file = folder.resolve("Suite" + i + ".java");
        arguments.add(Files.writeString(file, source.append("}\n")).toString());
      }
      String[] line = arguments.toArray(String[]::new);
      if (ToolProvider.getSystemJavaCompiler().run(null, null, null, line) != 0) {
        throw new IllegalStateException("The properties in " + folder + " do not compile.");
      }
      return new PropertySuite(folder);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs every property, and after each class tells how many have run. */
  void run(LongConsumer afterClass) throws IOException, ClassNotFoundException {
    try (URLClassLoader loader = new URLClassLoader(new URL[] {folder.toUri().toURL()})) {
      for (int i = 0; i < CLASSES; i++) {
        JqwikRun.requirePasses(PROPERTIES_A_CLASS, selectClass(loader.loadClass("Suite" + i)));
        afterClass.accept((i + 1L) * PROPERTIES_A_CLASS);
      }
    }
  }

  /** Deletes the folder. */
  @Override
  public void close() {
    try (Stream<Path> paths = Files.walk(folder)) {
      for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
