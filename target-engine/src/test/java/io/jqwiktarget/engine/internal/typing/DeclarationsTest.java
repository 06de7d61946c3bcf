package io.jqwiktarget.engine.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.Samples.Link;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Annotations, parameters that name each other, results and signatures. */
class DeclarationsTest {
  @Retention(RetentionPolicy.RUNTIME)
  @Target({ElementType.PARAMETER, ElementType.TYPE_USE, ElementType.TYPE})
  @interface Is {
    String value();
  }

  private static final AnnotationReader READER =
      new AnnotationReader() {
        @Override
        public List<SpecText> refinements(
            List<Annotation> annotations, WrittenType use, String place) {
          return annotations.stream()
              .filter(Is.class::isInstance)
              .map(is -> new SpecText(place, ((Is) is).value()))
              .toList();
        }

        @Override
        public List<SpecText> definitions(Class<?> type) {
          return type == Range.class ? List.of(new SpecText("Range", "type Low = Nat")) : List.of();
        }
      };

  record Range(@Is("from: Low") int low, @Is("from < v && low < high") int high) {}

  record Plan(List<Range> ranges, @Nullable @Is("Pos") Integer limit, @Nullable Plan next) {}

  interface Source<T> {
    @Is("Pos")
    int next(T seed);
  }

  interface Methods {
    void later(@Is("Rng(n)") int i, @Is("n: Pos") int bound);

    void nested(Map<@Is("Pos") Integer, List<@Is("v < k") Integer>> m, int k);

    void generic(Samples.Pair<@Is("Pos") Integer, Integer> p, Samples.Pair<Integer, Integer> q);

    void plan(Plan plan);

    void bare(Samples.Tree<Integer> tree);

    void nullable(@Nullable @Is("Pos") Integer a, @Nullable @Is("{v: Bst | v != null}") Link b);

    void measured(@Nullable @Is("size(v) == k") Link link, @Is("Nat") int k);

    void function(Function<@Is("Pos") Integer, Range> f);

    void arrow(@Is("(x: Nat) -> _") Source<Integer> f);

    void applied(@Is("Source<Nat>") Source<Integer> f);

    void sources(List<Source<Integer>> fs);

    void makers(List<Function<Integer, Range>> fs);

    @Is("v == a + b")
    int roles(@Is("v < a") int x, int a, long b, Thread unrelated);

    void supplied(@Is("lit(v) == light") int n, Samples.Light light);

    void twice(@Is("k: Nat") int a, @Is("k: Pos") int b);
  }

  /** A parameter is generated unless it is an integer, an enum or a thread with no annotation. */
  private static Contract compile(String name, boolean javaNames, String specs) {
    Method method =
        Stream.of(Methods.class.getMethods())
            .filter(each -> each.getName().equals(name))
            .findAny()
            .orElseThrow();
    TypeModel model = new TypeModel(READER, List.of());
    List<Declaration> parameters = new ArrayList<>();
    for (Parameter parameter : method.getParameters()) {
      TypeUse use =
          model.read(parameter.getAnnotatedType(), List.of(), Map.of(), parameter.getName());
      boolean supplied =
          use.refinements().isEmpty()
              && (use.raw().isPrimitive() || use.raw().isEnum() || use.raw() == Thread.class);
      parameters.add(new Declaration(javaNames ? parameter.getName() : null, use, !supplied));
    }
    TypeUse result = model.read(method.getAnnotatedReturnType(), List.of(), Map.of(), "result");
    return Contracts.compile(
        model,
        List.of(List.of(new SpecText("specs", specs)), List.of(Spec.REFERENCE)),
        parameters,
        result);
  }

  private static boolean admits(String method, Object... arguments) {
    String size = "measure size(null) = 0  measure size(Link(_, l, r)) = 1 + size(l) + size(r)";
    return new Checker(compile(method, true, size)).checkArguments(arguments) == null;
  }

  @Test
  void parametersNameEachOtherInAnyDirection() {
    assertThat(admits("later", 1, 2)).isTrue();
    assertThat(admits("later", 2, 2)).isFalse();
    assertThat(compile("later", false, "").parameters())
        .extracting(Binding::name)
        .containsExactly("arg0", "n");
  }

  @Test
  void theTypeOfASuppliedParameterBringsItsConstants() {
    Checker checker =
        new Checker(compile("supplied", true, "measure lit(n) = n > 0 ? GREEN : YELLOW"));
    assertThat(checker.checkArguments(new Object[] {1, Samples.Light.GREEN})).isNull();
    assertThat(checker.checkArguments(new Object[] {0, Samples.Light.GREEN})).isNotNull();
  }

  @Test
  void annotationsOnTypeArgumentsRefineOnlyTheirOwnUse() {
    assertThat(admits("nested", Map.of(1, List.of(4)), 5)).isTrue();
    assertThat(admits("nested", Map.of(0, List.of(4)), 5)).isFalse();
    assertThat(admits("nested", Map.of(1, List.of(5)), 5)).isFalse();
    assertThat(admits("generic", new Samples.Pair<>(1, 0), new Samples.Pair<>(0, 0))).isTrue();
    assertThat(admits("generic", new Samples.Pair<>(0, 1), new Samples.Pair<>(1, 1))).isFalse();
  }

  @Test
  void annotationsOnComponentsHoldAtEveryDepth() {
    Plan good = new Plan(List.of(new Range(0, 1)), null, null);
    assertThat(admits("plan", new Plan(List.of(), 1, good))).isTrue();
    assertThat(admits("plan", new Plan(List.of(), 0, good))).isFalse();
    assertThat(admits("plan", new Plan(List.of(), 1, new Plan(List.of(new Range(1, 1)), 1, null))))
        .isFalse();
    assertThat(admits("plan", new Plan(List.of(new Range(-1, 1)), 1, null))).isFalse();
    assertThat(compile("bare", true, "").parameters().get(0).refinement()).isSameAs(Refinement.ANY);
  }

  @Test
  void aTestsDefinitionsShadowThoseOfADataType() {
    Object[] plan = {new Plan(List.of(new Range(0, 1)), null, null)};
    assertThat(new Checker(compile("plan", true, "type Low = Pos")).checkArguments(plan))
        .isNotNull();
  }

  @Test
  void aNullablePlaceTakesNullUnlessItsTypeSpeaksOfNull() {
    Link link = new Link(0, null, null);
    assertThat(admits("nullable", null, link)).isTrue();
    assertThat(admits("nullable", 0, link)).isFalse();
    assertThat(admits("nullable", 1, null)).isFalse();
    assertThat(admits("measured", null, 0)).isTrue();
    assertThat(admits("measured", null, 1)).isFalse();
  }

  @Test
  void annotationsWithinAFunctionalInterfaceMakeAnArrow() {
    Refinement.Arrow arrow =
        (Refinement.Arrow) compile("function", true, "").parameters().get(0).refinement();
    assertThat(Checker.holds(1L, arrow.inputs().types().get(0), Map.of())).isTrue();
    assertThat(Checker.holds(0L, arrow.inputs().types().get(0), Map.of())).isFalse();
    assertThat(arrow.result()).isNotSameAs(Refinement.ANY);
  }

  @Test
  void whatAnInterfaceDeclaresHoldsBesideAnArrow() {
    for (String method : List.of("arrow", "applied")) {
      Refinement.Arrow arrow =
          (Refinement.Arrow) compile(method, true, "").parameters().get(0).refinement();
      assertThat(Checker.holds(1L, arrow.result(), Map.of())).isTrue();
      assertThat(Checker.holds(0L, arrow.result(), Map.of())).isFalse();
    }
  }

  @Test
  void refinedAnswersOfANestedFunctionAreAnError() {
    for (String method : List.of("sources", "makers")) {
      assertThatThrownBy(() -> compile(method, true, "")).hasMessageContaining("answers of `fs[]`");
    }
  }

  @Test
  void onlyWhatAGeneratedParameterNamesIsGiven() {
    Contract contract = compile("roles", true, "");
    assertThat(contract.parameters())
        .extracting(Binding::role)
        .containsExactly(
            Binding.Role.GENERATED,
            Binding.Role.GIVEN,
            Binding.Role.UNRELATED,
            Binding.Role.UNRELATED);
    assertThat(contract.parameters().get(3).type()).isInstanceOf(OpaqueType.class);
    Checker checker = new Checker(contract);
    Map<Variable, Object> inputs = checker.snapshot(new Object[] {0, 1, 2L, null});
    assertThat(checker.checkResult(inputs, 3)).isNull();
    assertThat(checker.checkResult(inputs, 4)).isNotNull();
  }

  @Test
  void aNameThatJavaDidNotKeepPointsToTheCompilerFlag() {
    assertThatThrownBy(() -> compile("nested", false, ""))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("Unknown name `k`", "javac -parameters", "\"k: Nat\"");
  }

  @Test
  void twoParametersCannotShareAName() {
    assertThatThrownBy(() -> compile("twice", true, ""))
        .hasMessageContaining("`k` is already given in a, line 1");
  }

  @Test
  void signaturesAreListedAndTyped() {
    List<List<SpecText>> layers = List.of(List.of(Spec.REFERENCE));
    List<SignatureHeading> signatures = Contracts.signatures(layers);
    assertThat(signatures)
        .extracting(each -> each.owner() + "." + each.name() + each.parameterNames())
        .containsExactly("null.add[x, t]", "Tree.remove[this, x]", "null.clear[xs]");
    TypeUse tree = Samples.TYPES.get("Tree");
    TypeUse integer = TypeUse.of(int.class);
    Checker add =
        new Checker(
            Contracts.compileSignature(
                Spec.model(), List.of(), layers, signatures.get(0), List.of(integer, tree), tree));
    Map<Variable, Object> inputs = add.snapshot(new Object[] {1, Samples.LEAF});
    assertThat(add.checkResult(inputs, Samples.red(1))).isNull();
    assertThat(add.checkResult(inputs, Samples.red(2))).isNotNull();
    assertThat(
            Contracts.compileSignature(
                    Spec.model(),
                    List.of(),
                    layers,
                    signatures.get(2),
                    List.of(Samples.TYPES.get("List")),
                    null)
                .result())
        .isNull();
    assertThatThrownBy(
            () ->
                Contracts.compileSignature(
                    Spec.model(),
                    List.of(),
                    layers,
                    signatures.get(1),
                    List.of(tree, integer),
                    null))
        .hasMessageContaining("The method returns nothing");
  }
}
