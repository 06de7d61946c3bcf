package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.check.RuleThread;
import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.CandidatePrinter;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.BitSet;
import java.util.Collection;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Calls Java rules on candidates. A rule's answer holds for every graph that agrees with the
 * choices made by the time it returns, since it has looked at nothing else. One thread at a time
 * may use a watcher.
 */
public final class RuleWatcher {
  /** Far more than a rule needs on a graph of a size that can be listed. */
  private static final int MAX_STEPS = 2_000_000;

  private final NumberTokens tokens = new NumberTokens(this);
  private final WatchingLoader loader;
  private final ValueCopier copier;
  private final StandIns standIns;
  private final IdentityHashMap<Method, Method> copies = new IdentityHashMap<>();
  private final BitSet loadedStatics = new BitSet();
  private @Nullable Candidate candidate;
  private @Nullable Method rule;
  private @Nullable Thread thread;
  private long calls;
  private int steps;
  private boolean timed;
  private @Nullable VirtualMachineError exhausted;

  /** Why the call is over, whatever the rule does with the exception. */
  private @Nullable RuntimeException stopped;

  /** The classes are those of all objects that a candidate may have. */
  public RuleWatcher(Collection<Class<?>> graphClasses) {
    loader = new WatchingLoader(this, graphClasses);
    copier = new ValueCopier(this, loader);
    standIns = new StandIns(this, loader, copier);
  }

  /**
   * Calls a rule.
   *
   * @param operands the receiver, if any, and the arguments: each a vertex or a real Java value
   * @return a vertex, a real scalar or string, a list of those for any collection, or null
   * @throws Rejection if it throws
   * @throws Undecided if it cannot be watched
   */
  public @Nullable Object call(Candidate on, Method real, @Nullable Object[] operands) {
    if (!timed) {
      try {
        return watch(on, real, operands);
      } catch (Undecided e) {
        if (!timed) {
          throw e;
        }
      }
    }
    return RuleThread.<@Nullable Object>call(
        () -> {
          RuleThread.entering(this::overdue);
          try {
            return watch(on, real, operands);
          } finally {
            RuleThread.leaving();
          }
        });
  }

  /**
   * Whether its calls go to the {@link RuleThread}, where a loop of them is then best run whole.
   */
  public boolean isTimed() {
    return timed;
  }

  /** Before code that may go on for ever without a {@link #step}, so that only a clock can tell. */
  public void beforeUncounted() {
    if (!timed) {
      timed = true;
      throw giveUp("it must be called again, against the clock");
    }
  }

  private @Nullable Object watch(Candidate on, Method real, @Nullable Object[] operands) {
    candidate = on;
    rule = real;
    thread = Thread.currentThread();
    stopped = null;
    exhausted = null;
    steps = 0;
    calls++;
    tokens.clear();
    Object result = null;
    try {
      copier.lasting.restore();
      result = original(invoke(real, operands));
    } catch (InvocationTargetException e) {
      stop(outcomeOf(e));
    } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
      stop(trouble(e));
    }
    if (exhausted != null) {
      throw outcomeOf(exhausted);
    } else if (stopped != null) {
      throw stopped;
    }
    return result;
  }

  public NumberTokens tokens() {
    return tokens;
  }

  public void step() {
    if (++steps > MAX_STEPS) {
      throw stopped != null ? stop(stopped) : stop(endless("did not return"));
    }
  }

  /** Where the value is only compared with some object, it need not be chosen in full. */
  public void read(StandIn owner, int field, @Nullable Object comparedWith) {
    requireOwnThread();
    try {
      if (comparedWith == null || !standIns.differs(owner, field, comparedWith)) {
        standIns.fill(owner, field, calls);
      }
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw stop(trouble(e));
    }
  }

  /** Gives a static field of a copy the value of the real one, before it is first used. */
  public void loadStatic(int number) {
    if (!loadedStatics.get(number)) {
      requireOwnThread();
      try {
        Field real = loader.staticField(number);
        real.setAccessible(true);
        Field copy = loader.copyOf(real);
        copier.set(copy, null, copier.copy(real.get(null)));
        if (!Modifier.isFinal(real.getModifiers())) {
          copier.lasting.addField(copy, null);
        }
        loadedStatics.set(number);
      } catch (ReflectiveOperationException | RuntimeException e) {
        throw stop(trouble(e));
      }
    }
  }

  /** Takes the value of a constant that the copy of an enum or an interface made for itself. */
  public void readConstant(@Nullable Object value) {
    requireOwnThread();
    try {
      copier.lasting.add(value);
    } catch (ReflectiveOperationException | RuntimeException e) {
      throw stop(trouble(e));
    }
  }

  /** The rule has caught something. It must not get over what is the watcher's doing. */
  public void caught(Throwable thrown) {
    if (thrown instanceof VirtualMachineError error) {
      // There is no room here to put it into words.
      exhausted = error;
      throw error;
    }
    RuntimeException outcome = outcomeOf(thrown);
    if (stopped != null || outcome != Rejection.INSTANCE) {
      throw stop(outcome);
    }
    step();
  }

  public RuntimeException giveUp(String reason) {
    return stop(new Undecided(reason));
  }

  public RuntimeException refuse(String unsteady) {
    return stop(
        new TargetException(
            ("The rule %s uses %s, so it could accept a graph at one time and reject it at"
                    + " another. Make it depend on its arguments alone.")
                .formatted(ruleName(), unsteady)));
  }

  /** Ends the call. The first reason counts. */
  RuntimeException stop(RuntimeException reason) {
    steps = MAX_STEPS;
    stopped = stopped == null ? reason : stopped;
    return stopped;
  }

  void requireOwnThread() {
    if (Thread.currentThread() != thread) {
      throw giveUp("it uses other threads");
    }
  }

  Candidate candidate() {
    return Objects.requireNonNull(candidate);
  }

  private @Nullable Object invoke(Method real, @Nullable Object[] operands)
      throws ReflectiveOperationException {
    Method copy = copies.get(real);
    if (copy == null) {
      copy = loader.copyOf(real);
      copies.put(real, copy);
    }
    int receivers = Modifier.isStatic(real.getModifiers()) ? 0 : 1;
    @Nullable Object[] arguments = new Object[operands.length - receivers];
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = operand(operands[receivers + i]);
    }
    if (receivers == 1 && operands[0] == null) {
      throw Rejection.INSTANCE;
    }
    return copy.invoke(receivers == 0 ? null : operand(operands[0]), arguments);
  }

  private @Nullable Object operand(@Nullable Object operand) throws ReflectiveOperationException {
    return operand instanceof Vertex vertex ? standIns.of(vertex) : copier.copyFresh(operand);
  }

  private @Nullable Object original(@Nullable Object result) throws ReflectiveOperationException {
    if (result == null || ValueCopier.isScalar(result)) {
      return result;
    } else if (result instanceof Enum<?> constant) {
      return loader.original(constant.getDeclaringClass().getName())
          .getEnumConstants()[constant.ordinal()];
    }
    Vertex vertex = standIns.vertexOf(result);
    if (vertex != null) {
      return vertex;
    }
    if (result instanceof Collection<?> items
        && Types.isJdk(items.getClass())
        && items.stream().allMatch(ValueCopier::isScalar)) {
      return List.copyOf(items);
    }
    throw new Undecided("it returns a " + result.getClass().getSimpleName());
  }

  private RuntimeException outcomeOf(Throwable thrown) {
    for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
      if (cause instanceof StackOverflowError) {
        return endless("overflowed the stack");
      } else if (cause instanceof VirtualMachineError) {
        return endless("ran out of memory");
      } else if (cause instanceof LinkageError
          || cause instanceof ClassCastException
          || cause instanceof ArrayStoreException) {
        // These may come of the copying, where the real classes would go on.
        return trouble(cause);
      }
    }
    return Rejection.INSTANCE;
  }

  /** What went wrong outside the rule's own code. */
  private static RuntimeException trouble(Throwable cause) {
    return cause instanceof Rejection || cause instanceof Undecided
        ? (RuntimeException) cause
        : new Undecided("a copy of its classes met " + cause);
  }

  private TargetException endless(String fate) {
    return new TargetException(
        ("The rule %s %s on this graph, in which ? is a field that it had not read:\n%s\n"
                + "Under @Scope(objects), any pointer may lead back to an object that was passed."
                + " Have the rule remember the objects that it has visited, and reject a cycle"
                + " before it does anything else.")
            .formatted(ruleName(), fate, CandidatePrinter.show(candidate())));
  }

  private TargetException overdue(long seconds) {
    return new TargetException(
        ("The rule %s has not returned after %d s on this graph, in which ? is a field that it had"
                + " not read:\n%s\nMend its loop, or allow more time with -D%s.")
            .formatted(
                ruleName(), seconds, CandidatePrinter.show(candidate()), RuleThread.SECONDS));
  }

  private String ruleName() {
    Method method = Objects.requireNonNull(rule);
    return method.getDeclaringClass().getSimpleName() + "." + method.getName();
  }
}
