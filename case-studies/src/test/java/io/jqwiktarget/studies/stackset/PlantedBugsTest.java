package io.jqwiktarget.studies.stackset;

import io.jqwiktarget.engine.Api;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.studies.PlantedBug;
import org.junit.jupiter.api.Test;

/** The signatures catch each of the {@link PlantedBugs}, in one scope for all. */
class PlantedBugsTest {
  private static final Api API =
      StackSetApiTest.api(StackSet.class, Bounds.DEFAULT.withSize(3).withWindow(0, 2));

  static final PlantedBug ONE_WORKSPACE =
      new PlantedBug(
          API.method("insertUp").against(PlantedBugs.class, "insertUpChecksOneWorkspace"), 1);

  static final PlantedBug NO_SINK =
      new PlantedBug(API.method("delete").against(PlantedBugs.class, "deleteForgetsToSink"), 1);

  static final PlantedBug TWO_SCREENS =
      new PlantedBug(API.method("view").against(PlantedBugs.class, "viewAssumesTwoScreens"), 2);

  @Test
  void aDuplicateWindowIsCaught() {
    ONE_WORKSPACE.assertCaught(PlantedBugsTest::elements);
  }

  @Test
  void aStrayFloatingWindowIsCaught() {
    NO_SINK.assertCaught(PlantedBugsTest::elements);
  }

  @Test
  void aLostScreenIsCaught() {
    TWO_SCREENS.assertCaught(PlantedBugsTest::elements);
  }

  /** What the lists and the map hold in all. A stack's focus is in none of them. */
  private static int elements(Object argument) {
    if (!(argument instanceof StackSet<?, ?> s)) {
      return 0;
    }
    int unfocused =
        s.workspaces().stream().mapToInt(it -> Math.max(0, it.windows().size() - 1)).sum();
    return s.visible().size() + s.hidden().size() + s.floating().size() + unfocused;
  }
}
