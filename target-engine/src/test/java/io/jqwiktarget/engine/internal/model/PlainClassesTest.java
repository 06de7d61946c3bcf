package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.TargetException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import javax.tools.ToolProvider;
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
    java.nio.file.Path source = directory.resolve("Swapped.java");
    Files.writeString(
        source,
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
        """);
    assertThat(
            ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-g:none", "-proc:none", "-cp", "", source.toString()))
        .isZero();
    try (URLClassLoader loader = new URLClassLoader(new URL[] {directory.toUri().toURL()})) {
      assertThat(Models.roundTrip(models.only(loader.loadClass("Swapped")), 1L, 2L, 3L))
          .containsExactly(1L, 2L, 3L);
      assertThat(Models.roundTrip(models.only(loader.loadClass("Mixed")), "x", 2))
          .containsExactly("x", 2);
      assertThatThrownBy(() -> Models.roundTrip(models.only(loader.loadClass("Hidden")), 1, 2))
          .hasMessageContaining("-parameters");
    }
  }
}
