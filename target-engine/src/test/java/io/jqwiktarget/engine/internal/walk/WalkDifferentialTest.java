package io.jqwiktarget.engine.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.solver.Sessions;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.walk.diagram.DiagramCompiler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/**
 * Random constraints against plain Java and brute force, with diagrams from the start, from part of
 * the way, and with too little memory for them. For a longer hunt, set {@code differential.cases}
 * and {@code differential.seed}.
 */
class WalkDifferentialTest {
  private static final int CASES = 3 * Integer.getInteger("differential.cases", 200);
  private static final long SEED = Long.getLong("differential.seed", 0);
  private static final int MAX_FOR_SHORTCUTS = 20;

  private final SolverSession session = Sessions.open();
  private final SolverSession eager = Sessions.open(Sessions.EAGER);

  /** They last from case to case, as a search's does from shape to shape. */
  private final WalkContext roomy = new WalkContext(session, new DiagramCompiler(), 1L << 50);

  private final WalkContext cramped = new WalkContext(session, new DiagramCompiler(12_000));

  @AfterEach
  void close() {
    session.close();
    eager.close();
  }

  @Test
  void walksCountsCutsAndDrawsWhatBruteForceFinds() {
    int telling = 0;
    for (long seed = SEED; seed < SEED + CASES; seed++) {
      try {
        telling += compare(seed) > 1 ? 1 : 0;
      } catch (AssertionError | RuntimeException e) {
        throw new AssertionError("seed " + seed + ": " + e, e);
      }
    }
    assertThat(telling).as("queries with several solutions").isGreaterThan(CASES / 3);
  }

  private int compare(long seed) {
    RandomConstraints constraints =
        new RandomConstraints(new Random(new SplittableRandom(seed).nextLong()));
    Query query = constraints.query;
    List<String> expected = constraints.solutions();
    List<String> order = walk(new ShapeSolutions(query, roomy));
    assertThat(constraints.isWide() ? order.stream().sorted().toList() : order)
        .isEqualTo(constraints.isWide() ? expected.stream().sorted().toList() : expected);
    int wanted = 1 << (seed % 7);
    List<List<String>> parts = parts(new ShapeSolutions(query, roomy), wanted, true);
    assertThat(parts.stream().flatMap(List::stream).toList()).isEqualTo(order);
    List<Supplier<WalkContext>> contexts =
        List.of(
            () -> roomy, () -> cramped, () -> new WalkContext(session, new DiagramCompiler(), 0));
    for (Supplier<WalkContext> context : contexts) {
      assertThat(parts(new ShapeSolutions(query, context.get()), wanted, true)).isEqualTo(parts);
      assertThat(parts(new ShapeSolutions(query, context.get()), wanted, false))
          .isEqualTo(parts.stream().map(part -> part.subList(0, 1)).toList());
      assertThat(new ShapeSolutions(query, context.get()).count()).isEqualTo(order.size());
    }
    String drawn = draw(new ShapeSolutions(query, roomy), seed);
    assertThat(order.isEmpty() ? drawn.isEmpty() : order.contains(drawn)).as(drawn).isTrue();
    assertThat(draw(new ShapeSolutions(query, new WalkContext(session)), seed)).isEqualTo(drawn);
    if (order.size() <= MAX_FOR_SHORTCUTS && seed % 8 == 0) {
      WalkContext withSolver = new WalkContext(eager, new DiagramCompiler(), 0);
      assertThat(walk(new ShapeSolutions(query, withSolver))).isEqualTo(order);
    }
    return order.size();
  }

  private static List<String> walk(ShapeSolutions solutions) {
    List<String> found = new ArrayList<>();
    while (solutions.next()) {
      found.add(Arrays.toString(solutions.values()));
    }
    return found;
  }

  /** Each part whole, or only its first solution. */
  private static List<List<String>> parts(ShapeSolutions solutions, int wanted, boolean whole) {
    List<List<String>> parts = new ArrayList<>();
    solutions.cut(wanted);
    while (solutions.nextPart()) {
      List<String> part = new ArrayList<>();
      do {
        part.add(Arrays.toString(solutions.values()));
      } while (whole && solutions.nextInPart());
      parts.add(part);
    }
    return parts;
  }

  private static String draw(ShapeSolutions solutions, long seed) {
    return solutions.draw(seed, false) ? Arrays.toString(solutions.values()) : "";
  }
}
