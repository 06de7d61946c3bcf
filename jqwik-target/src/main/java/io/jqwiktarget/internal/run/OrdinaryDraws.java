package io.jqwiktarget.internal.run;

import io.jqwiktarget.internal.bridge.JqwikEngine.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.providers.TypeUsage;

/** Random values for some ordinary parameters, with the sizes and edge cases that are usual. */
final class OrdinaryDraws {
  private static final int DRAWS_PER_EDGE_CASE = 6;

  private final List<TypeUsage> types;
  private final List<List<RandomGenerator<Object>>> generators = new ArrayList<>();
  private final List<List<Supplier<Shrinkable<Object>>>> edgeCases = new ArrayList<>();
  private final boolean edgeCasesFirst;
  private final long edgeCombinations;
  private long edgeCombinationsDrawn;

  /** Takes, for each parameter, its type and the arbitraries that jqwik would choose from. */
  OrdinaryDraws(
      List<TypeUsage> types, List<List<Arbitrary<Object>>> parameters, Settings settings) {
    this.types = types;
    int size = settings.tries();
    boolean withEdgeCases = settings.edgeCases().activated();
    long combinations = withEdgeCases ? 1 : 0;
    for (List<Arbitrary<Object>> choices : parameters) {
      generators.add(choices.stream().map(each -> each.generator(size, withEdgeCases)).toList());
      if (withEdgeCases) {
        List<Supplier<Shrinkable<Object>>> cases =
            choices.stream().flatMap(each -> each.edgeCases(size).suppliers().stream()).toList();
        edgeCases.add(cases);
        combinations = Math.min(size, combinations * cases.size());
      }
    }
    edgeCombinations = combinations;
    edgeCasesFirst = settings.edgeCases().generateFirst();
  }

  /** As in jqwik, parameters of one type share a choice of arbitrary, which the map records. */
  List<Shrinkable<Object>> next(Random random, Map<TypeUsage, Integer> chosen) {
    List<Shrinkable<Object>> values = new ArrayList<>();
    if (edgeCombinationsDrawn < edgeCombinations
        && (edgeCasesFirst || random.nextInt(DRAWS_PER_EDGE_CASE) == 0)) {
      long rest = edgeCombinationsDrawn++;
      for (List<Supplier<Shrinkable<Object>>> cases : edgeCases) {
        values.add(cases.get((int) (rest % cases.size())).get());
        rest /= cases.size();
      }
      return values;
    }
    SplittableRandom choosing = new SplittableRandom(random.nextInt(Integer.MAX_VALUE));
    for (List<RandomGenerator<Object>> choices : generators) {
      int count = choices.size();
      int choice =
          count == 1
              ? 0
              : chosen.computeIfAbsent(types.get(values.size()), type -> choosing.nextInt(count));
      values.add(choices.get(choice % count).next(random));
    }
    return values;
  }
}
