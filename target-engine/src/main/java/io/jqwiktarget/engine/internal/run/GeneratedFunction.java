package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A function that checks its precondition, and gives equal arguments the same answer. */
final class GeneratedFunction implements FunctionType.Body {
  private final KeptInput tuple;
  private final CallHistory calls;
  private final Site site;
  private final FunctionType type;
  private final List<Object> identity;

  GeneratedFunction(KeptInput tuple, CallHistory calls, Site site, List<Object> identity) {
    this.tuple = tuple;
    this.calls = calls;
    this.site = site;
    this.type = (FunctionType) site.type();
    this.identity = identity;
  }

  @Override
  public @Nullable Object apply(@Nullable Object[] arguments) {
    List<Object> values = new ArrayList<>();
    for (JavaType parameter : type.parameters()) {
      values.add(Values.snapshot(arguments[values.size()], parameter));
    }
    return answer(calls.lookUp(identity, values, () -> firstCall(values)));
  }

  /** The calls so far, as a table. */
  @Override
  public String toString() {
    StringJoiner table = new StringJoiner(", ", "{", "}").setEmptyValue("{no answers}");
    JavaType result = type.result();
    for (CallHistory.Call call : calls.of(identity)) {
      String answer =
          result == null ? "()" : Values.show(Values.snapshot(answer(call), result), result);
      table.add(show(call.arguments()) + " -> " + answer);
    }
    return table.toString();
  }

  private CallHistory.Call firstCall(List<Object> arguments) {
    FunctionParameter parameter = tuple.context.answers.parameterAt(site);
    Map<Variable, Object> named = parameter == null ? Map.of() : tuple.namedBy(parameter);
    String violation =
        parameter == null
            ? null
            : Checker.checkCall(parameter.binding().refinement(), type, arguments.toArray(), named);
    if (violation != null) {
      throw calls.breakPrecondition(violation);
    } else if (type.result() == null) {
      return new CallHistory.Call(identity, arguments, null, 0);
    }
    AnswerList answers = tuple.context.answers.to(site, arguments, named);
    if (answers == null) {
      throw new TargetException(
          ("The function %s has no answer for %s: no value of its result type was found, in scope or"
                  + " outside it. Weaken the result type, or rule the argument out.")
              .formatted(site.path(), show(arguments)));
    }
    return new CallHistory.Call(
        identity, arguments, answers, calls.isRandom() ? answers.pick(seed(arguments)) : 0);
  }

  private @Nullable Object answer(CallHistory.Call call) {
    AnswerList answers = call.answers();
    return answers == null
        ? null
        : answers.decode(
            call.choice(),
            tuple.supplying(List.of(identity, call.arguments()), () -> seed(call.arguments())));
  }

  /** It is the same for equal calls, on every run. */
  private long seed(List<Object> arguments) {
    return KeptInput.mix(tuple.seed, (site.path() + show(arguments)).hashCode());
  }

  private String show(List<Object> arguments) {
    List<String> shown = new ArrayList<>();
    for (Object argument : arguments) {
      shown.add(Values.show(argument, type.parameters().get(shown.size())));
    }
    return shown.size() == 1 ? shown.get(0) : "(" + String.join(", ", shown) + ")";
  }
}
