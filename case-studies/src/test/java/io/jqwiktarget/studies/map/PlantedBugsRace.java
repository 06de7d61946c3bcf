package io.jqwiktarget.studies.map;

import static io.jqwiktarget.studies.map.Balancing.outweighs;

import io.jqwiktarget.studies.GenerateAndFilter;
import io.jqwiktarget.studies.map.BalancedMap.Bin;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;

/** The planted bugs against generate-and-filter. It is timed, so it runs only on request. */
class PlantedBugsRace {
  private static final Arbitrary<Integer> KEYS = Arbitraries.integers().between(0, 8);

  @Test
  void race() {
    GenerateAndFilter<BalancedMap<Integer, Unit>> jqwik =
        new GenerateAndFilter<>(
            maps(4),
            map -> isValid(map, Integer.MIN_VALUE, Integer.MAX_VALUE),
            BalancedMap::toList);
    jqwik.race(
        PlantedBugsTest.NO_REBALANCE,
        KEYS,
        PlantedBugs::deleteSkipsARebalance,
        BalancedMap::delete);
    jqwik.race(
        PlantedBugsTest.ONE_ROTATION,
        jqwik.valid(),
        PlantedBugs::unionRotatesOnlyOnce,
        BalancedMap::union);
    jqwik.race(
        PlantedBugsTest.OFF_BY_ONE,
        KEYS,
        (map, unused) -> PlantedBugs.deleteMinIsOffByOne(map),
        (map, unused) -> map.deleteMin());
  }

  /** Four levels are the fewest that show all three bugs. The stored sizes come for free. */
  private static Arbitrary<BalancedMap<Integer, Unit>> maps(int levels) {
    Arbitrary<BalancedMap<Integer, Unit>> tip = Arbitraries.just(BalancedMap.empty());
    if (levels == 0) {
      return tip;
    }
    Arbitrary<BalancedMap<Integer, Unit>> side = maps(levels - 1);
    return Arbitraries.oneOf(
        tip, Combinators.combine(KEYS, Arbitraries.just(Unit.UNIT), side, side).as(Balancing::bin));
  }

  private static boolean isValid(BalancedMap<Integer, Unit> map, int low, int high) {
    return !(map instanceof Bin<Integer, Unit> bin)
        || (low < bin.key()
            && bin.key() < high
            && !outweighs(bin.left(), bin.right())
            && !outweighs(bin.right(), bin.left())
            && isValid(bin.left(), low, bin.key())
            && isValid(bin.right(), bin.key(), high));
  }
}
