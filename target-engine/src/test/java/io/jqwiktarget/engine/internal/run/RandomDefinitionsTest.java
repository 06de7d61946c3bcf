package io.jqwiktarget.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.run.BruteForce.Sized;
import io.jqwiktarget.engine.internal.run.RandomSpecs.Name;
import io.jqwiktarget.engine.internal.solver.Sessions;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** As {@link DifferentialTest}, with random measures and aliases, which it takes as fixed. */
class RandomDefinitionsTest {
  private static final int CASES = DifferentialTest.CASES / 4;
  private static final int MAX_CANDIDATES = 30_000;

  @Test
  void generatesExactlyWhatBruteForceAndTheCheckerAccept() {
    int telling = 0;
    for (long seed = DifferentialTest.SEED; seed < DifferentialTest.SEED + CASES; seed++) {
      Case one = new Case(seed, 3, random -> new RandomDefinitions(random, false));
      telling += one.run(one::agreesWithBruteForce) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 4);
  }

  /** Brute force knows no value outside the window, so the paper's loop is the oracle. */
  @Test
  void bothModesComputeTheSameFields() {
    int telling = 0;
    for (long seed = DifferentialTest.SEED; seed < DifferentialTest.SEED + CASES / 2; seed++) {
      Case one = new Case(seed, 4, random -> new RandomDefinitions(random, true));
      telling += one.run(one::agreesWithReferenceMode) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 10);
  }

  @Test
  void tablesOfValuesAgreeWithBruteForce() {
    int telling = 0;
    for (long seed = DifferentialTest.SEED; seed < DifferentialTest.SEED + 2 * CASES; seed++) {
      Case one = new Case(seed, 5, random -> new RandomFolds(random, false));
      telling += one.run(one::tableAgreesWithBruteForce) ? 1 : 0;
    }
    assertThat(telling)
        .as("tables that accept some values and reject others")
        .isGreaterThan(CASES / 2);
  }

  @Test
  void tablesOfValuesComputeTheFieldsThatTheWalkDoes() {
    int telling = 0;
    for (long seed = DifferentialTest.SEED; seed < DifferentialTest.SEED + CASES; seed++) {
      Case one = new Case(seed, 6, random -> new RandomFolds(random, true));
      telling += one.run(one::tableAgreesWithTheWalk) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 10);
  }

  private static final class Case {
    private final Random random;
    private final List<Name> names = new ArrayList<>();
    private final BruteForce force;
    private final Trial trial;
    private final boolean namesNull;
    private final String shown;

    Case(long seed, int stream, Function<Random, DefinitionWriter> writer) {
      random = new Random(KeptInput.mix(seed, stream));
      DefinitionWriter definitions = writer.apply(random);
      for (int count = random.nextInt(definitions.mostParameters() + 1); names.size() < count; ) {
        names.add(new Name("p" + names.size(), Kind.INT));
      }
      String specs = definitions.definitions();
      String type = definitions.type(names);
      names.add(new Name("t", definitions.kind()));
      namesNull = definitions.kind().form() == Kind.Form.LINK && type.startsWith("{v: A<");
      int min = -random.nextInt(2);
      force =
          switch (definitions.kind().form()) {
            case LIST -> new BruteForce(4, min, min + 2, MAX_CANDIDATES);
            case LINK ->
                random.nextBoolean()
                    ? new BruteForce(3, min, min + 1, MAX_CANDIDATES)
                    : new BruteForce(2, min, min + 3, MAX_CANDIDATES);
            case ROSE -> new BruteForce(2, min, min + 3, MAX_CANDIDATES);
            default -> new BruteForce(2, min, min + 2, MAX_CANDIDATES);
          };
      trial =
          Trial.in(Trial.depth(force.depth()).withWindow(force.min(), force.max())).specs(specs);
      names.forEach(
          name ->
              trial.with(name.text(), name.kind().use(), name.kind() == Kind.INT ? "int" : type));
      shown = "seed %s, %s, %s\n%s\nt: %s".formatted(seed, force, names, specs, type);
    }

    boolean run(Supplier<Boolean> comparison) {
      try {
        return comparison.get();
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError(shown + "\n" + e, e);
      }
    }

    boolean agreesWithBruteForce() {
      return DifferentialTest.compareWith(candidates(), trial, random);
    }

    boolean tableAgreesWithBruteForce() {
      List<Sized> candidates = candidates();
      Set<Sized> valid = DifferentialTest.valid(candidates, trial);
      ForcedMethods forced = new ForcedMethods(trial, random);
      forced.assertGenerate(valid);
      return forced.hasTable() && !valid.isEmpty() && valid.size() < candidates.size();
    }

    boolean tableAgreesWithTheWalk() {
      Set<Sized> walked = new HashSet<>();
      trial.forEach(input -> walked.add(new Sized(trial.decode(input), input.size())));
      ForcedMethods forced = new ForcedMethods(trial, random);
      forced.assertGenerate(walked);
      return forced.hasTable() && !walked.isEmpty();
    }

    private List<Sized> candidates() {
      List<List<Sized>> factors = new ArrayList<>();
      for (Name name : names) {
        factors.add(new ArrayList<>(force.values(name.kind())));
      }
      // Null is a value of a parameter only where its type names it, as the alias for links does.
      if (namesNull) {
        factors.get(names.size() - 1).add(new Sized(null, 0));
      }
      return force.product(factors);
    }

    boolean agreesWithReferenceMode() {
      List<List<Object>> tuples = trial.tuples();
      Checker checker = trial.checker();
      assertThat(tuples).allMatch(tuple -> checker.checkArguments(tuple.toArray()) == null);
      tableAgreesWithTheWalk();
      trial.shortcuts = Sessions.EAGER;
      assertThat(trial.tuples().equals(tuples)).as("with every shortcut").isTrue();
      if (tuples.size() <= DifferentialTest.MAX_FOR_REFERENCE) {
        trial.options.reference(true);
        assertThat(new HashSet<>(trial.tuples()))
            .hasSameSizeAs(tuples)
            .isEqualTo(new HashSet<>(tuples));
      }
      return !tuples.isEmpty();
    }
  }
}
