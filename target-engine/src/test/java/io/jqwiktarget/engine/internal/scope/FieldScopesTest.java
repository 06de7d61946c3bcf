package io.jqwiktarget.engine.internal.scope;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

/** Scopes of single fields, characters, and what a scope leaves out. */
class FieldScopesTest {
  private static final Bounds NONE = Bounds.DEFAULT;

  record Line(int count, String note) {}

  record Order(List<Line> lines, int count) {}

  record Chain(int key, Optional<Chain> next, List<List<Integer>> rows) {}

  record Link(int key, Link next) {}

  @Test
  void aScopeByNameAppliesToThatFieldOfThatClassAlone() {
    Bounds bounds =
        NONE.withDepth(1)
            .at("Line.count", NONE.withWindow(5, 9))
            .at("FieldScopesTest.Line.note", NONE.withDepth(2).withChars("x/"));
    List<Order> orders = Target.create().bounds(bounds).type("true", Order.class).stream().toList();
    List<Line> lines = orders.stream().flatMap(order -> order.lines().stream()).toList();

    assertThat(orders).hasSize(3 * (1 + 5 * 7));
    assertThat(orders).extracting(Order::count).containsOnly(-1, 0, 1);
    assertThat(lines).extracting(Line::count).containsOnly(5, 6, 7, 8, 9);
    assertThat(lines).extracting(Line::note).containsOnly("", "x", "/", "xx", "x/", "/x", "//");
  }

  @Test
  void aFieldsSizeBoundsItsLengthAndLeavesTheOthersAlone() {
    Bounds bounds =
        NONE.withDepth(2).withWindow(0, 0).withChars("a").at("Line.note", NONE.withSize(1));
    assertThat(Target.create().bounds(bounds).type("true", Order.class).count())
        .isEqualTo(1 + 2 + 4);
  }

  @Test
  void awkwardCharactersAreOfEveryKind() {
    Bounds bounds = NONE.withDepth(1).withChars(Bounds.AWKWARD);
    assertThat(
            Target.create().bounds(bounds).type("len(v) == 1", String.class).stream()
                .map(text -> text.charAt(0)))
        .hasSize(8)
        .contains('a', 'A', '0', ' ', '\0')
        .anyMatch(c -> c > 127 && c < 0x8000)
        .anyMatch(c -> c >= 0x8000);
  }

  @Test
  void theReportNamesWhatDiffers() {
    Bounds bounds = NONE.withDepth(1).withWholeRanges().at("Line.note", NONE.withChars("ab"));
    assertThat(
            Target.create()
                .bounds(bounds)
                .type("v.count == 0", Line.class)
                .test(line -> true)
                .coverage())
        .startsWith(
            "exhaustive: 3 inputs (depth 1, integers -1..1, whole ranges; value.note: depth 1, integers -1..1, whole ranges, 2 characters)");
  }

  @Test
  void anEmptyScopeBlamesTheFieldsScopeOrTheStep() {
    Target narrow = Target.create().bounds(NONE.at("Line.count", NONE.withWindow(0, 1)));
    assertThatThrownBy(() -> narrow.type("v.count > 5", Line.class).stream().count())
        .hasMessageContaining("fields which have their own");
    assertThatThrownBy(() -> Target.create().type("0.0 < v < 0.1", double.class).stream().count())
        .hasMessageContaining("the steps");
  }

  @Test
  void misuseIsRefused() {
    assertRefused(
        Order.class, NONE.at("Line.nots", NONE.withDepth(1)), "Did you mean \"Line.note\"?");
    assertRefused(Line.class, NONE.at("Order.count", NONE.withDepth(1)), "names no field");
    assertRefused(Line.class, NONE.withMax(3).at("Line.count", NONE.withMin(5)), "clashes");
    assertRefused(Line.class, NONE.at("Line.note", NONE.withObjects(2)), "a whole parameter");
    assertRefused(Chain.class, NONE.at("Chain.rows", NONE.withSize(2)), "sets a size");
    assertRefused(Link.class, NONE.at("Link.next", NONE.withDepth(1)), "share one scope");
    assertThatThrownBy(() -> NONE.at("note", NONE)).hasMessageContaining("a class and its field");
    assertThatThrownBy(() -> NONE.withChars("")).hasMessageContaining("chars is empty");
  }

  @Test
  void aNarrowedRangeCountsWhatIsGeneratedAgainstWhatIsAllowed() {
    assertThat(narrowed("1 <= v <= 12", NONE)).containsExactly("5, 12 and 12 exactly");
    assertThat(narrowed("1 <= v <= 12 && v % 2 == 0", NONE)).containsExactly("2, 6 and 6 exactly");
    assertThat(narrowed("1 <= v <= 12", NONE.withMax(5))).containsExactly("5, 5 and 12 exactly");
    assertThat(narrowed("1 <= v <= 12 && v * v != 49", NONE))
        .containsExactly("5, 12 and 12 at most");
    assertThat(narrowed("1 <= v <= 12", NONE.withWholeRanges())).isEmpty();
    assertThat(narrowed("Nat", NONE)).isEmpty();
  }

  private static List<String> narrowed(String refinement, Bounds bounds) {
    TypeUse type = TypeUse.of(int.class).withRefinements(List.of(new SpecText("v", refinement)));
    Contract contract =
        Contracts.compile(
            new TypeModel(AnnotationReader.NONE, List.of()),
            List.of(),
            List.of(new Declaration("v", type, true)),
            null);
    return new SiteGraph(contract, List.of(bounds))
        .narrowedRanges().stream()
            .map(
                range ->
                    "%s, %s and %s %s"
                        .formatted(
                            range.generated(),
                            range.ifWhole(),
                            range.allowed(),
                            range.exact() ? "exactly" : "at most"))
            .toList();
  }

  private static void assertRefused(Class<?> type, Bounds bounds, String message) {
    assertThatThrownBy(() -> Target.create().bounds(bounds).type("true", type).count())
        .isInstanceOf(TargetException.class)
        .hasMessageContaining(message);
  }
}
