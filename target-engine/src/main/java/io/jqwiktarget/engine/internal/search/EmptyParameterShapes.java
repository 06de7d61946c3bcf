package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.walk.ShapeSolutions;
import io.jqwiktarget.engine.internal.walk.WalkContext;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Remembers the shapes of single parameters that have no value whatever the others are, so that
 * they are not unfolded again beside every shape of those others.
 */
final class EmptyParameterShapes {
  private static final int MAX_REMEMBERED = 50_000;
  private static final long NANOS_PER_PART = 200_000_000;

  private final Goal goal;
  private final SolverSession session;
  private final WalkContext walks;
  private final Map<IntBuffer, Boolean> barren = new HashMap<>();
  private boolean anyBarren;

  EmptyParameterShapes(Goal goal, SolverSession session, WalkContext walks) {
    this.goal = goal;
    this.session = session;
    this.walks = walks;
  }

  /** How much of a shape is known to doom every shape that starts with it, or 0 if none is. */
  int doomedPrefix(Skeleton skeleton) {
    for (int root = 0; anyBarren && root < goal.roots().size(); root++) {
      if (barren.getOrDefault(key(skeleton, root), false)) {
        return skeleton.end(root);
      }
    }
    return 0;
  }

  /** Looks for the parameter to blame for a shape that had no value. */
  void blame(Skeleton skeleton) {
    for (int root = 0; root < goal.roots().size(); root++) {
      int[] part = part(skeleton, root);
      if (part.length > 0
          && part.length < skeleton.shape().length
          && !barren.containsKey(key(skeleton, root))) {
        Skeleton alone = new Skeleton(goal.only(root), part);
        ShapeSolutions family =
            new ShapeSolutions(
                SearchLimits.withStackFor(alone.nesting(), alone::constrainLoosely), walks);
        boolean none = Boolean.FALSE.equals(session.attempt(NANOS_PER_PART, family::next));
        if (barren.size() == MAX_REMEMBERED) {
          barren.clear();
        }
        barren.put(key(skeleton, root), none);
        anyBarren |= none;
      }
    }
  }

  private static int[] part(Skeleton skeleton, int root) {
    return Arrays.copyOfRange(
        skeleton.shape(), root == 0 ? 0 : skeleton.end(root - 1), skeleton.end(root));
  }

  private static IntBuffer key(Skeleton skeleton, int root) {
    int[] part = part(skeleton, root);
    return IntBuffer.allocate(part.length + 1).put(root).put(part).flip();
  }
}
