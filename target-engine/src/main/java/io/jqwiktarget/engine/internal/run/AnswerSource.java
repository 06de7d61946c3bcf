package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.search.SearchLimits;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Works out what a call of a generated function may answer, and remembers it across tries. */
final class AnswerSource {
  private static final int MAX_REMEMBERED = 10_000;

  private final RunContext context;
  private final Map<List<Object>, AnswerList> remembered = new HashMap<>();
  private final Map<Site, FunctionParameter> parameters = new HashMap<>();
  private final Map<Integer, SiteGraph> widened = new HashMap<>();

  AnswerSource(RunContext context) {
    this.context = context;
  }

  /** The parameter that a function is, unless it is only a part of one and so has no refinement. */
  synchronized @Nullable FunctionParameter parameterAt(Site function) {
    return parameters.computeIfAbsent(
        function,
        site ->
            context.scope.generated().stream()
                .filter(position -> context.scope.parameter(position) == site)
                .map(
                    position ->
                        FunctionParameter.of(context.scope.contract().parameters().get(position)))
                .findAny()
                .orElse(null));
  }

  /** The answers to a call, given the parameters that the function's type names. Null if none. */
  synchronized @Nullable AnswerList to(
      Site function, List<Object> arguments, Map<Variable, Object> named) {
    FunctionParameter parameter = parameterAt(function);
    List<Object> key = new ArrayList<>(List.of(function));
    if (parameter != null) {
      key.addAll(parameter.resultReadsArguments() ? arguments : List.of());
      parameter.resultReads().stream().filter(named::containsKey).map(named::get).forEach(key::add);
    }
    if (remembered.size() == MAX_REMEMBERED) {
      remembered.clear();
    }
    return remembered.computeIfAbsent(
        key,
        unused ->
            find(
                function.inner(),
                result ->
                    parameter == null
                        ? Goal.any(result)
                        : Goal.answer(parameter.binding(), result, arguments, named)));
  }

  private @Nullable AnswerList find(Site result, Function<Site, Goal> goal) {
    AnswerList answers = new AnswerList(context);
    boolean found =
        answers.takeAll(goal.apply(result))
            || answers.takeFirst(goal.apply(outsideScope(result, 0)))
            || answers.takeFirst(goal.apply(outsideScope(result, SearchLimits.MAX_SIZE)));
    return found ? answers : null;
  }

  private Site outsideScope(Site site, int depth) {
    return widened
        .computeIfAbsent(depth, context.scope::widened)
        .sites()
        .get(context.scope.sites().indexOf(site));
  }
}
