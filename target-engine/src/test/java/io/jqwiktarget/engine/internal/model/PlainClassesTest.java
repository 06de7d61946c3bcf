package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.net.URLClassLoader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlainClassesTest {
  private final Models models = new Models();

  static class Base<T> {
    private T label;
  }

  static final class Chained extends Base<String> {
    private final int key;
    private final List<Integer> notes = new ArrayList<>();
    private final int doubled;
    private transient int cache;
    private Chained next;

    Chained(int key) {
      this.key = key;
      this.doubled = 2 * key;
    }
  }

  @Test
  void fieldsThatTheConstructorDoesNotTakeAreSetUnlessItComputesThem() throws Throwable {
    Constructor chained = models.only(Chained.class);
    Chained built = (Chained) chained.builder().invokeWithArguments("a", 4, List.of(5), null);

    assertThat(Models.fields(chained))
        .containsExactly("String label", "int key", "List<Integer> notes", "Chained? next");
    assertThat(built.doubled).isEqualTo(8);
    assertThat(built.notes).containsExactly(5);
    assertThat(chained.field(built, 0)).isEqualTo("a");
    assertThat(chained.isImmutable()).isFalse();
  }

  static final class Percent {
    private final int value;

    private Percent(int value) {
      this.value = value;
    }

    static Percent of(int value) {
      if (value > 100) {
        throw new IllegalArgumentException("too much");
      }
      return new Percent(value);
    }
  }

  @Test
  void aFactoryStandsInForAHiddenConstructor() throws Throwable {
    Constructor percent = models.only(Percent.class);

    assertThat(Models.roundTrip(percent, 7)).containsExactly(7);
    assertThatThrownBy(() -> Models.roundTrip(percent, 101)).hasMessage("too much");
  }

  static final class Money {
    private final long cents;

    Money() {
      this(0.0);
    }

    Money(double amount) {
      this.cents = Math.round(amount * 100);
    }
  }

  static final class Built {
    private final int size;

    private Built(StringBuilder builder) {
      this.size = builder.length();
    }
  }

  static final class Buffer {
    private final int[] data;
    private int count;

    Buffer(int capacity) {
      this.data = new int[capacity];
    }
  }

  @Test
  void fieldsAreSetWhereNoConstructorTakesThem() throws Throwable {
    int[] data = {1, 2};
    assertThat(Models.roundTrip(models.only(Buffer.class), data, 1)).containsExactly(data, 1);
    assertThat(Models.roundTrip(models.only(Money.class), 5L)).containsExactly(5L);
    assertThat(Models.roundTrip(models.only(Built.class), 5)).containsExactly(5);
  }

  static final class Temperature {
    private final int kelvin;

    Temperature(int celsius) {
      this.kelvin = celsius + 273;
    }
  }

  @Test
  void aParameterThatIsNotItsFieldIsAnError() {
    assertThatThrownBy(() -> Models.roundTrip(models.only(Temperature.class), 0))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("kelvin", "273", "adapter");
  }

  static final class End {
    static final End INSTANCE = new End();

    private End() {}
  }

  @Test
  void aSingletonStaysSingle() throws Throwable {
    assertThat(models.only(End.class).builder().invokeWithArguments()).isSameAs(End.INSTANCE);
  }

  class Inner {}

  static class Bag extends HashSet<Integer> {}

  @Test
  void hiddenStateMakesAClassOpaque() {
    assertThat(models.reason(Inner.class)).contains("static");
    assertThat(models.reason(Bag.class)).contains("java.util.HashSet");
  }

  @Test
  void withoutParameterNamesNoFieldGetsAnothersValue(@TempDir java.nio.file.Path directory)
      throws Throwable {
    CompiledSources.compile(
        directory,
        "Swapped.java",
        """
        class Swapped {
          final long a, b, c;
          Swapped(long c, long b, long a) { this.a = a; this.b = b; this.c = c; }
        }
        class Mixed {
          final String name; final int age;
          Mixed(int age, String name) { this.name = name.strip(); this.age = Math.abs(age); }
        }
        class Hidden {
          final int a, b;
          Hidden(int b, int a) { this.a = Math.abs(a); this.b = Math.abs(b); }
        }
        """,
        "-g:none");
    try (URLClassLoader loader = CompiledSources.loader(directory)) {
      assertThat(Models.roundTrip(models.only(loader.loadClass("Swapped")), 1L, 2L, 3L))
          .containsExactly(1L, 2L, 3L);
      assertThat(Models.roundTrip(models.only(loader.loadClass("Mixed")), "x", 2))
          .containsExactly("x", 2);
      assertThatThrownBy(() -> Models.roundTrip(models.only(loader.loadClass("Hidden")), 1, 2))
          .hasMessageContaining("-parameters");
    }
  }

  static class Quota {
    int limit;
    int used;

    Quota(int used) {
      // As an operand, these two bytes look like aload_0 and iload_1.
      this.limit = 0x2a1b;
      this.used = Math.max(0, used);
    }
  }

  static class Door {
    boolean open;
  }

  static class Hiding extends Door {
    boolean open;

    Hiding(boolean inherited) {
      super.open = inherited;
    }
  }

  static class Span {
    final int from;
    final int to;

    Span(int from, int to) {
      this.from = from;
      this.to = to;
    }
  }

  static final class Backwards extends Span {
    Backwards(int from, int to) {
      super(to, from);
    }
  }

  @Test
  void aParameterIsPairedWithTheFieldThatItReaches() throws Throwable {
    assertThat(Models.roundTrip(models.only(Quota.class), 3, 2)).containsExactly(3, 2);
    assertThat(Models.roundTrip(models.only(Hiding.class), true, false))
        .containsExactly(true, false);
    assertThat(Models.roundTrip(models.only(Hiding.class), false, true))
        .containsExactly(false, true);
    assertThat(Models.roundTrip(models.only(Backwards.class), 1, 2)).containsExactly(1, 2);
  }

  static final class Ranking {
    final List<Integer> scores;
    final List<Integer> best;
    final HashSet<Integer> seen = new HashSet<>();
    final int[] doubled;
    final int[] slots;
    final List<Integer> waiting;
    final List<Integer> notes = new ArrayList<>();
    final List<Integer> roomy;

    Ranking(List<Integer> scores) {
      this.scores = scores;
      this.best = scores.stream().sorted(Comparator.reverseOrder()).toList();
      this.doubled = new int[scores.size()];
      this.slots = new int[scores.size()];
      this.waiting = new ArrayList<>(scores);
      this.roomy = new ArrayList<>(scores.size());
      index();
    }

    private void index() {
      for (int i = 0; i < scores.size(); i++) {
        seen.add(scores.get(i));
        doubled[i] = 2 * scores.get(i);
      }
    }

    List<Integer> podium() {
      List<Integer> podium = new ArrayList<>();
      podium.addAll(best);
      return podium;
    }

    void serve() {
      waiting.remove(0);
    }
  }

  @Test
  void aFinalFieldThatIsWorkedOutFromTheArgumentsIsComputedUnlessMethodsChangeIt()
      throws Throwable {
    Constructor ranking = models.only(Ranking.class);
    Ranking built =
        (Ranking)
            ranking.builder().invokeWithArguments(List.of(1, 2), List.of(), List.of(), List.of());

    assertThat(ranking.hiddenFields()).containsExactly("best", "seen", "doubled", "slots");
    assertThat(built.best).containsExactly(2, 1);
    assertThat(built.doubled).containsExactly(2, 4);
    assertThat(built.waiting).isEmpty();
  }

  @Test
  void aSpecReadsADerivedListFromTheFinishedObject() {
    Target target = Target.create().bounds(Bounds.DEFAULT.withDepth(2).withWindow(0, 1));
    String empty = "len(v.waiting) + len(v.notes) + len(v.roomy) == 0";

    assertThat(
            target
                .type(empty + " && v.best[0] == 1 && sum(v.doubled) == 2", Ranking.class)
                .stream())
        .extracting(ranking -> ranking.scores)
        .containsExactly(List.of(1), List.of(0, 1), List.of(1, 0));
    assertThat(
            target
                .type(empty + " && len(v.scores) == 1 && len(v.slots) == 1", Ranking.class)
                .stream())
        .extracting(ranking -> ranking.slots[0])
        .containsExactlyInAnyOrder(0, 0, 1, 1);
  }
}
