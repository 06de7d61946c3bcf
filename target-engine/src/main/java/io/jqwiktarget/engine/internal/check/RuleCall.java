package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.BaseStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Calls one Java rule, and watches that it leaves its arguments alone and keeps to its answers. */
final class RuleCall implements ConcreteMeaning {
  /** So many first calls are made twice, and after those one in so many. */
  private static final int REPEATED = 32;

  /** The rounds of {@link #confirm}, which a clock that counts milliseconds tells apart. */
  private static final int ROUNDS = 4;

  /** A call with its outcome: a value, or an {@link Undefined}. */
  private record Question(List<Object> operands, Object outcome) {}

  private final JavaRule rule;
  private final String name;
  private final AtomicInteger calls = new AtomicInteger();

  /** The first calls, and as many recent ones. Threads may overwrite each other's. */
  private final @Nullable Question[] earlier = new Question[2 * REPEATED];

  RuleCall(JavaRule rule) {
    this.rule = rule;
    this.name = rule.span().text();
  }

  @Override
  public Object concrete(ValueOperands operands) {
    Object[] values = new Object[operands.count()];
    for (int i = 0; i < values.length; i++) {
      values[i] = operands.get(i);
      if (operands.occasion == Occasion.AFTER_CALL
          && !JavaArguments.isUnchanged(values[i], rule.sorts().get(i))) {
        values[i] = copy(values[i], ((Sort.Of) rule.sorts().get(i)).type());
      }
    }
    operands.lastUndecided = name;
    Object outcome = ask(values);
    int call = calls.getAndIncrement() & Integer.MAX_VALUE;
    if ((call < REPEATED || call % REPEATED == 0) && !areUsedUp(values)) {
      Question question = new Question(List.of(values), outcome);
      repeat(question);
      earlier[call < REPEATED ? call : REPEATED + call / REPEATED % REPEATED] = question;
    }
    if (outcome instanceof Undefined undefined) {
      throw undefined;
    }
    if (outcome instanceof JavaRule.Refusal refusal) {
      operands.lastUndecided = refusal.reason();
      return false;
    }
    if (!(outcome instanceof Boolean)) {
      operands.lastRuleWithValue = this;
    }
    return outcome;
  }

  /** The value of a new object that holds what one did before the call changed it. */
  private Object copy(Object value, JavaType type) {
    Object copy = Values.snapshot(Values.toJava(value, type), type);
    if (!Values.haveSameContent(copy, value)) {
      throw error(
          "needs "
              + Values.show(value, type)
              + " as it was before the call, but its constructor makes "
              + Values.show(copy, type)
              + " of that. Read its fields in the spec, or call a rule on the parameters alone, which is asked before the call.");
    }
    return copy;
  }

  private static boolean areUsedUp(Object[] values) {
    return Stream.of(values).anyMatch(one -> one instanceof BaseStream || one instanceof Iterator);
  }

  /** Whether the property may have changed an operand in a way that no snapshot shows. */
  private boolean seesMoreThanSpecs() {
    List<JavaType> types = new ArrayList<>();
    for (Sort sort : rule.sorts()) {
      if (sort instanceof Sort.Of of) {
        types.add(of.type());
      }
    }
    return TypesInUse.within(types).stream().anyMatch(RuleCall::hasUnseenState);
  }

  private static boolean hasUnseenState(JavaType type) {
    return type instanceof OpaqueType
        || (type instanceof DataType data
            && data.constructors().stream()
                .map(Constructor::plainClass)
                .anyMatch(plain -> plain != null && plain.hasOtherFields()));
  }

  /** Asks rules their earlier questions again, a little later each time. Always true. */
  static boolean confirm(List<RuleCall> rules) {
    // A validator is meant to follow its clock.
    List<RuleCall> steady =
        rules.stream()
            .filter(call -> call.rule.method() != null && !call.seesMoreThanSpecs())
            .toList();
    for (int round = 0; round < ROUNDS; round++) {
      for (RuleCall call : steady) {
        for (Question question : call.earlier) {
          if (question != null && call.areUnchanged(question.operands().toArray())) {
            call.repeat(question);
          }
        }
      }
      LockSupport.parkNanos(700_000);
    }
    return true;
  }

  boolean mayHang() {
    return rule.mayHang();
  }

  TargetException unsteady() {
    return error(
        "gave different answers for the same value, so no run could tell which inputs are valid. Make it depend on its arguments alone, and not on the time, on chance or on earlier calls.");
  }

  /** Skipping the candidate would lose an input that may well be valid. */
  TargetException unreadable(Undefined misfit) {
    return error(
        "gave a value that the spec cannot compute with: "
            + misfit.getMessage()
            + ". Test it in Java, as with x.signum() > 0, or state a larger scale for a decimal.");
  }

  /** An error that shows the rule, and goes on from "This Java rule". */
  private TargetException error(String fault) {
    return rule.span().error("This Java rule " + fault);
  }

  /** The operands of a call, in words that go on from a verb. */
  private String on(Object[] values) {
    StringJoiner shown = new StringJoiner(", ", " on ", "").setEmptyValue("");
    for (int i = 0; i < values.length; i++) {
      shown.add(Explanation.show(values[i], rule.sorts().get(i)));
    }
    return shown.toString();
  }

  private void repeat(Question question) {
    Object first = question.outcome();
    Object second = ask(question.operands().toArray());
    boolean sampled =
        rule.result() != null
            && TypesInUse.within(List.of(rule.result())).stream()
                .anyMatch(type -> type instanceof OpaqueType);
    boolean same =
        (first instanceof Undefined || second instanceof Undefined)
            ? first.getClass() == second.getClass()
            : first instanceof JavaRule.Refusal
                ? second instanceof JavaRule.Refusal
                // A part that is opaque may equal only itself.
                : sampled || first.equals(second);
    if (!same) {
      throw unsteady();
    }
  }

  private Object ask(Object[] values) {
    @Nullable Object[] arguments = new Object[values.length];
    try {
      for (int i = 0; i < values.length; i++) {
        arguments[i] = JavaArguments.of(values[i], rule.sorts().get(i), rule.parameters().get(i));
      }
    } catch (Undefined misfit) {
      return misfit;
    }
    Object outcome = run(values, arguments);
    for (int i = 0; i < values.length; i++) {
      if (values[i] instanceof Composite
          && rule.sorts().get(i) instanceof Sort.Of of
          && !JavaArguments.holds(arguments[i], values[i], of.type())) {
        throw error(
            "changed its argument from "
                + Values.show(values[i], of.type())
                + " to "
                + Values.show(Values.snapshot(arguments[i], of.type()), of.type())
                + ". A rule must have no side effects, so let it work on a copy.");
      }
    }
    return outcome;
  }

  private boolean areUnchanged(Object[] values) {
    for (int i = 0; i < values.length; i++) {
      if (!JavaArguments.isUnchanged(values[i], rule.sorts().get(i))) {
        return false;
      }
    }
    return true;
  }

  private Object run(Object[] values, @Nullable Object[] arguments) {
    Object answer;
    RuleThread.entering(seconds -> overdue(values, seconds));
    try {
      answer = rule.code().call(arguments);
    } catch (InvocationTargetException e) {
      return thrown(Objects.requireNonNull(e.getCause()), values);
    } catch (ReflectiveOperationException | RuntimeException | Error e) {
      return thrown(e, values);
    } finally {
      RuleThread.leaving();
    }
    JavaType result = rule.result();
    return result != null ? Values.snapshot(answer, result) : answer != null ? answer : true;
  }

  /** Called on the thread that waits for the rule. */
  private TargetException overdue(Object[] values, long seconds) {
    String advice =
        StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")))
            ? "It runs on another thread, which cannot use a class that is being initialised. Move this run out of the static initialiser."
            : "Mend its loop, or allow more time with -D" + RuleThread.SECONDS + ".";
    return error("has not returned" + on(values) + " after " + seconds + " s. " + advice);
  }

  /** What the JVM throws says nothing of the value, so skipping it might lose a valid input. */
  private Undefined thrown(Throwable thrown, Object[] values) {
    if (thrown instanceof VirtualMachineError
        || thrown instanceof LinkageError
        || thrown instanceof TargetException) {
      String fault =
          thrown instanceof StackOverflowError
              ? "overflowed the stack" + on(values) + ". Make its recursion end."
              : "could not be run" + on(values) + ": " + thrown;
      throw new TargetException(
          Objects.requireNonNull(error(fault).getMessage()),
          thrown instanceof StackOverflowError ? null : thrown);
    }
    return new Undefined("it threw " + thrown);
  }
}
