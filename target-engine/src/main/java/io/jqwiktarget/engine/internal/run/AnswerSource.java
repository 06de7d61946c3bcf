package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.scope.Scope;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.search.Limits;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Mentions;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what a call of a generated function may answer, and remembers it across tries. */
final class AnswerSource {
  private static final int MAX_REMEMBERED = 10_000;

  private final Setting setting;
  private final Map<List<Object>, AnswerList> remembered = new HashMap<>();
  private final Map<Variable, Set<Variable>> mentions = new HashMap<>();
  private final Map<Integer, Scope> widened = new HashMap<>();

  AnswerSource(Setting setting) {
    this.setting = setting;
  }

  synchronized AnswerList to(Site function, List<Object> arguments, Tuple tuple) {
    Binding parameter = parameterAt(function);
    Map<Variable, Object> named = parameter == null ? Map.of() : named(parameter, tuple);
    List<Object> key = List.of(function, arguments, named);
    AnswerList answers = remembered.get(key);
    if (answers == null) {
      answers = find(function, parameter, arguments, named);
      if (remembered.size() == MAX_REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, answers);
    }
    return answers;
  }

  private AnswerList find(
      Site function,
      @Nullable Binding parameter,
      List<Object> arguments,
      Map<Variable, Object> named) {
    FunctionType type = (FunctionType) function.type();
    String shown = show(type, arguments);
    String violation =
        parameter == null
            ? null
            : Checker.checkCall(parameter.refinement(), type, arguments.toArray(), named);
    AnswerList answers = new AnswerList(setting, shown, violation);
    if (violation != null || type.result() == null) {
      return answers;
    }
    Function<Site, Goal> goal =
        result ->
            parameter == null ? Goal.any(result) : Goal.answer(parameter, result, arguments, named);
    if (answers.takeAll(goal.apply(function.inner()))) {
      return answers;
    }
    for (int depth : new int[] {0, Limits.MAX_SIZE}) {
      if (answers.takeFirst(goal.apply(outsideScope(function.inner(), depth)))) {
        return answers;
      }
    }
    throw new TargetException(
        ("The function %s has no answer for %s: no value of its result type was found, in scope or"
                + " outside it. Weaken the result type, or rule the argument out.")
            .formatted(function.path(), shown));
  }

  private Site outsideScope(Site site, int depth) {
    return widened
        .computeIfAbsent(depth, setting.scope::widened)
        .sites()
        .get(setting.scope.sites().indexOf(site));
  }

  /** The parameter that a function is, unless it is only a part of one and so has no refinement. */
  private @Nullable Binding parameterAt(Site function) {
    for (int position : setting.scope.generated()) {
      if (setting.scope.parameter(position) == function) {
        return setting.scope.contract().parameters().get(position);
      }
    }
    return null;
  }

  /** The values of the other parameters that a function's type names. */
  private Map<Variable, Object> named(Binding function, Tuple tuple) {
    Set<Variable> read =
        mentions.computeIfAbsent(function.variable(), key -> Mentions.in(function.refinement()));
    Map<Variable, Object> named = new LinkedHashMap<>(setting.givens);
    for (int position : setting.scope.generated()) {
      Binding other = setting.scope.contract().parameters().get(position);
      if (other != function && read.contains(other.variable())) {
        named.put(other.variable(), Values.snapshot(tuple.decode(position), other.type()));
      }
    }
    return named;
  }

  private static String show(FunctionType type, List<Object> arguments) {
    List<String> shown = new ArrayList<>();
    for (Object argument : arguments) {
      shown.add(Values.show(argument, type.parameters().get(shown.size())));
    }
    return shown.size() == 1 ? shown.get(0) : "(" + String.join(", ", shown) + ")";
  }
}
