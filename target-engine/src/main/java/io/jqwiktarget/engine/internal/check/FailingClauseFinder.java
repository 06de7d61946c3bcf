package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows a predicate that fails, through the measures it calls, to the clause that is to blame.
 */
final class FailingClauseFinder {
  private final ValueCheck walk;
  private Expr clause;
  private ValueEnvironment env;

  /** The path of each variable that is a part of the checked value. */
  private ValueEnvironment paths = ValueEnvironment.EMPTY;

  private Path path;
  private Object part;

  FailingClauseFinder(ValueCheck walk, Failure.Unmet failure) {
    this.walk = walk;
    this.clause = failure.routine().body;
    this.env = failure.env();
    this.path = failure.path();
    this.part = failure.value();
    for (Variable binder : failure.routine().parameters) {
      bind(binder, part, path);
    }
    while (true) {
      Expr inner = cause();
      if (inner == null) {
        return;
      }
      clause = inner;
    }
  }

  Expr clause() {
    return clause;
  }

  /** The variables at the clause. */
  ValueEnvironment env() {
    return env;
  }

  /** The innermost part of the checked value that the clause speaks of. */
  Path path() {
    return path;
  }

  Object part() {
    return part;
  }

  /** The value of an expression at the clause, or an {@link Undefined}. */
  Object outcome(Expr expr) {
    try {
      return walk.evaluate(expr, env);
    } catch (Undefined undefined) {
      return undefined;
    }
  }

  private boolean isEndless(Expr.Call call) {
    return !call.arguments().isEmpty()
        && outcome(call.arguments().get(0)) instanceof Composite subject
        && subject.cyclicSize() > 0
        && outcome(call) == Undefined.ENDLESS;
  }

  private boolean isUndefined(Expr expr) {
    return outcome(expr) instanceof Undefined;
  }

  /** The subexpression that makes the clause fail, with its variables bound; null if none does. */
  private @Nullable Expr cause() {
    List<Expr> parts = clause.parts();
    if (parts.isEmpty() && !(clause instanceof Expr.Call)) {
      return null;
    }
    if (!parts.isEmpty() && isUndefined(parts.get(0))) {
      return parts.get(0);
    }
    if (clause instanceof Expr.Let let) {
      bind(let.variable(), outcome(let.value()), pathOf(let.value()));
      return let.body();
    } else if (clause instanceof Expr.If choice) {
      if (!(outcome(choice.condition()) instanceof Boolean truth)) {
        return null;
      }
      return truth ? choice.then() : choice.otherwise();
    } else if (clause instanceof Expr.Quantify quantify) {
      return element(
          quantify.collection(), quantify.element(), quantify.body(), quantify.universal());
    } else if (clause instanceof Expr.Project project) {
      return element(project.collection(), project.element(), project.body(), false);
    } else if (clause instanceof Expr.Apply apply
        && (apply.operator() == Operator.AND || apply.operator() == Operator.IMPLIES)) {
      return parts.get(outcome(parts.get(0)) instanceof Boolean truth && truth ? 1 : 0);
    }
    for (Expr operand : parts) {
      if (isUndefined(operand)) {
        return operand;
      }
    }
    if (clause instanceof Expr.Call call && !isEndless(call)) {
      enter(
          call.measure().parameters(),
          parts,
          ValueEnvironment.EMPTY,
          call.measure().isStructural());
      return call.measure().body();
    } else if (clause instanceof Expr.Invoke invoke) {
      CompiledExpression.Closure callee = (CompiledExpression.Closure) env.get(invoke.predicate());
      enter(callee.routine.parameters, parts, callee.env, false);
      return callee.routine.body;
    }
    return null;
  }

  /**
   * The body of a loop, at the first element for which it is undefined, or false for {@code all}.
   */
  private @Nullable Expr element(Expr range, Variable element, Expr body, boolean universal) {
    Object collection = outcome(range);
    Object ordered = collection instanceof ValueSet set ? set.ascending() : collection;
    if (!(ordered instanceof Seq elements)) {
      return null;
    }
    boolean undefined = isUndefined(clause);
    Path whole = collection instanceof Seq ? containerPath(range) : null;
    ValueEnvironment outerEnv = env;
    ValueEnvironment outerPaths = paths;
    for (int i = 0; (undefined || universal) && i < elements.size(); i++) {
      Path step = whole == null ? null : whole.element(i);
      bind(element, elements.get(i), step);
      Object outcome = outcome(body);
      if (undefined
          ? outcome instanceof Undefined
              || (outcome == Null.NULL && clause instanceof Expr.Quantify)
          : outcome.equals(false)) {
        focus(step, elements.get(i));
        return body;
      }
      env = outerEnv;
      paths = outerPaths;
    }
    return null;
  }

  private void enter(
      List<Variable> parameters, List<Expr> arguments, ValueEnvironment start, boolean measure) {
    ValueEnvironment innerEnv = start;
    ValueEnvironment innerPaths = ValueEnvironment.EMPTY;
    for (int i = 0; i < parameters.size(); i++) {
      Object value = outcome(arguments.get(i));
      Path place = pathOf(arguments.get(i));
      innerEnv = innerEnv.with(parameters.get(i), value);
      innerPaths = place == null ? innerPaths : innerPaths.with(parameters.get(i), place);
      focus(measure && i == 0 ? place : null, value);
    }
    env = innerEnv;
    paths = innerPaths;
  }

  private void bind(Variable variable, Object value, @Nullable Path place) {
    env = env.with(variable, value);
    paths = place == null ? paths : paths.with(variable, place);
  }

  private void focus(@Nullable Path place, Object value) {
    if (place != null) {
      path = place;
      part = value;
    }
  }

  private @Nullable Path pathOf(Expr expr) {
    if (expr instanceof Expr.Read read) {
      return (Path) paths.find(read.variable());
    }
    if (expr instanceof Expr.Select select && outcome(select.subject()) instanceof Node node) {
      Path subject = pathOf(select.subject());
      int position = select.positions().get(node.constructor().index());
      return subject == null ? null : subject.field(node.constructor().fields().get(position));
    }
    if (!(expr instanceof Expr.Apply apply) || apply.operands().isEmpty()) {
      return null;
    }
    Path whole = containerPath(apply.operands().get(0));
    if (whole == null) {
      return null;
    }
    if (apply.operator() == Operator.INDEX) {
      return whole.element(((Long) outcome(apply.operands().get(1))).intValue());
    }
    return apply.operator() == Operator.HEAD
        ? whole.element(0)
        : apply.operator() == Operator.TAIL ? whole.tail() : null;
  }

  private @Nullable Path containerPath(Expr expr) {
    Path place = pathOf(expr);
    return place != null && place.type() instanceof ContainerType ? place : null;
  }
}
