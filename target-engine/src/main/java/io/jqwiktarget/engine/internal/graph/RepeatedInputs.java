package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Goes through the inputs of a source again and again. If they are few, it searches only once. */
final class RepeatedInputs implements AutoCloseable {
  private static final int MAX_KEPT = 10_000;

  private final InputSource source;
  private final SolverSession session;
  private final @Nullable Duration timeLimit;
  private final List<Input> kept = new ArrayList<>();
  private @Nullable Cursor cursor;
  private boolean allKept;
  private long position;

  /** The time limit is that of the session. */
  RepeatedInputs(InputSource source, SolverSession session, @Nullable Duration timeLimit) {
    this.source = source;
    this.session = session;
    this.timeLimit = timeLimit;
  }

  /** Starts again. Null if there is no input. */
  @Nullable Input first() {
    close();
    position = 0;
    cursor =
        allKept
            ? null
            : source.list(
                Shard.WHOLE, timeLimit == null ? null : timeLimit.minusNanos(session.elapsed()));
    return next();
  }

  /** Null at the end. */
  @Nullable Input next() {
    if (cursor == null) {
      return position < kept.size() ? kept.get((int) position++).keep() : null;
    } else if (!cursor.advance()) {
      if (!cursor.isFinished()) {
        throw new SolverSession.OutOfTime();
      }
      allKept = position == kept.size();
      return null;
    }
    if (position++ == kept.size() && kept.size() < MAX_KEPT) {
      kept.add(cursor.current().keep());
    }
    return cursor.current();
  }

  @Override
  public void close() {
    if (cursor != null) {
      cursor.close();
    }
  }
}
