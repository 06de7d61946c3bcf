package io.jqwiktarget.engine.internal.scope;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Specs on doubles and floats, against the same expressions in Java. */
class FloatingPointTest {
  private static final Target PLAIN =
      Target.create().specs("type Within(lo, hi) = {v: number | lo <= v <= hi}");
  private static final Target WHOLE = PLAIN.bounds(Bounds.DEFAULT.withWholeRanges());

  record Mixed(double a, float b) {}

  record Priced(double share, double price) {}

  /** A term or a condition, as a spec writes it and as Java works it out. */
  private record Twin<T>(String text, Function<Mixed, T> inJava) {}

  @Test
  void stepsAreThoseOfTheFinestLiteral() {
    assertThat(WHOLE.type("0.0 <= v <= 1.0", double.class).stream())
        .containsExactly(0.0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
    assertThat(WHOLE.type("0 <= v <= 1.00", Double.class).count()).isEqualTo(101);
    assertThat(WHOLE.type("Within(-0.05, 0.05)", double.class).count()).isEqualTo(11);
    assertThat(WHOLE.type("Within(0.0, 1.0)", float.class).count()).isEqualTo(11);
    assertThat(WHOLE.type("abs(v) < 1.0", double.class).count()).isEqualTo(19);
    assertThat(PLAIN.type("len(v) == 1 && v.contains(0.5)", List.class, Double.class).count())
        .isOne();
    assertThat(PLAIN.type("Pos", float.class).stream()).containsExactly(1f, 2f, 3f);
    assertThat(PLAIN.type("v > 1000000000000", double.class).stream()).containsExactly(1e12 + 1);
    assertThat(WHOLE.type("Priced(Within(0.0, 1.0), Within(1, 5))", Priced.class).count())
        .isEqualTo(11 * 5);
    assertThat(
            PLAIN
                .bounds(Bounds.DEFAULT.withWholeRanges().withStep("0.25"))
                .type("0.0 < v < 1.0", double.class)
                .stream())
        .containsExactly(0.25, 0.5, 0.75);
  }

  @Test
  void theElementsOfAListTakeTheirSteps() {
    assertThat(
            WHOLE
                .type("len(v) == 1 && all(v, x -> 0.5 <= x <= 0.7)", List.class, Double.class)
                .stream()
                .map(Object::toString))
        .containsExactly("[0.5]", "[0.6]", "[0.7]");
    Target weekly = PLAIN.bounds(Bounds.DEFAULT.withStep("P7D").withWindow(1, 2));
    assertThat(
            weekly.type("len(v) == 1", List.class, LocalDate.class).stream().map(Object::toString))
        .containsExactly("[2000-01-08]", "[2000-01-15]");
  }

  @Test
  void aLiteralWithAnFIsAFloat() {
    assertThat(WHOLE.type("0.1 < v <= 0.3", float.class).stream()).containsExactly(0.1f, 0.2f);
    assertThat(WHOLE.type("0.1f < v <= 0.3f", float.class).stream()).containsExactly(0.2f, 0.3f);
    assertThat(WHOLE.type("-0.3f <= v < -0.1f", float.class).stream())
        .containsExactlyInAnyOrder(-0.2f, -0.3f);
    assertThat(WHOLE.type("0.1f <= v <= 0.3f", double.class).stream()).containsExactly(0.2, 0.3);
    assertThat(PLAIN.type("v == 0.3f", float.class).stream()).containsExactly(0.3f);
    assertThat(PLAIN.type("v + 0.1f == 0.3f", float.class).check(0.2f).holds())
        .isEqualTo(0.2f + 0.1f == 0.3f);
  }

  @Test
  void arithmeticIsJavas() {
    List<Priced> pairs =
        WHOLE
            .type("v.share >= 0 && v.price >= 0 && v.share + v.price <= 0.6", Priced.class)
            .stream()
            .toList();
    assertThat(pairs)
        .contains(new Priced(0.3, 0.3), new Priced(0.6, 0))
        .doesNotContain(new Priced(0.2, 0.4));
    assertThat(
            WHOLE
                .type("len(v) == 2 && all(v, x -> x > 0) && sum(v) == 0.5", double[].class)
                .count())
        .isEqualTo(4);
  }

  @Test
  void valuesAreCheckedAtFullPrecision() {
    RefinedType<Double> share = PLAIN.type("0.0 <= v <= 1.0", double.class);
    assertThat(Stream.of(1.0 / 3, -0.0, Double.MIN_VALUE, 1.0))
        .allMatch(value -> share.check(value).holds());
    assertThat(Stream.of(Math.nextUp(1.0), -Double.MIN_VALUE, Double.NaN, Double.POSITIVE_INFINITY))
        .noneMatch(value -> share.check(value).holds());
  }

  @Test
  void drawsFallOnTheStepsAndBetweenThem() {
    List<Double> draws = PLAIN.type("0.0 <= v <= 1.0", double.class).sample(1000, 1);
    assertThat(draws).allMatch(value -> 0 <= value && value <= 1).contains(0.0, 0.3, 1.0);
    assertThat(Set.copyOf(draws).size()).isGreaterThan(800);
  }

  @Test
  void agreesWithJavaOnRandomSpecs() {
    Random random = new Random(1);
    Target tenths = PLAIN.bounds(Bounds.DEFAULT.withWindow(-4, 4).withStep("0.1"));
    List<Mixed> all =
        IntStream.range(0, 81)
            .mapToObj(i -> new Mixed((i / 9 - 4) / 10.0, (i % 9 - 4) / 10f))
            .toList();
    int telling = 0;
    for (int round = 0; round < Integer.getInteger("differential.cases", 200) / 3; round++) {
      Twin<Boolean> twin = condition(random, 2);
      String spec = "v.a > -9 && v.b > -9 && " + twin.text;
      RefinedType<Mixed> type = tenths.type(spec, Mixed.class);
      List<Mixed> valid = all.stream().filter(twin.inJava::apply).toList();
      if (valid.isEmpty()) {
        assertThat(type.count()).as(spec).isZero();
      } else {
        assertThat(type.stream()).as(spec).containsExactlyInAnyOrderElementsOf(valid);
        telling += valid.size() < all.size() ? 1 : 0;
      }
      Mixed between = new Mixed(random.nextDouble() - 0.5, random.nextFloat() - 0.5f);
      assertThat(type.check(between).holds())
          .as("%s on %s", spec, between)
          .isEqualTo(twin.inJava.apply(between));
    }
    assertThat(telling).isGreaterThan(20);
  }

  private static Twin<Boolean> condition(Random random, int depth) {
    if (depth > 0 && random.nextBoolean()) {
      Twin<Boolean> p = condition(random, depth - 1);
      Twin<Boolean> q = condition(random, depth - 1);
      return random.nextBoolean()
          ? new Twin<>(
              "(%s && %s)".formatted(p.text, q.text), v -> p.inJava.apply(v) && q.inJava.apply(v))
          : new Twin<>(
              "(!(%s) || %s)".formatted(p.text, q.text),
              v -> !p.inJava.apply(v) || q.inJava.apply(v));
    }
    Twin<Double> x = term(random);
    Twin<Double> y = random.nextBoolean() ? term(random) : literal(random);
    return switch (random.nextInt(4)) {
      case 0 -> new Twin<>(x.text + " < " + y.text, v -> x.inJava.apply(v) < y.inJava.apply(v));
      case 1 -> new Twin<>(x.text + " >= " + y.text, v -> x.inJava.apply(v) >= y.inJava.apply(v));
      case 2 ->
          new Twin<>(
              x.text + " == " + y.text, v -> (double) x.inJava.apply(v) == y.inJava.apply(v));
      default ->
          new Twin<>(
              x.text + " != " + y.text, v -> (double) x.inJava.apply(v) != y.inJava.apply(v));
    };
  }

  private static Twin<Double> term(Random random) {
    Twin<Double> c = literal(random);
    return switch (random.nextInt(11)) {
      case 0, 1 -> new Twin<>("v.a", v -> v.a);
      case 2, 3 -> new Twin<>("v.b", v -> (double) v.b);
      case 4 -> new Twin<>("v.a + " + c.text, v -> v.a + c.inJava.apply(v));
      case 5 -> new Twin<>("v.a - v.b", v -> v.a - v.b);
      case 6 -> new Twin<>("v.b * 3", v -> (double) (v.b * 3));
      case 7 -> new Twin<>("v.a / v.b", v -> v.a / v.b);
      case 8 -> new Twin<>("abs(v.a)", v -> Math.abs(v.a));
      case 9 -> new Twin<>("max(v.b, " + c.text + ")", v -> Math.max(v.b, c.inJava.apply(v)));
      default -> new Twin<>("-v.b", v -> (double) -v.b);
    };
  }

  private static Twin<Double> literal(Random random) {
    double value = random.nextInt(-8, 9) / 20.0;
    return new Twin<>("(" + value + ")", v -> value);
  }
}
