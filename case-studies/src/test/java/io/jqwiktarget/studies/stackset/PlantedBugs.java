package io.jqwiktarget.studies.stackset;

import java.util.ArrayList;
import java.util.List;

/** Copies of the stack set's operations, each with one slip. */
final class PlantedBugs {
  private PlantedBugs() {}

  /** Looks for the window on the current workspace only. */
  static <W, R> StackSet<W, R> insertUpChecksOneWorkspace(StackSet<W, R> s, W window) {
    if (s.index().contains(window)) {
      return s;
    }
    Screen<W> screen = s.current().showing(s.current().workspace().with(window));
    return new StackSet<>(screen, s.visible(), s.hidden(), s.floating());
  }

  /** Leaves the window among the floating ones. */
  static <W, R> StackSet<W, R> deleteForgetsToSink(StackSet<W, R> s, W window) {
    return s.mapWorkspaces(workspace -> workspace.without(window));
  }

  /** Always gives up the first of the other screens, which is right while there are two in all. */
  static <W, R> StackSet<W, R> viewAssumesTwoScreens(StackSet<W, R> s, int tag) {
    for (Screen<W> screen : s.visible()) {
      if (screen.workspace().tag() == tag) {
        List<Screen<W>> others = new ArrayList<>(s.visible());
        others.set(0, s.current());
        return new StackSet<>(screen, others, s.hidden(), s.floating());
      }
    }
    return s.greedyView(tag);
  }
}
