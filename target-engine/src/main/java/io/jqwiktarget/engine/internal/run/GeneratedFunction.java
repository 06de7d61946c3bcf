package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A function that checks its precondition, and gives equal arguments the same answer. */
final class GeneratedFunction implements FunctionType.Body {
  private final Tuple tuple;
  private final Calls calls;
  private final Site site;
  private final FunctionType type;
  private final List<Object> identity;

  GeneratedFunction(Tuple tuple, Calls calls, Site site, List<Object> identity) {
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
    List<Object> key = List.of(identity, values);
    return answer(key, calls.lookUp(key, () -> firstCall(values)));
  }

  /** The calls so far, as a table. */
  @Override
  public String toString() {
    StringJoiner table = new StringJoiner(", ", "{", "}").setEmptyValue("{never called}");
    JavaType result = type.result();
    calls
        .of(identity)
        .forEach(
            (key, call) ->
                table.add(
                    call.arguments()
                        + " -> "
                        + (result == null
                            ? "()"
                            : Values.show(Values.snapshot(answer(key, call), result), result))));
    return table.toString();
  }

  private Calls.Call firstCall(List<Object> values) {
    AnswerList answers = tuple.setting.answers.to(site, values, tuple);
    String violation = answers.violation();
    if (violation != null) {
      throw calls.breakPrecondition(violation);
    }
    int choice =
        calls.isRandom()
            ? answers.pick(Tuple.mix(tuple.seed, (site.path() + answers.arguments()).hashCode()))
            : 0;
    return new Calls.Call(identity, answers.arguments(), answers, choice);
  }

  private @Nullable Object answer(List<Object> key, Calls.Call call) {
    return type.result() == null
        ? null
        : call.answers().decode(call.choice(), tuple.supplying(key));
  }
}
