package io.jqwiktarget.engine.internal.graph.clause;

import static io.jqwiktarget.engine.internal.graph.clause.LazyValues.truth;

import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.List;

/** Evaluates expressions on a candidate, as the checker does on a finished value. */
final class LazyEvaluator implements Expr.Visitor<Bindings, Object> {
  final LazyValues values;
  final OpenCalls openCalls = new OpenCalls();
  final JavaCalls javaCalls;
  private final LazyOperators operators;

  LazyEvaluator(LazyValues values, JavaCalls javaCalls) {
    this.values = values;
    this.javaCalls = javaCalls;
    operators = new LazyOperators(values);
  }

  Object evaluate(Expr expr, Bindings bindings) {
    return expr.accept(this, bindings);
  }

  @Override
  public Object literal(Expr.Literal expr, Bindings bindings) {
    return expr.value() instanceof String text
        ? new Seq(text.chars().mapToObj(c -> (long) c).toArray())
        : expr.value();
  }

  @Override
  public Object noValue(Expr.NoValue expr, Bindings bindings) {
    throw Rejection.INSTANCE;
  }

  @Override
  public Object read(Expr.Read expr, Bindings bindings) {
    Object value = bindings.get(expr.variable());
    return value instanceof Bindings.Deferred later
        ? values.part(later.owner(), later.part())
        : value;
  }

  /** A pattern's variable is read only where it is used, so that a rejection chooses less. */
  @Override
  public Object let(Expr.Let expr, Bindings bindings) {
    Object value =
        expr.value() instanceof Expr.Select field
            ? defer(field, bindings)
            : evaluate(expr.value(), bindings);
    return evaluate(expr.body(), bindings.with(expr.variable(), value));
  }

  @Override
  public Object choose(Expr.If expr, Bindings bindings) {
    return evaluate(
        truth(evaluate(expr.condition(), bindings)) ? expr.then() : expr.otherwise(), bindings);
  }

  @Override
  public Object is(Expr.Is expr, Bindings bindings) {
    Object subject = evaluate(expr.subject(), bindings);
    return subject != Null.NULL && LazyValues.constructorOf(subject).sameAs(expr.constructor());
  }

  @Override
  public Object select(Expr.Select expr, Bindings bindings) {
    Bindings.Deferred field = defer(expr, bindings);
    return values.part(field.owner(), field.part());
  }

  @Override
  public Object apply(Expr.Apply expr, Bindings bindings) {
    List<Expr> operands = expr.operands();
    return switch (expr.operator()) {
      case NOT -> !holds(operands.get(0), bindings);
      case AND -> holds(operands.get(0), bindings) && holds(operands.get(1), bindings);
      case OR -> holds(operands.get(0), bindings) || holds(operands.get(1), bindings);
      case IMPLIES -> !holds(operands.get(0), bindings) || holds(operands.get(1), bindings);
      case EQUAL -> equal(expr, bindings);
      default -> operators.apply(expr, evaluateAll(operands, bindings));
    };
  }

  @Override
  public Object compute(Expr.Compute expr, Bindings bindings) {
    Object[] operands = evaluateAll(expr.operands(), bindings);
    return expr.operation() instanceof JavaRule rule
        ? javaCalls.call(rule, operands, values)
        : operators.onKnownValues(expr, operands);
  }

  @Override
  public Object quantify(Expr.Quantify expr, Bindings bindings) {
    Object collection = evaluate(expr.collection(), bindings);
    boolean goesOn = collection instanceof ValueSet;
    boolean decided = false;
    for (int i = 0; i < LazyValues.size(collection) && (goesOn || !decided); i++) {
      Bindings inner = bindings.with(expr.element(), new Bindings.Deferred(collection, i));
      decided |= holds(expr.body(), inner) != expr.universal();
    }
    return decided != expr.universal();
  }

  @Override
  public Object project(Expr.Project expr, Bindings bindings) {
    Object collection = evaluate(expr.collection(), bindings);
    Object[] results = new Object[LazyValues.size(collection)];
    for (int i = 0; i < results.length; i++) {
      Bindings inner = bindings.with(expr.element(), new Bindings.Deferred(collection, i));
      results[i] = values.known(evaluate(expr.body(), inner));
    }
    return new Seq(results);
  }

  @Override
  public Object call(Expr.Call expr, Bindings bindings) {
    Object[] arguments = evaluateAll(expr.arguments(), bindings);
    Bindings inner = Bindings.NONE;
    for (int i = 0; i < arguments.length; i++) {
      inner = inner.with(expr.measure().parameters().get(i), arguments[i]);
    }
    if (!openCalls.enter(expr.measure(), arguments)) {
      throw Rejection.INSTANCE;
    }
    Object result = evaluate(expr.measure().body(), inner);
    openCalls.leave();
    return result;
  }

  @Override
  public Object invoke(Expr.Invoke expr, Bindings bindings) {
    Bindings.Closure closure = (Bindings.Closure) bindings.get(expr.predicate());
    Argument.Predicate predicate = (Argument.Predicate) closure.argument();
    Object[] arguments = evaluateAll(expr.arguments(), bindings);
    Bindings inner = closure.bindings();
    for (int i = 0; i < arguments.length; i++) {
      inner = inner.with(predicate.inputs().get(i), arguments[i]);
    }
    return evaluate(predicate.body(), inner);
  }

  boolean holds(Expr expr, Bindings bindings) {
    return truth(evaluate(expr, bindings));
  }

  /** A field that is compared with an object, as a back pointer is, need not be chosen in full. */
  private Object equal(Expr.Apply expr, Bindings bindings) {
    if (!(expr.operands().get(0) instanceof Expr.Select select)) {
      return operators.apply(expr, evaluateAll(expr.operands(), bindings));
    }
    Bindings.Deferred field = defer(select, bindings);
    Object right = evaluate(expr.operands().get(1), bindings);
    if (field.owner() instanceof Vertex owner
        && right instanceof Vertex object
        && object.layout().objectClass() != null) {
      return values.candidate.pointsAt(owner, field.part(), object);
    }
    return operators.apply(expr, new Object[] {values.part(field.owner(), field.part()), right});
  }

  private Bindings.Deferred defer(Expr.Select expr, Bindings bindings) {
    Object subject = evaluate(expr.subject(), bindings);
    int position =
        expr.positions().get(LazyValues.constructorIndex(subject, expr.subject().sort()));
    if (position < 0) {
      throw Rejection.INSTANCE;
    }
    return new Bindings.Deferred(subject, position);
  }

  private Object[] evaluateAll(List<Expr> exprs, Bindings bindings) {
    Object[] results = new Object[exprs.size()];
    for (int i = 0; i < results.length; i++) {
      results[i] = evaluate(exprs.get(i), bindings);
    }
    return results;
  }
}
