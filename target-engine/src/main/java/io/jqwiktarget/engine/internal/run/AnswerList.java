package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.search.DefaultSearch;
import io.jqwiktarget.engine.internal.search.Search;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answers that one call may get, smallest first, found as far as they are asked for. */
final class AnswerList {
  private static final int FIRST_BATCH = 32;
  private static final int RANDOM_CHOICES = 256;
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final RunContext context;

  private final List<Decoder> decoders = new ArrayList<>();
  private final List<long[]> values = new ArrayList<>();

  /** Null once all answers are known. */
  private @Nullable Goal open;

  AnswerList(RunContext context) {
    this.context = context;
  }

  /** Takes all values of a goal as the answers. False if it has none. */
  synchronized boolean takeAll(Goal goal) {
    open = goal;
    return has(0);
  }

  /** Takes the first value of a goal as the only answer. False if none is found soon. */
  synchronized boolean takeFirst(Goal goal) {
    find(goal, 1, PATIENCE);
    open = null;
    return has(0);
  }

  synchronized boolean has(int index) {
    // No solver is held between calls, so a further batch starts over, and is twice as long.
    if (index >= values.size() && open != null) {
      find(open, Math.max(FIRST_BATCH, 2 * index), null);
    }
    return index < values.size();
  }

  synchronized int pick(long seed) {
    int choices = has(RANDOM_CHOICES - 1) ? RANDOM_CHOICES : values.size();
    return Math.floorMod(seed, Math.max(1, choices));
  }

  synchronized @Nullable Object decode(int index, Decoding decoding) {
    return decoders.get(index).decode(0, values.get(index), decoding);
  }

  private void find(Goal goal, int wanted, @Nullable Duration limit) {
    try (SolverSession session = context.newSession(limit)) {
      Search search = DefaultSearch.brief(goal, session);
      Decoder decoder = null;
      for (int index = 0; index < wanted; index++) {
        if (!search.advance()) {
          open = null;
          return;
        } else if (index == values.size()) {
          decoder = Decoder.of(search.skeleton(), decoder);
          decoders.add(decoder);
          values.add(search.values().clone());
        }
      }
    } catch (SolverSession.OutOfTime e) {
      open = null;
    }
  }
}
