package io.jqwiktarget;

import static io.jqwiktarget.Outcome.see;
import static org.assertj.core.api.Assertions.assertThat;

import jakarta.validation.Valid;
import jakarta.validation.constraints.AssertTrue;
import jakarta.validation.constraints.Max;
import jakarta.validation.constraints.Min;
import jakarta.validation.constraints.NotBlank;
import jakarta.validation.constraints.NotNull;
import jakarta.validation.constraints.Pattern;
import jakarta.validation.constraints.Positive;
import jakarta.validation.constraints.Size;
import java.util.List;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.domains.Domain;
import net.jqwik.api.domains.DomainContextBase;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;
import net.jqwik.engine.providers.RegisteredArbitraryProviders;
import org.jspecify.annotations.NullUnmarked;
import org.junit.jupiter.api.Test;

/** Bean Validation's {@code @Valid} on the parameter of a property. */
@NullUnmarked
class ValidTest {
  private static final Stay OWN = new Stay(0, 0);

  record Signup(
      @NotBlank @Size(max = 2) @Pattern(regexp = "[ab]*") String name,
      @Min(18) @Max(65) int age,
      @Positive @Max(3) Integer referrals) {}

  record Stay(@Min(1) @Max(31) int first, @Min(1) @Max(31) int last) {
    @AssertTrue
    boolean isOrdered() {
      return first < last;
    }
  }

  record Trip(@NotNull Stay stay) {}

  static class OwnStays extends DomainContextBase {
    @Provide
    Arbitrary<Stay> stays() {
      return Arbitraries.just(OWN);
    }
  }

  static class StayProvider implements ArbitraryProvider {
    @Override
    public boolean canProvideFor(TypeUsage type) {
      return type.isOfType(Stay.class);
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
      return Set.of(Arbitraries.just(OWN));
    }
  }

  static class Fixture {
    @Property
    void alone(@ForAll @Valid Stay stay) {
      see(stay);
    }

    @Property
    void refined(@ForAll @Valid @Refined("v.age % 2 == 0") Signup signup) {
      see(signup);
    }

    @Property
    void ownConstraints(@ForAll @Valid @Min(10) @Max(20) Integer number) {
      see(number);
    }

    @Property(tries = 20)
    void elements(@ForAll @Size(min = 1, max = 1) List<@NotNull @Valid Stay> stays) {
      see(stays.get(0));
    }

    @Property
    void without(@ForAll @Refined("true") Stay stay) {
      see(stay);
    }

    @Property
    void notCascaded(@ForAll @Valid Trip trip) {
      see(trip);
    }

    @Property(generation = GenerationMode.RANDOMIZED, seed = "1")
    boolean drawn(@ForAll @Valid Stay stay) {
      return stay.last() < 20;
    }

    @Property
    @Returns("Valid")
    Stay result(@ForAll @Valid Stay stay) {
      return new Stay(stay.first() + 1, stay.last());
    }

    @Property
    void named(@ForAll("stays") @Valid Stay stay) {
      see(stay);
    }

    @Property
    @Domain(OwnStays.class)
    void inDomain(@ForAll @Valid Stay stay) {
      see(stay);
    }

    @Property
    @Domain(OwnStays.class)
    void besideDomain(@ForAll @Valid Signup signup) {
      see(signup);
    }

    @Provide
    Arbitrary<Stay> stays() {
      return Arbitraries.just(OWN);
    }
  }

  @Test
  void isTheWholeTest() {
    Outcome outcome = run("alone").passed();

    assertThat(outcome.seen())
        .hasSize(31 * 30 / 2)
        .doesNotHaveDuplicates()
        .allMatch(stay -> ((Stay) stay).isOrdered());
    assertThat(outcome.coverage())
        .startsWith("exhaustive: 465 inputs")
        .contains("496 candidates were rejected by @AssertTrue on Stay.ordered")
        .doesNotContain("only with @Valid");
  }

  @Test
  void combinesWithARefinement() {
    assertThat(run("refined").passed().seen()).hasSize(6 * 24 * 4);
  }

  @Test
  void appliesToTheParameterItselfAndToItsElements() {
    assertThat(run("ownConstraints").passed().seen()).hasSize(11).doesNotContainNull();
    assertThat(run("elements").passed().seen())
        .hasSize(20)
        .allMatch(stay -> ((Stay) stay).isOrdered());
  }

  @Test
  void theReportSaysWhereConstraintsDoNotApply() {
    for (String property : List.of("without", "notCascaded")) {
      Outcome outcome = run(property).passed();

      assertThat(outcome.seen()).hasSize(7 * 7);
      assertThat(outcome.coverage())
          .contains("Stay has Bean Validation constraints, which apply only with @Valid");
    }
  }

  @Test
  void shrinksAmongValidValues() {
    assertThat(run("drawn").falsified().sample()).containsExactly("stay: Stay[first=1, last=20]");
  }

  @Test
  void aResultMayHaveToBeValid() {
    assertThat(run("result").falsified().sample()).containsExactly("stay: Stay[first=1, last=2]");
  }

  @Test
  void yieldsToTheUsersOwnArbitrary() {
    assertThat(run("named").passed().seen()).containsOnly(OWN);
    assertThat(run("inDomain").passed().seen()).containsOnly(OWN);
    assertThat(run("besideDomain").passed().seen()).hasSize(6 * 48 * 4);
  }

  @Test
  void yieldsToARegisteredProvider() {
    RegisteredArbitraryProviders.register(new StayProvider());
    try {
      assertThat(run("alone").passed().seen()).containsOnly(OWN);
    } finally {
      RegisteredArbitraryProviders.unregister(StayProvider.class);
    }
  }

  private static Outcome run(String property) {
    return Outcome.of(Fixture.class, property);
  }
}
