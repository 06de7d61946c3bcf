package io.jqwiktarget.engine.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BytecodeCheckTest {
  private static final String SPECS =
      """
      measure height(Leaf) = 0
      measure height(Fork(l, _, r)) = height(l) > height(r) ? height(l) + 1 : height(r) + 1
      measure keys(Leaf) = empty()
      measure keys(Fork(l, k, r)) = union(singleton(k), keys(l), keys(r))
      type Search<A> = Leaf | Fork(l: Search<{v: A | v < k}>, k: A, r: Search<{v: A | k < v}>)
      type Between(lo, hi) = {v: int | lo <= v <= hi}
      """;

  sealed interface Tree {}

  record Leaf() implements Tree {}

  record Fork(Tree left, int key, Tree right) implements Tree {}

  private static final Target SMALL = Target.create().bounds(Bounds.DEFAULT.withWindow(-1, 2));
  private static final List<List<Integer>> LISTS =
      SMALL.type("_", new TypeToken<List<Integer>>() {}).stream().toList();
  private static final List<Tree> TREES =
      SMALL.bounds(Bounds.DEFAULT.withSize(3).withWindow(0, 2)).type("_", Tree.class).stream()
          .toList();

  /** A type, with both ways to check it. */
  private record Type(Binding binding, CompiledType compiled) {
    static Type of(String refinement, TypeUse use) {
      Declaration declaration =
          new Declaration(
              "x", use.withRefinements(List.of(new SpecText("type", refinement))), true);
      Binding binding =
          Contracts.compile(
                  new TypeModel(AnnotationReader.NONE, List.of()),
                  List.of(List.of(new SpecText("specs", SPECS))),
                  List.of(declaration),
                  null)
              .parameters()
              .get(0);
      return new Type(binding, new CompiledType(binding.refinement()));
    }

    static Type ofList(String refinement) {
      return of(refinement, TypeUse.of(List.class, TypeUse.of(Integer.class)));
    }

    boolean isConfirmed(Object object) {
      Object value = Values.snapshot(object, binding.type());
      return compiled.isConfirmedByBytecode(
          value, Map.of(binding.variable(), value), Occasion.OTHER);
    }

    /** With a path to explain by, only the interpreter runs. */
    boolean holds(Object object) {
      Object value = Values.snapshot(object, binding.type());
      return compiled.failedCheck(
              value,
              Map.of(binding.variable(), value),
              Occasion.OTHER,
              Path.root("x", binding.type()))
          == null;
    }

    void assertBothAgreeOn(List<?> objects) {
      List<?> valid = objects.stream().filter(this::holds).toList();
      assertThat(valid.size()).isBetween(1, objects.size() - 1);
      assertThat(objects.stream().filter(this::isConfirmed).toList()).isEqualTo(valid);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "OrdList<Nat>",
        "Chain((a, b) -> a - b != 1)",
        "List<Between(0, len(x))>",
        "Nil | Cons(h: Pos, t: Nil)",
        "Cons(h, t: List<{v | v >= h}>)",
        "v[0] / v[1] == -v[2] % 2",
        "len(v) > 1 => v[0] * v[1] < 0",
        "(v.isEmpty() <=> sum(v) > 1) || v == Cons(0, _)",
        "any(v, e -> 2 / e == 1)",
        "all(indices(v), i -> v[i] <= i)",
        "distinct(v, e -> e * e) && count(v, e -> e > len(v) - 2) == 1",
        "subset(v, indices(v)) ? max(v) == 1 : !member(2, v)"
      })
  void onListsItAgreesWithTheInterpreter(String refinement) {
    Type.ofList(refinement).assertBothAgreeOn(LISTS);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Search<Pos>",
        "height(v) == len(keys(v))",
        "v.left.key == 1",
        "Fork(Leaf, _, {v | v instanceof Fork})",
        "v == Leaf || v.left == v.right"
      })
  void onTreesItAgreesWithTheInterpreter(String refinement) {
    Type.of(refinement, TypeUse.of(Tree.class)).assertBothAgreeOn(TREES);
  }

  @Test
  void onDoublesItAgreesWithTheInterpreter() {
    Type.of("v * 3 <= 0.3", TypeUse.of(double.class))
        .assertBothAgreeOn(List.of(-1.0, 0.05, 0.1, 2.0, Double.NaN));
  }

  @Test
  void itTakesNullAsTheInterpreterDoes() {
    List<List<Integer>> lists =
        Arrays.asList(
            null, List.of(), List.of(1), Arrays.asList(1, null), Arrays.asList((Integer) null));
    for (String refinement :
        List.of("List<null | Pos>", "List<int>", "v == null || v[0] != 1", "null | Nil")) {
      Type.ofList(refinement).assertBothAgreeOn(lists);
    }
  }

  @Test
  void itLeavesToTheInterpreterWhatWouldOverflowOrTakeLong() {
    Tree chain = new Leaf();
    for (int i = 0; i < 40; i++) {
      chain = new Fork(chain, i, new Leaf());
    }
    Map<Type, Object> hard =
        Map.of(
            Type.ofList("v[0] * Long.MAX_VALUE > 0"), List.of(2),
            Type.ofList("OrdList"), Collections.nCopies(100_000, 1),
            Type.of("height(v) == 40", TypeUse.of(Tree.class)), chain);
    hard.forEach(
        (type, object) -> {
          assertThat(type.isConfirmed(object)).isFalse();
          assertThat(type.holds(object)).isTrue();
        });
    assertThat(Type.ofList("v[0] * Long.MAX_VALUE < 0").isConfirmed(List.of(2))).isFalse();
  }

  @Test
  void aLateCounterexampleIsStillFoundAndExplained() {
    Target target =
        Target.create()
            .bounds(Bounds.DEFAULT.withDepth(5))
            .specs("signature sort(xs): {v: OrdList | elems(v) == elems(xs)}");
    TestReport report = target.api(Sorter.class).method("sort").run();
    assertThat(report.inputs()).isGreaterThan(2_800);
    assertThat(report.toString()).contains("elems(v) == elems(xs)");
  }

  @Test
  void typesThatDifferOnlyInAConstantShareNoClass() {
    assertThat(Type.ofList("member(1, v)").isConfirmed(List.of(1))).isTrue();
    assertThat(Type.ofList("member(2, v)").isConfirmed(List.of(1))).isFalse();
    assertThat(Type.ofList("min(v) > 0").isConfirmed(List.of(1))).isTrue();
    assertThat(Type.ofList("max(v) > 0").isConfirmed(List.of(0, 1))).isTrue();
  }

  @Test
  void aPreconditionIsStillCheckedAfterManyCalls() {
    Binding function = Type.of("(n: Nat) -> int", TypeUse.of(IntUnaryOperator.class)).binding();
    for (long n = 5_000; n >= -1; n--) {
      String violation =
          Checker.checkCall(function.refinement(), function.type(), new Object[] {n}, Map.of());
      assertThat(violation == null).isEqualTo(n >= 0);
    }
  }

  static final class Sorter {
    public static List<Integer> sort(List<Integer> xs) {
      return xs.stream().limit(4).sorted().toList();
    }
  }
}
