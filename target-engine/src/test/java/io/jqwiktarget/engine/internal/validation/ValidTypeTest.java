package io.jqwiktarget.engine.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.ValidationException;
import jakarta.validation.Validator;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.DecimalMax;
import jakarta.validation.constraints.DecimalMin;
import jakarta.validation.constraints.Digits;
import jakarta.validation.constraints.Email;
import jakarta.validation.constraints.Future;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Past;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.math.BigDecimal;
import java.net.URI;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.logging.Level;
import java.util.logging.Logger;
import java.util.stream.Stream;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.NullMarked;
import org.jspecify.annotations.NullUnmarked;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the type {@code Valid} follows a validator through classes. */
@NullUnmarked
class ValidTypeTest {
  // Held here, as the log manager would forget a logger and its level.
  private static final Logger LOG = Logger.getLogger("org.hibernate.validator");

  static {
    // It calls @Valid on a whole container deprecated, and users still write that.
    LOG.setLevel(Level.SEVERE);
  }

  private static final Validator VALIDATOR =
      Validation.buildDefaultValidatorFactory().getValidator();
  private static final Target TARGET = Target.create();
  private static final Target SMALL = TARGET.bounds(Bounds.DEFAULT.withDepth(1).withWindow(-1, 1));

  record Signup(
      @NotBlank @Size(max = 2) @Pattern(regexp = "[ab]*") String name,
      @Min(18) @Max(65) int age,
      @Positive @Max(3) Integer referrals) {}

  @ParameterizedTest
  @ValueSource(
      classes = {
        Beans.Nested.class,
        Beans.Lists.class,
        Beans.WholeContainers.class,
        Beans.Keys.class,
        Beans.Values.class,
        Beans.Deep.class,
        Beans.Optionals.class,
        Beans.Sorted.class,
        Beans.Converted.class,
        Beans.Composed.class,
        Beans.Sequenced.class,
        Beans.Drawing.class,
        Beans.Getters.class
      })
  void translatesExactly(Class<?> type) {
    assertThat(agreesWithTheValidator(type)).noneMatch(Gap.RejectedByRule.class::isInstance);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Beans.Either.class,
        Beans.Custom.class,
        Beans.Whole.class,
        Beans.Stay.class,
        Beans.ComputingGetter.class,
        Beans.WrappingGetter.class,
        Beans.Ambiguous.class
      })
  void leavesTheRestToTheValidator(Class<?> type) {
    agreesWithTheValidator(type);
  }

  @Test
  void takesRangesWholeAndCountsThem() {
    assertThat(TARGET.type("Valid", Signup.class).count()).isEqualTo(6 * 48 * 4);
    assertThat(TARGET.type("{v: Valid | v.age < 20}", Signup.class).count()).isEqualTo(6 * 2 * 4);
    assertThat(TARGET.type("{v: List<Valid> | len(v) == 1}", List.class, Signup.class).count())
        .isEqualTo(6 * 48 * 4);
  }

  @Test
  void checksAValue() {
    RefinedType<Signup> type = TARGET.type("Valid", Signup.class);

    assertThat(type.check(new Signup("ab", 30, null)).holds()).isTrue();
    assertThat(type.check(new Signup("ab", 70, null)).toString()).contains("v <= 65", "70");
    assertThat(type.check(null).holds()).isFalse();
  }

  @Test
  void aUsersOwnDefinitionHidesIt() {
    assertThat(list(TARGET.specs("type Valid = {v | v == 2}").type("Valid", int.class)))
        .containsExactly(2);
    assertThat(TARGET.specs("measure len(xs) = 0").type("Valid", Signup.class).count())
        .isEqualTo(6 * 48 * 4);
  }

  @Test
  void readsTheConstraintsOfADeclaration() {
    assertThat(
            list(
                TARGET.type(
                    "true",
                    new TypeToken<
                        @Valid @Size(max = 1) List<@NotNull @Min(7) @Max(8) Integer>>() {})))
        .containsExactly(List.of(), List.of(7), List.of(8));
    assertThat(
            list(
                TARGET.type(
                    "true", new TypeToken<@Valid @Beans.Even @Min(1) @Max(6) Integer>() {})))
        .containsExactly(2, 4, 6);
  }

  @Test
  void blamesTheConstraintThatRejects() {
    assertThat(SMALL.type("Valid", Beans.Custom.class).test(any -> true).gaps().toString())
        .contains("6 candidates were rejected by @Even on Custom.value");
  }

  @Test
  void nullnessAnnotationsForbidNull() {
    record Marked(@NonNull Boolean one, List<@NonNull Boolean> many) {}
    @NullMarked
    record Scoped(Boolean never, @Nullable Boolean sometimes, List<Boolean> many) {}

    assertThat(SMALL.type("Valid", Marked.class).count()).isEqualTo(2 * 4);
    assertThat(SMALL.type("Valid", Scoped.class).count()).isEqualTo(2 * 3 * 3);
  }

  @Test
  void whatAConstructorRefusesIsNoInput() {
    record Copied(List<Boolean> flags) {
      Copied {
        flags = List.copyOf(flags);
      }
    }

    assertThat(list(SMALL.type("Valid", Copied.class))).hasSize(3);
  }

  @Test
  void aSampledFieldIsNullToo() {
    record Link(URI optional, @NotNull URI required) {}
    URI uri = URI.create("a");
    List<Link> seen = new ArrayList<>();

    TARGET.supply(URI.class, random -> uri).type("Valid", Link.class).test(seen::add);

    assertThat(seen).containsOnly(new Link(null, uri), new Link(uri, uri));
  }

  @Test
  void digitsGiveTheScale() {
    record Rates(
        @NotNull Map<Boolean, @NotNull @Digits(integer = 1, fraction = 1) BigDecimal> rates) {}
    record Price(@NotNull @DecimalMin("1") @DecimalMax("2") BigDecimal amount) {}
    Target inMills = TARGET.adapter(Targetables.bigDecimal(3));

    assertThat(inMills.type("{v: Valid | len(v.rates) == 1}", Rates.class).count())
        .isEqualTo(3 * 199);
    assertThat(TARGET.type("Valid", Price.class).count()).isEqualTo(101);
    assertThat(inMills.type("Valid", Price.class).count()).isEqualTo(1001);
  }

  @Test
  void timesFollowTheValidatorsClock() {
    record Life(@NotNull @Past LocalDate born, @NotNull @Future LocalDate expires) {}
    List<Life> lives = list(TARGET.type("Valid", Life.class));

    assertThat(lives.stream().map(Life::born).max(LocalDate::compareTo))
        .contains(LocalDate.of(2020, 6, 14));
    assertThat(lives.stream().map(Life::expires).min(LocalDate::compareTo))
        .contains(LocalDate.of(2020, 6, 16));
  }

  @Test
  void byARunningClockTheFutureIsNotAboutToPass() {
    record Due(@NotNull @Future Date at) {}
    TestClock.set(Clock.systemUTC());
    try {
      assertThat(list(TARGET.type("Valid", Due.class)))
          .isNotEmpty()
          .allMatch(due -> due.at().getTime() > System.currentTimeMillis() + 600_000);
    } finally {
      TestClock.reset();
    }
  }

  @Test
  void longAddressesAreSeldomRejected() {
    record Mail(
        @NotNull @Email @Size(min = 120, max = 120) @Pattern(regexp = "[a@.-]*") String address) {}

    assertThat(TARGET.maxSuccesses(200).type("Valid", Mail.class).test(any -> true).gaps())
        .noneMatch(Gap.RejectedByRule.class::isInstance);
  }

  @Test
  void aLongFieldAfterManyOthersIsReached() {
    record Five(String a, String b, String c, String d, String e) {}
    record Wide(
        @NotNull Five f,
        @NotNull Five g,
        @NotNull Five h,
        @NotNull Five i,
        @NotNull @Size(min = 36) String id) {}

    try (Stream<Wide> values = TARGET.type("Valid", Wide.class).stream()) {
      assertThat(values.findFirst().orElseThrow().id()).hasSize(36);
    }
  }

  @Test
  void contradictionsNameBothConstraints() {
    record Code(@Size(max = 3) @Pattern(regexp = "[a-z]{5}") String code) {}
    record Age(@Positive @Max(0) Integer age) {}
    record Word(@NotNull @Pattern(regexp = "\\d+") @Pattern(regexp = "[a-z]+") String word) {}

    refuses(Code.class, "contradictory", "@Size on Code.code", "@Pattern on Code.code");
    refuses(Age.class, "contradictory", "@Positive on Age.age", "@Max on Age.age");
    refuses(Word.class, "contradictory", "@Pattern on Word.word", "[a-z]+", "d+");
  }

  @Test
  void disjointPatternsAreContradictoryThoughNullIsValid() {
    record Word(@Pattern(regexp = "\\d+") @Pattern(regexp = "[a-z]+") String word) {}
    record Mail(@Email @Pattern(regexp = "\\d+") String to) {}
    record Amount(@Min(1) @Pattern(regexp = "[a-z]+") String text) {}
    record Overlap(@Pattern(regexp = "a|b") @Pattern(regexp = "b|c") String word) {}
    record Unsent(@Email @Pattern(regexp = "a?") String to) {}

    refuses(Word.class, "contradictory", "[a-z]+", "d+");
    refuses(Mail.class, "contradictory", "@Email on Mail.to", "@Pattern on Mail.to");
    refuses(Amount.class, "contradictory", "@Min on Amount.text", "@Pattern on Amount.text");
    assertThat(TARGET.type("Valid", Overlap.class).stream().map(Overlap::word))
        .containsExactlyInAnyOrder(null, "b");
    assertThat(TARGET.type("Valid", Unsent.class).stream().map(Unsent::to))
        .containsExactlyInAnyOrder(null, "");
  }

  @Test
  void aDateThatARuleTiesToAFutureOneReachesTheFuture() {
    record Stay(@NotNull @Future LocalDate from, LocalDate to) {
      @AssertTrue
      boolean isOrdered() {
        return from == null || to == null || from.isBefore(to);
      }
    }

    assertThat(TARGET.type("Valid", Stay.class).stream())
        .allMatch(ValidTypeTest::isValid)
        .anyMatch(stay -> stay.to == null)
        .anyMatch(stay -> stay.from.plusDays(1).equals(stay.to));
  }

  @Test
  void aMisplacedConstraintIsAnError() {
    record Count(@Size(max = 3) int count) {}

    refuses(Count.class, "cannot use the constraints of Count", "Size");
  }

  /** Gives the gaps of the run. The oracle is all values in scope, through the validator itself. */
  private static List<Gap> agreesWithTheValidator(Class<?> type) {
    List<String> expected = new ArrayList<>();
    for (Object candidate : AllValues.of(type, 1)) {
      if (isValid(candidate)) {
        expected.add(show(candidate));
      }
    }
    List<String> inputs = new ArrayList<>();
    List<Gap> gaps = SMALL.type("Valid", type).test(input -> inputs.add(show(input))).gaps();

    assertThat(inputs).isNotEmpty().containsExactlyInAnyOrderElementsOf(expected);
    return gaps;
  }

  private static boolean isValid(Object bean) {
    try {
      return VALIDATOR.validate(bean).isEmpty();
    } catch (ValidationException thrown) {
      return false;
    }
  }

  private static String show(Object value) {
    return value instanceof Beans.WholeContainers both
        ? Arrays.toString(both.array()) + both.list()
        : value.toString();
  }

  private static void refuses(Class<?> type, String... words) {
    assertThatThrownBy(() -> list(TARGET.type("Valid", type)))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll(words);
  }

  private static <T> List<T> list(RefinedType<T> type) {
    try (Stream<T> values = type.stream()) {
      return values.toList();
    }
  }
}
