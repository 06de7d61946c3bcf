package io.jqwiktarget.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LargeValuesTest {
  private static final String LIST_MEASURES =
      "{v: Rising | len(items(v)) == len(v) && count(v, 7) == 1}";
  private static final String TREE_MEASURES =
      "{v: Search | isBH(v) && noRepeat(v) && len(keys(v)) > 9 && !has(v, 0)}";

  private static long steps(String refinement, Class<?> raw, Object object) {
    TypeUse use =
        TypeUse.of(raw, TypeUse.of(Integer.class))
            .withRefinements(List.of(new SpecText("type", refinement)));
    Binding binding =
        Contracts.compile(
                new TypeModel(AnnotationReader.NONE, List.of()),
                List.of(List.of(new SpecText("specs", Trees.SPEC))),
                List.of(new Declaration("x", use, true)),
                null)
            .parameters()
            .get(0);
    Object value = Values.snapshot(object, binding.type());
    Map<Variable, Object> variables = Map.of(binding.variable(), value);
    CompiledType type = new CompiledType(binding.refinement());
    assertThat(type.holds(value, variables)).isTrue();
    return type.steps(value, variables);
  }

  private static void assertLinear(String refinement, Class<?> raw, IntFunction<Object> ofSize) {
    long small = steps(refinement, raw, ofSize.apply(1000));
    assertThat(steps(refinement, raw, ofSize.apply(4000)))
        .as(refinement)
        .isBetween(3 * small, 5 * small);
  }

  @Test
  void theWorkGrowsInProportionToTheValue() {
    assertLinear(LIST_MEASURES, List.class, Trees::range);
    assertLinear("Sorted<Nat>", List.class, Trees::range);
    assertLinear("Chain((a, b) -> 2 * a + 1 < 2 * b && a < b)", List.class, Trees::range);
    assertLinear(TREE_MEASURES, Trees.Tree.class, size -> Trees.zigzag(size, Trees.LEAF));
  }

  @Test
  void sharedSubtreesAreCheckedOnce() {
    assertLinear(
        "{v: Heap | isBH(v) && len(keys(v)) > 9 && !has(v, -1)}",
        Trees.Tree.class,
        size -> {
          Trees.Tree<Integer> tree = Trees.LEAF;
          for (int i = 0; i < size; i++) {
            tree = new Trees.Branch<>(Trees.Color.BLACK, i, tree, tree);
          }
          return tree;
        });
  }

  @Test
  void aSharedSubtreeMustMeetTheDemandsOfEachPlace() {
    Trees.Tree<Integer> shared = Trees.zigzag(3000, Trees.LEAF);
    Trees.Tree<Integer> tree = new Trees.Branch<>(Trees.Color.RED, 9999, shared, shared);

    assertThat(Trees.tree("Search").check(tree).explanation()).contains("value.right.key = 3000");
  }

  @Test
  void hugeValuesAreCheckedAndExplainedInASmallHeap(@TempDir java.nio.file.Path directory)
      throws Exception {
    java.nio.file.Path output = directory.resolve("output");
    Process child =
        new ProcessBuilder(
                java.nio.file.Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:+UseSerialGC",
                "-Djava.io.tmpdir=" + directory,
                "-cp",
                System.getProperty("java.class.path"),
                Huge.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertThat(child.waitFor(3, TimeUnit.MINUTES)).as("it ends").isTrue();
    } finally {
      child.destroyForcibly();
    }
    assertThat(Files.readString(output))
        .contains("list: true", "value[999999] = 5", "tree: true", "more steps", "bh(r) = 1");
    assertThat(child.exitValue()).isZero();
  }

  static final class Huge {
    public static void main(String[] arguments) {
      List<Integer> list = Trees.range(1_000_000);
      System.out.println(
          "list: " + Trees.list("{v: OrdList | count(v, 7) == 1}").check(list).holds());
      list.set(999_999, 5);
      System.out.println(Trees.list("OrdList").check(list).explanation());
      list.clear();

      RefinedType<Trees.Tree<Integer>> type = Trees.tree(TREE_MEASURES);
      System.out.println("tree: " + type.check(Trees.zigzag(100_000, Trees.LEAF)).holds());
      Trees.Tree<Integer> black = new Trees.Branch<>(Trees.Color.BLACK, 0, Trees.LEAF, Trees.LEAF);
      System.out.println(Trees.tree("isBH(v)").check(Trees.zigzag(100_000, black)).explanation());
    }
  }
}
