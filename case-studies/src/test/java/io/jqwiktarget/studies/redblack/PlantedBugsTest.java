package io.jqwiktarget.studies.redblack;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.PlantedBug;
import org.junit.jupiter.api.Test;

/** The signatures catch each of the {@link PlantedBugs}, in one scope for all. */
class PlantedBugsTest {
  private static final Api API =
      RedBlackTreeApiTest.api(Bounds.DEFAULT.withSize(9).withWindow(0, 8));

  static final PlantedBug INNER_CASE =
      new PlantedBug(API.method("add").against(PlantedBugs.class, "addMissesTheInnerCase"), 2);

  static final PlantedBug NO_REPAINT =
      new PlantedBug(
          API.method("deleteMin").against(PlantedBugs.class, "deleteMinForgetsToRepaint"), 5);

  static final PlantedBug CROSSED =
      new PlantedBug(API.method("add").against(PlantedBugs.class, "addCrossesSubtrees"), 6);

  @Test
  void aMissingRotationIsCaught() {
    INNER_CASE.assertCaught(PlantedBugsTest::nodes);
  }

  @Test
  void aMissingRepaintIsCaught() {
    NO_REPAINT.assertCaught(PlantedBugsTest::nodes);
  }

  @Test
  void crossedSubtreesAreCaught() {
    CROSSED.assertCaught(PlantedBugsTest::nodes);
  }

  private static int nodes(Object argument) {
    return argument instanceof RedBlackTree<?> tree ? tree.size() : 0;
  }
}
