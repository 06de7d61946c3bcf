package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.shape.ShapeIterator;
import io.jqwiktarget.engine.internal.shape.ShapeSpace;
import io.jqwiktarget.engine.internal.shape.SizeBounds;
import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.ShortcutBudget;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Spares a search the shapes and sizes that have no value. The table knows only what shape decides,
 * so once such shapes have wasted some time, this looks for a proof that the larger sizes are
 * empty, and asks Z3 which shapes of the present size are not.
 */
final class EmptyShapeSkipper {
  private static final long MILLISECOND = 1_000_000;

  /** The time wasted before the first proof. Empty sizes are usual before the first value. */
  private static final long PATIENCE = 100 * MILLISECOND;

  private static final long PATIENCE_AFTER_A_VALUE = 5 * MILLISECOND;
  private static final long FIRST_SLICE = 25 * MILLISECOND;
  private static final int MAX_PARTS = 3_000;
  private static final int MAX_DEPTH = 100;

  private record Proof(ShortcutBudget allowance, Supplier<Integer> maxSize) {}

  private final Goal goal;
  private final SolverSession session;
  private final List<Proof> proofs = new ArrayList<>();
  private final ShortcutBudget forShapes;
  private int maxSize;
  private int solvedSize = -1;
  private boolean unfolds = true;
  private boolean hasValue;

  EmptyShapeSkipper(Goal goal, ShapeSpace space, SolverSession session) {
    this.goal = goal;
    this.session = session;
    SizeBounds bounds = new SizeBounds(goal, space, session);
    maxSize = bounds.byCounting();
    forShapes = new ShortcutBudget(session, 200 * MILLISECOND, 200 * MILLISECOND);
    if (goal.roots().stream()
        .flatMap(root -> root.within().stream())
        .allMatch(site -> Math.max(site.bounds().depth(), site.maxLength()) <= MAX_DEPTH)) {
      proofs.add(new Proof(new ShortcutBudget(session, PATIENCE, FIRST_SLICE), bounds::byWindows));
      proofs.add(new Proof(new ShortcutBudget(session, PATIENCE, FIRST_SLICE), bounds::byMeasures));
    }
  }

  /** No value is larger. */
  int maxSize() {
    return maxSize;
  }

  void sizeHasValues() {
    if (!hasValue) {
      hasValue = true;
      proofs.forEach(proof -> proof.allowance().waste(PATIENCE - PATIENCE_AFTER_A_VALUE));
    }
  }

  void noneIsLargerThan(int size) {
    maxSize = Math.min(maxSize, size);
  }

  /** Notes time spent in vain, which a proof that the larger sizes are empty might have saved. */
  void timeIsWasted(int size, long nanos) {
    for (Proof proof : List.copyOf(proofs)) {
      // Size zero pays for loading Z3 and the classes, which is no sign of empty sizes.
      if (0 < size && size < maxSize && proof.allowance().waste(nanos)) {
        prove(proof);
      }
    }
  }

  /** Runs every proof that is left, as the search is about to give up at a limit. */
  void proveWhatIsLeft() {
    List.copyOf(proofs).forEach(this::prove);
  }

  /** Notes time spent in vain on one shape. */
  void shapeIsEmpty(int size, ShapeIterator shapes, long nanos) {
    timeIsWasted(size, nanos);
    if (unfolds && solvedSize < size && size <= maxSize && forShapes.waste(nanos / 2)) {
      long before = session.elapsed();
      try {
        List<int[]> fertile = forShapes.spend(() -> solveShapes(size));
        if (fertile != null) {
          solvedSize = size;
          shapes.keepOnly(fertile);
          forShapes.forgive();
        }
      } catch (TargetException pastLimit) {
        unfolds = false;
      }
      timeIsWasted(size, session.elapsed() - before);
    }
  }

  private void prove(Proof proof) {
    try {
      Integer proved = proof.allowance().spend(proof.maxSize());
      if (proved != null) {
        maxSize = Math.min(maxSize, proved);
        proofs.remove(proof);
      }
    } catch (TargetException pastLimit) {
      proofs.remove(proof);
    }
  }

  private List<int[]> solveShapes(int size) {
    Unfolding unfolding = Unfolding.loosely(goal, size, MAX_PARTS);
    session.reserveFor(unfolding.query.work());
    try (Solver solver = session.newSolver(Encoding.PROPOSITIONAL)) {
      unfolding.addTo(solver);
      List<int[]> fertile = new ArrayList<>();
      if (size < maxSize && unfolding.isWhole()) {
        solver.add(Logic.lessOrEqual(IntegerTerms.of(size), unfolding.size));
        if (!session.tryToDecide(solver)) {
          maxSize = size - 1;
          return fertile;
        }
      }
      solver.add(Logic.equal(unfolding.size, size));
      session.show(solver, "the shapes of size " + size + " that have a value");
      while (session.tryToDecide(solver)) {
        session.countModel();
        DecodedModel reading = new DecodedModel(unfolding, solver, false);
        fertile.add(reading.shape());
        solver.add(reading.refutation());
      }
      return fertile;
    }
  }
}
