package io.jqwiktarget.studies.map;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.PlantedBug;
import org.junit.jupiter.api.Test;

/** The signatures catch each of the {@link PlantedBugs}, in one scope for all. */
class PlantedBugsTest {
  private static final Api API =
      BalancedMapApiTest.api(Unit.class, Bounds.DEFAULT.withSize(9).withWindow(0, 8));

  static final PlantedBug NO_REBALANCE =
      new PlantedBug(API.method("delete").against(PlantedBugs.class, "deleteSkipsARebalance"), 4);

  static final PlantedBug ONE_ROTATION =
      new PlantedBug(API.method("union").against(PlantedBugs.class, "unionRotatesOnlyOnce"), 6);

  static final PlantedBug OFF_BY_ONE =
      new PlantedBug(API.method("deleteMin").against(PlantedBugs.class, "deleteMinIsOffByOne"), 7);

  @Test
  void aMissingRebalanceIsCaught() {
    NO_REBALANCE.assertCaught(PlantedBugsTest::entries);
  }

  @Test
  void tooFewRotationsAreCaught() {
    ONE_ROTATION.assertCaught(PlantedBugsTest::entries);
  }

  @Test
  void theWrongKindOfRotationIsCaught() {
    OFF_BY_ONE.assertCaught(PlantedBugsTest::entries);
  }

  private static int entries(Object argument) {
    return argument instanceof BalancedMap<?, ?> map ? map.size() : 0;
  }
}
