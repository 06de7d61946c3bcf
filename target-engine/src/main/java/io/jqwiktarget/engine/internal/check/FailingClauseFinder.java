package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Path;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.List;
import java.util.Optional;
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
    for (Optional<Expr> inner = cause(); inner.isPresent(); inner = cause()) {
      clause = inner.get();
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

  /** The subexpression that makes the clause fail, with its variables bound; empty if none does. */
  private Optional<Expr> cause() {
    List<Expr> parts = clause.parts();
    return !parts.isEmpty() && isUndefined(parts.get(0))
        ? Optional.of(parts.get(0))
        : clause.accept(new Cause(), parts);
  }

  /** The cause in each form of clause, whose first part is defined. */
  private final class Cause implements Expr.Visitor<List<Expr>, Optional<Expr>> {
    @Override
    public Optional<Expr> literal(Expr.Literal literal, List<Expr> parts) {
      return Optional.empty();
    }

    @Override
    public Optional<Expr> noValue(Expr.NoValue expr, List<Expr> parts) {
      return Optional.empty();
    }

    @Override
    public Optional<Expr> read(Expr.Read read, List<Expr> parts) {
      return Optional.empty();
    }

    @Override
    public Optional<Expr> is(Expr.Is is, List<Expr> parts) {
      return Optional.empty();
    }

    @Override
    public Optional<Expr> select(Expr.Select select, List<Expr> parts) {
      return Optional.empty();
    }

    @Override
    public Optional<Expr> let(Expr.Let let, List<Expr> parts) {
      bind(let.variable(), outcome(let.value()), pathOf(let.value()));
      return Optional.of(let.body());
    }

    @Override
    public Optional<Expr> choose(Expr.If choice, List<Expr> parts) {
      if (!(outcome(choice.condition()) instanceof Boolean truth)) {
        return Optional.empty();
      }
      return Optional.of(truth ? choice.then() : choice.otherwise());
    }

    @Override
    public Optional<Expr> quantify(Expr.Quantify all, List<Expr> parts) {
      return element(all.collection(), all.element(), all.body(), all.universal());
    }

    @Override
    public Optional<Expr> project(Expr.Project each, List<Expr> parts) {
      return element(each.collection(), each.element(), each.body(), false);
    }

    @Override
    public Optional<Expr> apply(Expr.Apply apply, List<Expr> parts) {
      if (apply.applies(Operator.AND) || apply.applies(Operator.IMPLIES)) {
        return Optional.of(
            parts.get(outcome(parts.get(0)) instanceof Boolean truth && truth ? 1 : 0));
      }
      return firstUndefined(parts);
    }

    @Override
    public Optional<Expr> compute(Expr.Compute compute, List<Expr> parts) {
      return firstUndefined(parts);
    }

    @Override
    public Optional<Expr> call(Expr.Call call, List<Expr> parts) {
      Optional<Expr> undefined = firstUndefined(parts);
      if (undefined.isPresent() || isEndless(call)) {
        return undefined;
      }
      Measure measure = call.measure();
      enter(measure.parameters(), parts, ValueEnvironment.EMPTY, measure.isStructural());
      return Optional.of(measure.body());
    }

    @Override
    public Optional<Expr> invoke(Expr.Invoke invoke, List<Expr> parts) {
      Optional<Expr> undefined = firstUndefined(parts);
      if (undefined.isPresent() || parts.isEmpty()) {
        return undefined;
      }
      CompiledExpression.Closure callee = (CompiledExpression.Closure) env.get(invoke.predicate());
      enter(callee.routine.parameters, parts, callee.env, false);
      return Optional.of(callee.routine.body);
    }
  }

  private Optional<Expr> firstUndefined(List<Expr> operands) {
    return operands.stream().filter(this::isUndefined).findFirst();
  }

  /**
   * The body of a loop, at the first element for which it is undefined, or false for {@code all}.
   */
  private Optional<Expr> element(Expr range, Variable element, Expr body, boolean universal) {
    Object collection = outcome(range);
    Object ordered = collection instanceof ValueSet set ? set.ascending() : collection;
    if (!(ordered instanceof Seq elements)) {
      return Optional.empty();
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
        return Optional.of(body);
      }
      env = outerEnv;
      paths = outerPaths;
    }
    return Optional.empty();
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
