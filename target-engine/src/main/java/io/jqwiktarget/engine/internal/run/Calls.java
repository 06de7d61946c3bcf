package io.jqwiktarget.engine.internal.run;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The calls that a try has made of generated functions, each with the answer that it got. Read as
 * an odometer, they lead through every combination of answers: a later try repeats the calls up to
 * the one whose answer changed, and whatever it calls after that starts at its first answer.
 */
final class Calls {
  /** One call of one function, shown as {@code arguments}, and which of its answers it gets. */
  record Call(List<Object> function, String arguments, AnswerList answers, int choice) {}

  private final Map<List<Object>, Call> made = new LinkedHashMap<>();
  private final boolean random;
  private @Nullable AssertionError broken;

  /** With {@code random}, each call gets one answer that the tuple's seed picks. */
  Calls(boolean random) {
    this.random = random;
  }

  boolean isRandom() {
    return random;
  }

  synchronized Call lookUp(List<Object> key, Supplier<Call> first) {
    Call call = made.get(key);
    if (call == null) {
      call = first.get();
      made.put(key, call);
    }
    return call;
  }

  /** A number that tells a call from others in the same way on every run. */
  synchronized long salt(List<Object> key) {
    Call call = made.get(key);
    return call == null ? 0 : call.arguments().hashCode();
  }

  synchronized Map<List<Object>, Call> of(List<Object> function) {
    Map<List<Object>, Call> its = new LinkedHashMap<>(made);
    its.values().removeIf(call -> !call.function().equals(function));
    return its;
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
    List<List<Object>> keys = new ArrayList<>(made.keySet());
    for (int i = keys.size() - 1; i >= 0; i--) {
      Call call = made.remove(keys.get(i));
      if (call != null && !random && call.answers().has(call.choice() + 1)) {
        made.put(
            keys.get(i),
            new Call(call.function(), call.arguments(), call.answers(), call.choice() + 1));
        return true;
      }
    }
    return false;
  }

  synchronized Calls copy() {
    Calls copy = new Calls(random);
    copy.made.putAll(made);
    copy.broken = broken;
    return copy;
  }
}
