package io.jqwiktarget.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.run.BruteForce.Sized;
import io.jqwiktarget.engine.internal.run.RandomSpecs.Name;
import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/**
 * Random specs over random types: both modes, counting and sampling against brute force filtered by
 * the checker. For a longer hunt, set {@code differential.cases} and {@code differential.seed}.
 */
class DifferentialTest {
  static final int CASES = Integer.getInteger("differential.cases", 200);
  static final long SEED = Long.getLong("differential.seed", 0);

  /** A long hunt takes smaller scopes, and makes each slow comparison for one spec in so many. */
  private static final int SLOW_ONE_IN = CASES > 1000 ? 8 : 1;

  private static final int MAX_OF_RANDOM_TYPES = CASES > 1000 ? 1500 : 6000;

  private static final int MAX_FOR_SHORTCUTS = 400;
  private static final int MAX_CANDIDATES = 6000;
  static final int MAX_FOR_REFERENCE = 120;

  @Test
  void generatesExactlyWhatBruteForceAndTheCheckerAccept() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES; seed++) {
      telling += compare(new Random(KeptInput.mix(seed, 0)), seed) ? 1 : 0;
    }
    assertThat(telling)
        .as("specs that accept some values and reject others")
        .isGreaterThan(CASES / 3);
  }

  @Test
  void agreesInWindowsThatAreWalkedShellByShell() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES / 10; seed++) {
      Random random = new Random(KeptInput.mix(seed, 1));
      int min = -random.nextInt(80);
      List<Name> names = List.of(new Name("a", Kind.INT), new Name("b", Kind.INT));
      telling +=
          compare(new BruteForce(1, min, min + 75, MAX_CANDIDATES), names, random, seed) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 40);
  }

  /** The table of shapes sees elements without the parameters that their types name. */
  @Test
  void agreesWherePartsDependOnOtherParameters() {
    List<Kind> containers =
        List.of(
            Kind.of(Kind.Form.LIST, Kind.INT),
            Kind.of(Kind.Form.OPTIONAL, Kind.INT),
            Kind.of(Kind.Form.TREE),
            Kind.of(Kind.Form.ROSE));
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES / 4; seed++) {
      Random random = new Random(KeptInput.mix(seed, 2));
      List<Name> names =
          List.of(
              new Name("a", Kind.INT),
              new Name("b", Kind.INT),
              new Name("c", containers.get(random.nextInt(containers.size()))));
      telling += compare(new BruteForce(2, -1, 1, MAX_CANDIDATES), names, random, seed) ? 1 : 0;
    }
    assertThat(telling).isGreaterThan(CASES / 20);
  }

  private static boolean compare(Random random, long seed) {
    while (true) {
      int min = random.nextInt(4) - 3;
      BruteForce force =
          new BruteForce(
              1 + random.nextInt(3), min, min + 1 + random.nextInt(5), MAX_OF_RANDOM_TYPES);
      List<Name> names = new ArrayList<>();
      for (int count = 1 + random.nextInt(3); names.size() < count; ) {
        names.add(new Name("p" + names.size(), Kind.random(random, 2)));
      }
      try {
        return compare(force, names, random, seed);
      } catch (BruteForce.TooMany e) {
        continue;
      }
    }
  }

  private static boolean compare(BruteForce force, List<Name> names, Random random, long seed) {
    int size = random.nextInt(4) == 0 ? random.nextInt(5) : Integer.MAX_VALUE;
    List<Sized> candidates =
        force.product(
            names.stream()
                .map(
                    name ->
                        force.values(name.kind()).stream()
                            .filter(one -> one.size() <= size)
                            .toList())
                .toList());
    Bounds window = Trial.depth(force.depth()).withWindow(force.min(), force.max());
    Bounds bounds = size == Integer.MAX_VALUE ? window : window.withSize(size);
    Trial trial = Trial.in(bounds);
    StringBuilder shown = new StringBuilder("seed " + seed + ", " + bounds);
    RandomSpecs specs = new RandomSpecs(random);
    for (Name name : names) {
      String type =
          specs.type(name.kind(), names.stream().filter(other -> other != name).toList(), true);
      trial.with(name.text(), name.kind().use(), type);
      shown
          .append("\n  ")
          .append(name.kind())
          .append(' ')
          .append(name.text())
          .append(": ")
          .append(type);
    }
    try {
      return compareWith(candidates, trial, random);
    } catch (AssertionError | RuntimeException e) {
      throw new AssertionError(shown + "\n" + e, e);
    }
  }

  /** Tells whether the spec accepts some of the candidates and rejects others. */
  static boolean compareWith(List<Sized> candidates, Trial trial, Random random) {
    Set<Sized> valid = valid(candidates, trial);
    assertGenerates(valid, trial, "widened");
    new ForcedMethods(trial, random).assertGenerate(valid);

    int turn = random.nextInt(8);
    if (SLOW_ONE_IN == 1 || turn % 2 == 1) {
      assertThat(trial.count()).as("count").isEqualTo(valid.size());
    }
    if (turn % SLOW_ONE_IN == 0) {
      assertDraws(valid, trial, random);
    }

    if (valid.size() <= MAX_FOR_SHORTCUTS && (turn + 1) % SLOW_ONE_IN == 0) {
      List<List<Object>> order = trial.tuples();
      trial.shortcuts = Sessions.EAGER;
      assertThat(trial.tuples()).as("with every shortcut").isEqualTo(order);
    }
    if (valid.size() <= MAX_FOR_REFERENCE && (turn + 2) % SLOW_ONE_IN == 0) {
      trial.options.reference(true);
      assertGenerates(valid, trial, "reference");
    }
    return !valid.isEmpty() && valid.size() < candidates.size();
  }

  private static void assertDraws(Set<Sized> valid, Trial trial, Random random) {
    Sampler sampler = trial.sampler();
    assertThat(sampler == null).as("no sampler").isEqualTo(valid.isEmpty());
    if (sampler != null) {
      Input drawn = sampler.draw(random);
      assertThat(valid.contains(new Sized(trial.decode(drawn), drawn.size()))).as("drawn").isTrue();
      sampler
          .shrink(drawn)
          .forEach(
              smaller ->
                  assertThat(valid.contains(new Sized(trial.decode(smaller), smaller.size())))
                      .as("shrunk")
                      .isTrue());
    }
  }

  static Set<Sized> valid(List<Sized> candidates, Trial trial) {
    Checker checker = trial.checker();
    return candidates.stream()
        .filter(tuple -> checker.rejection(((List<?>) tuple.value()).toArray()) == null)
        .collect(Collectors.toSet());
  }

  private static void assertGenerates(Set<Sized> valid, Trial trial, String mode) {
    List<Sized> generated = new ArrayList<>();
    trial.forEach(input -> generated.add(new Sized(trial.decode(input), input.size())));
    assertAre(valid, generated, mode);
  }

  static void assertAre(Set<Sized> valid, List<Sized> generated, String mode) {
    Set<Sized> distinct = new HashSet<>(generated);
    assertThat(generated.stream().filter(one -> !valid.contains(one)).limit(3))
        .as(mode + ": invalid")
        .isEmpty();
    assertThat(valid.stream().filter(one -> !distinct.contains(one)).limit(3))
        .as(mode + ": missing")
        .isEmpty();
    assertThat(generated.size()).as(mode + ": none twice").isEqualTo(distinct.size());
    assertThat(generated.stream().map(Sized::size).toList()).as(mode + ": order").isSorted();
  }
}
