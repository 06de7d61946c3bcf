package io.jqwiktarget.engine.internal.graph;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Random classes and rules against brute force. For a longer hunt, raise {@code
 * -Ddifferential.graphs} and set {@code -Ddifferential.seed}.
 */
class GraphDifferentialTest {
  private static final int CASES = Integer.getInteger("differential.graphs", 20);
  private static final long SEED = Long.getLong("differential.seed", 1);

  private record Example(String name, RandomGraphClass type, String refinement, String source) {}

  @TempDir Path directory;

  @Test
  void everyGraphComesOnce() throws Exception {
    List<Example> examples = new ArrayList<>();
    for (int i = 0; i < CASES; i++) {
      examples.add(example("Case" + i, new Random(new Random(SEED + i * 7919L).nextLong())));
    }
    compile(examples);
    int inhabited = 0;
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      for (Example example : examples) {
        inhabited += agree(example, loader) ? 1 : 0;
      }
    }
    assertThat(inhabited).isGreaterThan(CASES / 2);
  }

  /** The first half of the invariant is written as a spec, or else is Java like the second. */
  private static Example example(String name, Random random) {
    RandomGraphClass type = new RandomGraphClass(random);
    boolean asSpec = random.nextInt(3) == 0;
    RandomRules.Text first = new RandomRules(random, type, asSpec).condition(2);
    String second = new RandomRules(random, type, false).condition(2).java();
    String refinement = asSpec ? "(" + first.spec() + ")" : "v.first()";
    return new Example(
        name, type, refinement + " && v.second()", type.source(name, first.java(), second));
  }

  private void compile(List<Example> examples) throws IOException {
    List<String> arguments = new ArrayList<>(List.of("-proc:none", "-cp", directory.toString()));
    for (Example example : examples) {
      arguments.add(
          Files.writeString(directory.resolve(example.name() + ".java"), example.source())
              .toString());
    }
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, arguments.toArray(new String[0])))
        .isZero();
  }

  /** Whether there is any valid graph. */
  private static boolean agree(Example example, ClassLoader loader) throws Exception {
    RandomGraphClass shape = example.type();
    Class<?> root = loader.loadClass(example.name() + "$A");
    List<Class<?>> classes =
        shape.ofType("B").isEmpty()
            ? List.of(root)
            : List.of(root, loader.loadClass(example.name() + "$B"));
    Method first = root.getDeclaredMethod("first");
    Method second = root.getDeclaredMethod("second");
    Set<String> expected =
        new BruteForceGraphs(classes, shape.objects, shape.depth, shape.min, shape.max)
            .accepted(graph -> holds(first, graph) && holds(second, graph));
    Bounds bounds =
        Bounds.DEFAULT
            .withObjects(shape.objects)
            .withDepth(shape.depth)
            .withWindow(shape.min, shape.max);
    RefinedType<?> type = Target.create().bounds(bounds).type(example.refinement(), root);
    String context = example.refinement() + " under " + bounds + " of\n" + example.source();

    assertThat(type.count()).as(context).isEqualTo(expected.size());
    if (!expected.isEmpty()) {
      List<?> graphs = type.stream().toList();
      assertThat(graphs.stream().map(GraphText::of).sorted().toList())
          .as(context)
          .isEqualTo(expected.stream().sorted().toList());
      assertThat(graphs.stream().map(GraphText::objects).toList()).as(context).isSorted();
      assertThat(type.sample(3, SEED))
          .as(context)
          .allMatch(graph -> expected.contains(GraphText.of(graph)));
    }
    return !expected.isEmpty();
  }

  private static boolean holds(Method rule, Object graph) {
    try {
      rule.setAccessible(true);
      return (Boolean) rule.invoke(graph);
    } catch (InvocationTargetException undefined) {
      return false;
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }
}
