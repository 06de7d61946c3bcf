package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The measures and aliases under way, which tells when one of them goes round a cycle. */
final class OpenCalls {
  /** With other arguments each time it may yet end, as one that counts down does. */
  private static final int MAX_LAPS = 16;

  @SuppressWarnings("ArrayRecordComponent") // Its own equals is never used.
  private record Call(Object definition, Object[] arguments) {}

  private final List<Call> calls = new ArrayList<>();

  /** False, and nothing is opened, if this very call is open already and so would never end. */
  boolean enter(Object definition, Object[] arguments) {
    int laps = 0;
    for (int i = 0;
        arguments.length > 0 && LazyValues.isObject(arguments[0]) && i < calls.size();
        i++) {
      Call open = calls.get(i);
      if (open.definition() == definition && open.arguments()[0] == arguments[0]) {
        if (Arrays.equals(open.arguments(), arguments)) {
          return false;
        } else if (++laps == MAX_LAPS) {
          throw new Undecided(definition + " goes round a cycle with ever new arguments");
        }
      }
    }
    calls.add(new Call(definition, arguments));
    return true;
  }

  void leave() {
    calls.remove(calls.size() - 1);
  }

  /** Forgets an evaluation that ended early. */
  void clear() {
    calls.clear();
  }
}
