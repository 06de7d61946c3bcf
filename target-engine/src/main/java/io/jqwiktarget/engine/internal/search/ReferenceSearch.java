package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.shape.SizeBounds;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.solver.Encoding;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.term.Logic;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The paper's loop, size by size: query, decode and refute, with one model for each value. */
public final class ReferenceSearch implements Search {
  private static final int MAX_PARTS = 20_000;

  private record Round(Unfolding unfolding, Solver solver) {}

  private final Goal goal;
  private final SolverSession session;
  private final int maxSize;
  private final Share share = new Share(Integer.MAX_VALUE);
  private @Nullable Decoder decoder;
  private @Nullable Round round;
  private @Nullable Skeleton skeleton;
  private long[] values = {};
  private int size;
  private long shapes;
  private long unfolding;

  public ReferenceSearch(Goal goal, SolverSession session) {
    this.goal = goal;
    this.session = session;
    maxSize = SizeBounds.byScope(goal);
  }

  @Override
  public void keepShare(int index, int count) {
    share.keep(index, count);
  }

  @Override
  public long part() {
    return share.part();
  }

  @Override
  public @Nullable Object build(int root, Decoding decoding) {
    Decoder present = Decoder.of(skeleton(), decoder);
    decoder = present;
    return present.decodeNext(root, values, decoding);
  }

  @Override
  public boolean advance() {
    while (nextModel()) {
      if (share.takeSingle()) {
        return true;
      }
    }
    return false;
  }

  private boolean nextModel() {
    for (; size <= maxSize; size++) {
      Round now = round == null ? query() : round;
      round = now;
      if (session.decide(now.solver())) {
        session.countModel();
        DecodedModel reading = new DecodedModel(now.unfolding(), now.solver(), true);
        if (skeleton == null || !Arrays.equals(skeleton.shape(), reading.shape())) {
          skeleton = new Skeleton(goal, reading.shape());
          shapes++;
        }
        values = reading.values();
        now.solver().add(reading.refutation());
        return true;
      }
      now.solver().close();
      round = null;
    }
    return false;
  }

  @Override
  public Skeleton skeleton() {
    return Objects.requireNonNull(skeleton);
  }

  @Override
  public long[] values() {
    return values;
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public long shapes() {
    return shapes;
  }

  @Override
  public long unfolding() {
    return unfolding;
  }

  private Round query() {
    SearchLimits.checkSize(size);
    Solver solver = session.newSolver(Encoding.EXACT);
    long before = session.elapsed();
    Unfolding all = Unfolding.of(goal, size, MAX_PARTS);
    all.addTo(solver);
    solver.add(Logic.equal(all.size, size));
    unfolding += session.elapsed() - before;
    session.show(solver, "the inputs of size " + size);
    return new Round(all, solver);
  }
}
