package io.jqwiktarget.engine.internal.graph;

import static io.jqwiktarget.engine.internal.graph.Linked.scope;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.internal.graph.Linked.Cell;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that misbehave, or that are hard to watch. */
class GraphRulesTest {
  private static final Random CHANCE = new Random(1);
  private static final List<Integer> ALLOWED = new ArrayList<>();
  private static final Map<Cell, Boolean> ANSWERS = new HashMap<>();
  private static final Memo MEMO = new Memo();
  private static Cell lastAsked;
  private static boolean lastAnswer;
  private static int limit;
  private static int calls;

  static {
    System.setProperty("GraphRulesTest", System.getProperty("GraphRulesTest", "") + "+");
  }

  static boolean loops(Cell cell) {
    for (Cell at = cell; at != null; ) {
      at = at.next;
    }
    return true;
  }

  static boolean loopsInAStream(Cell cell) {
    return Stream.iterate(cell, at -> at.next).anyMatch(at -> at.next == null);
  }

  static boolean loopsAndCatches(Cell cell) {
    while (true) {
      try {
        return loops(cell);
      } catch (Throwable swallowed) {
        continue;
      }
    }
  }

  static boolean recurses(Cell cell) {
    return cell.length() > 0;
  }

  static boolean recursesAndCatches(Cell cell) {
    try {
      return recurses(cell);
    } catch (StackOverflowError e) {
      return false;
    }
  }

  static boolean readsTheClock(Cell cell) {
    return cell.ends() && System.nanoTime() % 2 == 0;
  }

  static boolean readsTheDate(Cell cell) {
    return cell.value < LocalDate.now().getYear();
  }

  static boolean drawsLots(Cell cell) {
    return cell.ends() && CHANCE.nextBoolean();
  }

  static boolean tires(Cell cell) {
    return calls++ < 100 && cell.ends();
  }

  static boolean changes(Cell cell) {
    cell.value = 7;
    return true;
  }

  @ParameterizedTest
  @CsvSource({
    "loops, did not return on this graph",
    "loopsInAStream, did not return on this graph",
    "loopsAndCatches, did not return on this graph",
    "recurses, overflowed the stack on this graph",
    "recursesAndCatches, overflowed the stack on this graph",
    "readsTheClock, uses System.nanoTime",
    "readsTheDate, uses LocalDate.now",
    "drawsLots, uses a Random",
    "changes, changed its argument"
  })
  void aBadRuleIsAnErrorThatNamesIt(String rule, String fault) {
    assertThatThrownBy(() -> test("GraphRulesTest." + rule + "(v)", 3))
        .isInstanceOf(TargetException.class)
        .hasMessageContaining(rule)
        .hasMessageContaining(fault);
  }

  static boolean loopsInTheJdk(Cell cell) {
    return cell.next == null || LongStream.iterate(1, Math::abs).sum() > 0;
  }

  @Test
  void aLoopThatNeverCallsBackIsStoppedByTheClock() {
    System.setProperty("jqwik.target.ruleSeconds", "1");
    try {
      assertThatThrownBy(() -> test("GraphRulesTest.loopsInTheJdk(v)", 3))
          .hasMessageContaining("loopsInTheJdk has not returned after 1 s")
          .hasMessageContaining("#1 = Cell(value = ?, next = #1)");
    } finally {
      System.clearProperty("jqwik.target.ruleSeconds");
    }
  }

  @Test
  void theReportCountsEachRejectedCandidateOnce() {
    // The last of n cells may point back at any of the n.
    assertThat(test("v.ends()", 3).toString())
        .contains((1 + 2 + 3) + " candidates were rejected by v.ends()");
  }

  @Test
  void theErrorShowsTheCycle() {
    assertThatThrownBy(() -> test("GraphRulesTest.loops(v)", 3))
        .hasMessageContaining("#1 = Cell(value = ?, next = #1)");
  }

  @Test
  void aRuleThatChangesItsMindIsNotExhaustive() {
    calls = 0;
    assertThatThrownBy(() -> test("GraphRulesTest.tires(v)", 60))
        .isInstanceOf(TargetException.class);
  }

  static boolean throwsOnCycles(Cell cell) {
    if (!cell.ends()) {
      throw new IllegalStateException("cycle at " + cell.value);
    }
    return true;
  }

  static boolean reflects(Cell cell) throws ReflectiveOperationException {
    return Cell.class.getDeclaredMethod("ends").invoke(cell).equals(true);
  }

  static boolean inParallel(Cell cell) {
    return Stream.of(cell, cell).parallel().allMatch(Cell::ends);
  }

  static boolean marksAndRestores(Cell cell) {
    int kept = cell.value;
    cell.value = -1;
    boolean ends = cell.ends();
    cell.value = kept;
    return ends;
  }

  static boolean meetsAReservedNumber(Cell cell) {
    int reserved = cell.value + 0x8ACE4000;
    return reserved - 0x8ACE4000 == cell.value && cell.ends();
  }

  static synchronized boolean locks(Cell cell) {
    synchronized (cell) {
      return cell.ends();
    }
  }

  static boolean remembersAll(Cell cell) {
    return ANSWERS.computeIfAbsent(cell, first -> first.next != null && first.ends())
        || cell.next == null;
  }

  static boolean remembersTheLast(Cell cell) {
    if (cell != lastAsked) {
      lastAsked = cell;
      lastAnswer = cell.next != null && cell.ends();
    }
    return lastAnswer || cell.next == null;
  }

  static boolean remembersInAnObject(Cell cell) {
    if (MEMO.asked[0] != cell) {
      MEMO.asked[0] = cell;
      MEMO.answer = cell.next != null && cell.ends();
    }
    return MEMO.answer || cell.next == null;
  }

  static boolean remembersInAnEnum(Cell cell) {
    return Cache.SHARED.answers.computeIfAbsent(cell, first -> first.next != null && first.ends())
        || cell.next == null;
  }

  @SuppressWarnings("ImmutableEnumChecker")
  private enum Cache {
    SHARED;

    final Map<Cell, Boolean> answers = new IdentityHashMap<>();
  }

  private static final class Memo {
    final Cell[] asked = new Cell[1];
    boolean answer;
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "throwsOnCycles",
        "reflects",
        "inParallel",
        "marksAndRestores",
        "meetsAReservedNumber",
        "locks",
        "remembersAll",
        "remembersTheLast",
        "remembersInAnObject",
        "remembersInAnEnum"
      })
  void anAwkwardRuleStillGivesEveryGraph(String rule) {
    TestReport report = test("GraphRulesTest." + rule + "(v)", 3);

    assertThat(report.isExhaustive()).isTrue();
    assertThat(report.inputs()).isEqualTo(2 + 4 + 8);
  }

  static final class Club {
    Set<Club> partners;

    boolean hasPartners() {
      return !partners.isEmpty();
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }

    @Override
    public int hashCode() {
      return partners == null ? 0 : partners.size() / 100;
    }
  }

  @Test
  void aHashMayReadTheSetThatHoldsItsObject() {
    assertThat(scope(2, 0, 0).type("v.hasPartners()", Club.class).stream().count())
        .isEqualTo(
            scope(2, 0, 0).type("true", Club.class).stream().filter(Club::hasPartners).count());
  }

  static boolean isAllowed(Cell cell) {
    return cell.next == null && (cell.value <= limit || ALLOWED.contains(cell.value));
  }

  @Test
  void aRuleSeesStaticFieldsAsTheyAreNow() {
    limit = 2;
    ALLOWED.add(5);

    assertThat(scope(1, 0, 9).type("GraphRulesTest.isAllowed(v)", Cell.class).stream())
        .extracting(cell -> cell.value)
        .containsExactlyInAnyOrder(0, 1, 2, 5);
    assertThat(System.getProperty("GraphRulesTest"))
        .as("runs of the static initialiser")
        .isEqualTo("+");
  }

  static List<Integer> values(Cell cell) {
    return Stream.iterate(cell, at -> at != null, at -> at.next).map(at -> at.value).toList();
  }

  static Cell last(Cell cell) {
    return cell.next == null ? cell : last(cell.next);
  }

  @Test
  void aSpecGoesOnWithWhatARuleReturns() {
    assertThat(test("v.ends() && sorted(GraphRulesTest.values(v))", 3).inputs())
        .isEqualTo(2 + 3 + 4);
    assertThat(test("v.ends() && GraphRulesTest.last(v).value == 1 && v.length() > 1", 3).inputs())
        .isEqualTo(2 + 4);
  }

  @Test
  void aRuleThatRejectsAllFailsTheTest() {
    assertThatThrownBy(() -> test("v.ends() && v.length() > 3", 3))
        .hasMessageContaining("There is no valid input")
        .hasMessageContaining("3 objects of each class")
        .hasMessageContaining("No graph got past `v.length() > 3`");
  }

  private static TestReport test(String refinement, int objects) {
    return scope(objects, 0, objects > 3 ? 0 : 1).type(refinement, Cell.class).test(cell -> true);
  }
}
