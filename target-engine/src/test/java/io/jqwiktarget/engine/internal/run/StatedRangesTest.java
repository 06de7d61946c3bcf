package io.jqwiktarget.engine.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.run.BruteForce.Sized;
import io.jqwiktarget.engine.internal.run.RandomSpecs.Name;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;

/** Over random specs, no value that brute force finds valid lies outside the ranges found. */
class StatedRangesTest {
  private static final int CASES = Integer.getInteger("differential.cases", 200) / 3;
  private static final long SEED = Long.getLong("differential.seed", 0);

  @Test
  void holdForRandomRefinements() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      List<Name> names = new ArrayList<>(List.of(new Name("p", Kind.random(random, 2))));
      if (random.nextBoolean()) {
        names.add(new Name("q", Kind.INT));
      }
      Trial trial = Trial.in(Bounds.DEFAULT);
      RandomSpecs specs = new RandomSpecs(random);
      StringBuilder shown = new StringBuilder("seed " + seed);
      for (Name name : names) {
        String type =
            specs.type(name.kind(), names.stream().filter(other -> other != name).toList(), true);
        trial.with(name.text(), name.kind().use(), type);
        shown.append("\n%s %s: %s".formatted(name.kind(), name.text(), type));
      }
      telling += holdsAndTells(trial, names, shown.toString()) ? 1 : 0;
    }
    assertThat(telling).as("specs with values and a bound").isGreaterThan(CASES / 10);
  }

  @Test
  void holdForRandomMeasuresAndAliases() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES / 2; seed++) {
      RandomDefinitions definitions =
          new RandomDefinitions(new Random(new SplittableRandom(seed).nextLong()), false);
      Name number = new Name("n", Kind.INT);
      String specs = definitions.definitions();
      String type = definitions.type(List.of(number));
      Trial trial =
          Trial.in(Bounds.DEFAULT)
              .specs(specs)
              .with("n", Kind.INT.use(), "0 <= v <= 1")
              .with("t", definitions.kind().use(), type);
      telling +=
          holdsAndTells(
                  trial,
                  List.of(number, new Name("t", definitions.kind())),
                  "seed %s\n%s\n%s".formatted(seed, specs, type))
              ? 1
              : 0;
    }
    assertThat(telling).as("specs with values").isGreaterThan(CASES / 10);
  }

  private static boolean holdsAndTells(Trial trial, List<Name> names, String shown) {
    Contract contract = trial.contract();
    SiteGraph scope = new SiteGraph(contract, Collections.nCopies(names.size(), Bounds.DEFAULT));
    Checker checker = new Checker(contract);
    boolean anyValid = false;
    for (Sized candidate : candidates(names)) {
      Object[] tuple = ((List<?>) candidate.value()).toArray();
      if (checker.checkArguments(tuple) == null) {
        anyValid = true;
        for (int i = 0; i < tuple.length; i++) {
          Site site = scope.parameter(i);
          assertWithin(
              Values.snapshot(tuple[i], site.type()), site, scope, () -> shown + "\n" + candidate);
        }
      }
    }
    return anyValid
        && scope.sites().stream()
            .map(scope::allowed)
            .anyMatch(
                range ->
                    !range.includes(Ranges.NATURAL)
                        || (!range.equals(Ranges.NATURAL) && !range.equals(Ranges.ALL)));
  }

  /** The widest of some small universes that is not too large. */
  private static List<Sized> candidates(List<Name> names) {
    for (int[] universe : new int[][] {{3, -3, 4}, {2, -2, 3}, {2, -1, 1}, {1, -1, 1}}) {
      BruteForce force = new BruteForce(universe[0], universe[1], universe[2], 1500);
      try {
        return force.product(names.stream().map(name -> force.values(name.kind())).toList());
      } catch (BruteForce.TooMany tooMany) {
        continue;
      }
    }
    return List.of();
  }

  private static void assertWithin(
      Object value, Site site, SiteGraph scope, Supplier<String> shown) {
    if (value instanceof Node node) {
      List<Site> fields = site.fields(node.constructor().index());
      for (int i = 0; i < fields.size(); i++) {
        assertWithin(node.field(i), fields.get(i), scope, shown);
      }
    } else if (value instanceof Seq items) {
      assertWithin((long) items.size(), site, scope, shown);
      for (int i = 0; i < items.size(); i++) {
        assertWithin(items.get(i), site.inner(), scope, shown);
      }
    } else if (value instanceof Long number && !scope.allowed(site).includes(Ranges.of(number))) {
      throw new AssertionError(
          "%s has %s, outside %s: %s".formatted(site, number, scope.allowed(site), shown.get()));
    }
  }
}
