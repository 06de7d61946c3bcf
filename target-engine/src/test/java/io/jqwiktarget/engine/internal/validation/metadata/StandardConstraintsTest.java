package io.jqwiktarget.engine.internal.validation.metadata;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.validation.TestClock;
import io.jqwiktarget.engine.internal.validation.metadata.Universes.Universe;
import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Bounds;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertFalse;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.FutureOrPresent;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.Negative;
import jakarta.validation.constraints.NegativeOrZero;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotEmpty;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Null;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.PastOrPresent;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.PositiveOrZero;
import jakarta.validation.constraints.Size;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Proxy;
import java.math.BigDecimal;
import java.time.Clock;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Calendar;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Every standard constraint on every type that it allows, against Hibernate Validator: each input
 * is valid, and each valid value of a small universe is an input. The attributes and the clock come
 * from -Dconstraints.seed.
 */
class StandardConstraintsTest {
  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();

  private final SplittableRandom random = new SplittableRandom(Long.getLong("constraints.seed", 1));

  @AfterEach
  void resetClock() {
    TestClock.reset();
  }

  @Test
  void nulls() {
    List<Universe> enumerated =
        Stream.of(
                Universes.integers(),
                Universes.truths(),
                Universes.texts("a", 2),
                Universes.containers())
            .flatMap(List::stream)
            .toList();
    exactly(enumerated, () -> constraint(NotNull.class));
    exactly(boxed(enumerated), () -> constraint(Null.class));
  }

  @Test
  void nullsAndSizesOfSampledTypes() {
    List<Universe> sampled = new ArrayList<>(boxed(Universes.floats(0)));
    sampled.add(Universes.decimals(0));
    sampled.addAll(Universes.times());
    for (Universe universe : sampled) {
      sampledFrom(universe, constraint(NotNull.class));
      sampledFrom(universe, constraint(Null.class));
    }
    for (Universe universe : Universes.floatArrays()) {
      sampledFrom(universe, constraint(NotEmpty.class));
      sampledFrom(universe, constraint(Size.class, Map.of("min", 1, "max", 2)));
    }
  }

  @Test
  void truths() {
    exactly(Universes.truths(), () -> constraint(AssertTrue.class));
    exactly(Universes.truths(), () -> constraint(AssertFalse.class));
  }

  @Test
  void boundsAndSigns() {
    for (Supplier<Annotation> constraint : numeric(0)) {
      exactly(Universes.integers(), constraint);
      withRule(Universes.texts("-.15", 3).subList(0, 1), constraint);
    }
    for (Supplier<Annotation> constraint : numeric(1)) {
      exactly(List.of(Universes.decimals(2)), constraint);
    }
  }

  @Test
  void floatingPoint() {
    for (Supplier<Annotation> constraint : numeric(1)) {
      Annotation one = constraint.get();
      boolean hasFraction = one instanceof DecimalMin || one instanceof DecimalMax;
      withRule(Universes.floats(hasFraction ? 1 : 0), () -> one);
    }
  }

  @Test
  void digits() {
    exactly(Universes.integers(), () -> digits(1, random.nextInt(2)));
    exactly(List.of(Universes.decimals(0)), () -> digits(1, 0));
    withRule(List.of(Universes.decimals(1)), () -> digits(0, 1));
    withRule(Universes.floats(1), () -> digits(random.nextInt(2), 1));
    withRule(Universes.texts("-.15", 3), () -> digits(1, random.nextInt(2)));
  }

  @Test
  void sizes() {
    List<Universe> sized =
        Stream.concat(Universes.containers().stream(), Universes.texts("a", 3).stream()).toList();
    exactly(sized, () -> constraint(NotEmpty.class));
    exactly(
        sized,
        () -> {
          int min = random.nextInt(3);
          return constraint(Size.class, Map.of("min", min, "max", min + random.nextInt(2)));
        });
  }

  @Test
  void texts() {
    exactly(Universes.texts("a \0\u2003\u00a0", 2), () -> constraint(NotBlank.class));
    for (Pattern.Flag flag : Pattern.Flag.values()) {
      Map<String, Object> attributes =
          Map.of("regexp", "^a?$. ?|\u00e9|\"", "flags", new Pattern.Flag[] {flag});
      withRule(
          Universes.texts("aA\n\r\u00c9", 2).subList(0, 1),
          () -> constraint(Pattern.class, attributes));
    }
  }

  @Test
  void addresses() {
    withRule(Universes.texts("a@.-\"\u00e9 ", 3), () -> constraint(Email.class));
    withRule(
        Universes.texts("a@.-\"", 5).subList(0, 1),
        () -> constraint(Email.class, Map.of("regexp", "[a@.\"-]*")));
  }

  @Test
  void times() {
    List<Duration> units = List.of(Duration.ofMillis(1), Duration.ofSeconds(1), Duration.ofDays(1));
    for (Class<? extends Annotation> kind :
        List.of(Past.class, PastOrPresent.class, Future.class, FutureOrPresent.class)) {
      for (Universe universe : Universes.times()) {
        Duration shift =
            units.get(random.nextInt(units.size())).multipliedBy(random.nextInt(-3, 4));
        TestClock.set(Clock.fixed(Universes.ZERO.plus(shift), ZoneOffset.UTC));
        withRule(List.of(universe), () -> constraint(kind));
      }
    }
  }

  private List<Supplier<Annotation>> numeric(int scale) {
    Supplier<Map<String, Object>> decimal =
        () ->
            Map.of(
                "value",
                BigDecimal.valueOf(random.nextInt(-9, 10), scale == 0 ? random.nextInt(2) : scale)
                    .toString(),
                "inclusive",
                random.nextBoolean());
    int most = scale == 0 ? 9 : 0;
    return List.of(
        () -> constraint(Min.class, Map.of("value", random.nextLong(-most, most + 1))),
        () -> constraint(Max.class, Map.of("value", random.nextLong(-most, most + 1))),
        () -> constraint(DecimalMin.class, decimal.get()),
        () -> constraint(DecimalMax.class, decimal.get()),
        () -> constraint(Positive.class),
        () -> constraint(PositiveOrZero.class),
        () -> constraint(Negative.class),
        () -> constraint(NegativeOrZero.class));
  }

  /** The translation alone must be right, with no help from the validator. */
  private static void exactly(List<Universe> universes, Supplier<Annotation> constraint) {
    for (Universe universe : universes) {
      assertThat(compare(universe, constraint.get()).gaps())
          .noneMatch(Gap.RejectedByRule.class::isInstance);
    }
  }

  private static void withRule(List<Universe> universes, Supplier<Annotation> constraint) {
    universes.forEach(universe -> compare(universe, constraint.get()));
  }

  /** Of a type that may be left sampled, the inputs are valid, and of each length that is. */
  private static void sampledFrom(Universe universe, Annotation constraint) {
    Class<?> bean = beanOf(universe.type(), constraint);
    Class<?> raw = universe.type().raw();
    Object some = universe.values().get(0);
    Target target = Target.create().bounds(universe.bounds()).seed(1);
    target =
        raw.isArray()
            ? target.supply(double.class, unused -> 0d).supply(float.class, unused -> 0f)
            : supplying(target, raw, some);
    Set<Integer> lengths = new HashSet<>();
    target.type("Valid", bean).stream().forEach(input -> lengths.add(length(valueOf(input))));

    assertThat(lengths)
        .as("%s on %s", constraint, raw.getSimpleName())
        .hasSameElementsAs(
            universe.values().stream()
                .filter(value -> VALIDATOR.validateValue(bean, "value", value).isEmpty())
                .map(StandardConstraintsTest::length)
                .toList());
  }

  private static <T> Target supplying(Target target, Class<T> type, Object value) {
    return target.supply(type, unused -> type.cast(value));
  }

  /** It is -1 for null, and 0 for all else that is no array. */
  private static int length(Object value) {
    if (value == null) {
      return -1;
    }
    return value.getClass().isArray() ? Array.getLength(value) : 0;
  }

  private static List<Universe> boxed(List<Universe> universes) {
    return universes.stream().filter(universe -> !universe.type().raw().isPrimitive()).toList();
  }

  private static Class<?> beanOf(TypeUse type, Annotation constraint) {
    return HolderClass.of(
        new TypeUse(
            type.raw(),
            type.arguments(),
            List.of(),
            false,
            null,
            Bounds.DEFAULT,
            List.of(constraint)));
  }

  private static TestReport compare(Universe universe, Annotation constraint) {
    TypeUse type = universe.type();
    Class<?> bean = beanOf(type, constraint);
    String what = constraint + " on " + type.raw().getSimpleName();
    List<Object> inputs = new ArrayList<>();
    TestReport report =
        Target.create()
            .bounds(universe.bounds())
            .type("Valid", bean)
            .test(
                input ->
                    inputs.add(comparable(valueOf(input))) && VALIDATOR.validate(input).isEmpty());

    assertThat(report.passed()).as("%s: %s", what, report).isTrue();
    assertThat(report.isExhaustive()).as(what).isTrue();
    Set<Object> distinct = new HashSet<>(inputs);
    assertThat(distinct).as(what).hasSize(inputs.size());
    assertThat(universe.values())
        .as(what)
        .allMatch(
            value ->
                distinct.contains(comparable(value))
                    || !VALIDATOR.validateValue(bean, "value", value).isEmpty());
    return report;
  }

  private static Object valueOf(Object bean) {
    try {
      Field field = bean.getClass().getField("value");
      return field.get(bean);
    } catch (ReflectiveOperationException e) {
      throw new AssertionError(e);
    }
  }

  private static Object comparable(Object value) {
    if (value instanceof Calendar calendar) {
      return calendar.toInstant();
    }
    return value != null && value.getClass().isArray()
        ? Arrays.deepToString(new Object[] {value})
        : value;
  }

  private static Annotation digits(int integer, int fraction) {
    return constraint(Digits.class, Map.of("integer", integer, "fraction", fraction));
  }

  private static Annotation constraint(Class<? extends Annotation> kind) {
    return constraint(kind, Map.of());
  }

  private static Annotation constraint(
      Class<? extends Annotation> kind, Map<String, Object> attributes) {
    return (Annotation)
        Proxy.newProxyInstance(
            kind.getClassLoader(),
            new Class<?>[] {kind},
            (proxy, method, arguments) ->
                switch (method.getName()) {
                  case "annotationType" -> kind;
                  case "toString" -> "@" + kind.getSimpleName() + attributes;
                  default -> attributes.getOrDefault(method.getName(), method.getDefaultValue());
                });
  }
}
