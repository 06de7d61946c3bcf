package io.jqwiktarget.engine.internal.symbolic;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.junit.jupiter.api.Test;

class ConstrainerTest {
  private static final String SPECS =
      """
      measure total(Nil) = 0
      measure total(Cons(h, t)) = h + total(t)
      """;

  private final Query query = new Query();

  /** The site of a list of integers from -2 to 2, and its refinement. */
  private record Parameter(SiteGraph sites, Site site) {}

  private static Parameter list(String spec) {
    TypeUse use =
        TypeUse.of(List.class, TypeUse.of(Integer.class))
            .withRefinements(List.of(new SpecText("type", spec)));
    Contract contract =
        Contracts.compile(
            new TypeModel(AnnotationReader.NONE, List.of()),
            List.of(List.of(new SpecText("specs", SPECS))),
            List.of(new Declaration("xs", use, true)),
            null);
    SiteGraph sites = new SiteGraph(contract, List.of(Bounds.DEFAULT.withWindow(-2, 2)));
    return new Parameter(sites, sites.parameter(0));
  }

  /** Constrains a list of two unknowns, which may go on in a hole. */
  private Hole constrain(String spec, boolean goesOn) {
    Parameter list = list(spec);
    Hole rest = new Hole(list.site(), 0, false);
    List<Sym.Member> members = new ArrayList<>();
    for (int i = 0; i < 2; i++) {
      members.add(new Sym.Member(Logic.TRUE, query.newScalar(list.site().inner(), Logic.TRUE)));
    }
    Goal.parameters(list.sites(), Map.of())
        .constrain(
            query, List.of(new SymbolicSequence(members, false, goesOn ? rest.value() : null)));
    return rest;
  }

  private void assertSolutions(BiPredicate<Long, Long> expected) {
    assertThat(query.variables()).hasSize(2);
    for (long a = -2; a <= 2; a++) {
      for (long b = -2; b <= 2; b++) {
        assertThat(TermValues.of(Logic.and(query.formulas()), a, b) == 1)
            .as("[%d, %d]", a, b)
            .isEqualTo(expected.test(a, b));
      }
    }
  }

  @Test
  void onAFixedShapeAMeasureFoldsAway() {
    constrain("total(v) == 1", false);
    assertSolutions((a, b) -> a + b == 1);
  }

  @Test
  void whatIsUndefinedIsNoSolutionEvenUnderANegation() {
    constrain("!(v[0] / v[1] > 0)", false);
    assertSolutions((a, b) -> b != 0 && a / b <= 0);
  }

  @Test
  void whatIsNeverEvaluatedNeedNotBeDefined() {
    constrain("v[0] > 0 || v[2] > 0", false);
    assertSolutions((a, b) -> a > 0);
  }

  @Test
  void eachConjunctKeepsItsPlaceInTheSpec() {
    constrain("v[0] < v[1] && total(v) != 0", false);
    assertThat(query.clauses())
        .map(clause -> clause.span().text())
        .containsExactly("v[0] < v[1]", "total(v) != 0");
  }

  @Test
  void aJavaRuleLeavesNoVariableAndTheRestStillNarrows() {
    constrain("!(Math.floorMod(v[0], 2) == 0 || v[1] < 0)", false);
    assertSolutions((a, b) -> b >= 0);
  }

  @Test
  void aHoleLearnsWhatMustHoldOfItAndWhatIsAsked() {
    Hole rest = constrain("{v: List<Pos> | total(v) == 3}", true);
    assertThat(rest.conditions()).hasSize(1).first().isInstanceOf(Condition.Each.class);
    assertThat(rest.attributes().keySet())
        .map(attribute -> attribute.question().toString())
        .containsExactly("total");
  }

  @Test
  void aFunctionOfAnUnfinishedListRulesNothingOut() {
    constrain("max(v) == 7 && v[5] == 1 && !distinct(v, x -> x)", true);
    assertThat(query.isRefuted()).isFalse();
  }
}
