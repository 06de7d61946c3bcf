package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;

/** Draws shapes near a wanted size. It is immutable once made. */
public final class RandomShapes {
  /** How large draws get, unless the goal's smallest value is large already. */
  private static final int USUAL_SIZE = 128;

  private final ShapeClass all;
  private final int maxSize;

  /** The goal's smallest value has the given size. */
  public RandomShapes(Goal goal, int minSize, SolverSession session) {
    int largest =
        Math.min(
            SizeBounds.byScope(goal),
            Math.max(USUAL_SIZE, Math.min(4 * minSize, minSize + 4 * USUAL_SIZE)));
    ShapeClass found = null;
    for (boolean first = true; found == null; first = false) {
      TreeAutomaton automaton = new TreeAutomaton(goal, Detail.SHAPES, first, session);
      ShapeTable table = new ShapeTable(automaton, session, largest);
      try {
        found = ShapeSpace.ofGoal(automaton, table, ShapeTable.ANY_SIZE);
      } catch (TargetException failure) {
        // Smaller draws are better than none.
        if (!table.isFull() || (largest <= minSize && !automaton.hasUnrolled())) {
          throw failure;
        }
        largest = Math.max(minSize, largest / 2);
      }
    }
    all = found;
    maxSize = Math.min(all.maxSize, largest);
  }

  public int maxSize() {
    return maxSize;
  }

  public int[] draw(int size, SplittableRandom random) {
    IntArrayList choices = new IntArrayList();
    draw(all, size, random, choices);
    return choices.toArray();
  }

  /** Adds a shape of a class, and gives its size. */
  private static int draw(
      ShapeClass from, int size, SplittableRandom random, IntArrayList choices) {
    Production production = nearest(from, size, random);
    choices.addAll(production.choices());
    int drawn = production.ownSize();
    long min = (long) production.minSize() - drawn;
    long max = 0;
    for (ShapeClass part : production.parts()) {
      max += part.maxSize;
    }
    for (ShapeClass part : production.parts()) {
      min -= part.minSize;
      max -= part.maxSize;
      long low = Math.min(part.maxSize, Math.max(part.minSize, size - drawn - max));
      long high = Math.max(low, Math.min(part.maxSize, size - drawn - min));
      drawn += draw(part, (int) random.nextLong(low, high + 1), random, choices);
    }
    return drawn;
  }

  /** Any of the productions whose sizes come nearest. */
  private static Production nearest(ShapeClass from, int size, SplittableRandom random) {
    int best = Integer.MAX_VALUE;
    int ties = 0;
    Production chosen = from.productions.get(0);
    for (Production production : from.productions) {
      int distance =
          Math.max(0, Math.max(production.minSize() - size, size - production.maxSize()));
      ties = distance < best ? 0 : ties;
      best = Math.min(best, distance);
      if (distance == best && random.nextInt(++ties) == 0) {
        chosen = production;
      }
    }
    return chosen;
  }
}
