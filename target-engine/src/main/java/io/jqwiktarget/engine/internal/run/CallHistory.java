package io.jqwiktarget.engine.internal.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a try has made of generated functions, each with the answer that it got. Read as
 * an odometer, they lead through every combination of answers: a later try repeats the calls up to
 * the one whose answer changed, and whatever it calls after that starts at its first answer.
 */
final class CallHistory {
  /** One call of one function, and which of its answers it gets. A void function has none. */
  record Call(
      List<Object> function, List<Object> arguments, @Nullable AnswerList answers, int choice) {}

  private final List<Call> made = new ArrayList<>();
  private final Map<List<Object>, Integer> positions = new HashMap<>();
  private final boolean random;
  private @Nullable AssertionError broken;

  /** With {@code random}, each call gets one answer that the tuple's seed picks. */
  CallHistory(boolean random) {
    this.random = random;
  }

  boolean isRandom() {
    return random;
  }

  synchronized Call lookUp(List<Object> function, List<Object> arguments, Supplier<Call> first) {
    List<Object> key = List.of(function, arguments);
    Integer position = positions.get(key);
    if (position == null) {
      position = made.size();
      made.add(first.get());
      positions.put(key, position);
    }
    return made.get(position);
  }

  synchronized List<Call> of(List<Object> function) {
    return made.stream().filter(call -> call.function().equals(function)).toList();
  }

  synchronized AssertionError breakPrecondition(String message) {
    AssertionError error = new AssertionError(message);
    broken = broken == null ? error : broken;
    return error;
  }

  synchronized @Nullable AssertionError brokenPrecondition() {
    return broken;
  }

  synchronized boolean next() {
    broken = null;
    for (int i = made.size() - 1; i >= 0; i--) {
      Call call = made.get(i);
      AnswerList answers = call.answers();
      if (!random && answers != null && answers.has(call.choice() + 1)) {
        made.set(i, new Call(call.function(), call.arguments(), answers, call.choice() + 1));
        return true;
      }
      made.remove(i);
      positions.remove(List.<Object>of(call.function(), call.arguments()));
    }
    return false;
  }

  synchronized CallHistory copy() {
    CallHistory copy = new CallHistory(random);
    copy.made.addAll(made);
    copy.positions.putAll(positions);
    copy.broken = broken;
    return copy;
  }
}
