package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Counts the shapes of each size, however many they are, and draws them evenly. */
public final class ShapeCensus {
  private final TreeAutomaton automaton;
  private final ShapeTable table;
  private final Map<Integer, ShapeClass> bySize = new HashMap<>();
  private final Map<ShapeClass, Double> counts = new HashMap<>();

  public ShapeCensus(Goal goal, SolverSession session) {
    automaton = new TreeAutomaton(goal, Detail.SHAPES, true, session);
    table = new ShapeTable(automaton, session, MaxSizes.HUGE);
  }

  /** Some of them may have no value. Ask for the sizes in ascending order. */
  public double count(int size) {
    return count(ofSize(size));
  }

  /** One of the shapes of a size that has any, each as likely as another. */
  public int[] draw(int size, SplittableRandom random) {
    IntStream.Builder choices = IntStream.builder();
    Deque<ShapeClass> pending = new ArrayDeque<>(List.of(ofSize(size)));
    while (!pending.isEmpty()) {
      Production production = pick(pending.pop(), random);
      IntStream.of(production.choices()).forEach(choices);
      for (int i = production.parts().length - 1; i >= 0; i--) {
        pending.push(production.parts()[i]);
      }
    }
    return choices.build().toArray();
  }

  private ShapeClass ofSize(int size) {
    return bySize.computeIfAbsent(size, key -> ShapeSpace.ofGoal(automaton, table, size));
  }

  private Production pick(ShapeClass from, SplittableRandom random) {
    double point = random.nextDouble() * count(from);
    for (Production production : from.productions) {
      point -= count(production);
      if (point < 0) {
        return production;
      }
    }
    return from.productions.get(0);
  }

  private double count(ShapeClass all) {
    if (all.count() < ShapeClass.COUNTLESS) {
      return (double) all.count();
    }
    Double known = counts.get(all);
    if (known == null) {
      known = all.productions.stream().mapToDouble(this::count).sum();
      counts.put(all, known);
    }
    return known;
  }

  private double count(Production production) {
    double product = 1;
    for (ShapeClass part : production.parts()) {
      product *= count(part);
    }
    return product;
  }
}
