package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.symbolic.Sym.Bag;
import io.jqwiktarget.engine.internal.symbolic.Sym.Hidden;
import io.jqwiktarget.engine.internal.symbolic.Sym.Member;
import io.jqwiktarget.engine.internal.symbolic.Sym.Scalar;
import io.jqwiktarget.engine.internal.symbolic.Sym.Special;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.ArrayList;
import java.util.List;

/** Evaluates expressions symbolically. Where the shape is fixed, measures fold away. */
final class Evaluator {

  final PartialReads access;
  private final CallCache calls = new CallCache();

  Evaluator(Query query) {
    access = new PartialReads(query);
  }

  Sym evaluate(Expr expr, SymbolicEnvironment env) {
    if (expr instanceof Expr.Read read) {
      return (Sym) env.get(read.variable());
    } else if (expr instanceof Expr.Apply apply) {
      return apply(apply, env);
    } else if (expr instanceof Expr.Literal literal) {
      return Syms.of(literal.value());
    } else if (expr instanceof Expr.Let let) {
      return evaluate(let.body(), env.with(let.variable(), evaluate(let.value(), env)));
    } else if (expr instanceof Expr.Select select) {
      return access.select(evaluate(select.subject(), env), select.positions());
    } else if (expr instanceof Expr.Is is) {
      return new Scalar(access.is(evaluate(is.subject(), env), is.constructor()));
    } else if (expr instanceof Expr.If choice) {
      Term condition = truth(choice.condition(), env);
      Sym then = evaluateWhere(condition, choice.then(), env);
      return Syms.choose(
          condition, then, evaluateWhere(Logic.not(condition), choice.otherwise(), env));
    } else if (expr instanceof Expr.Call call) {
      return call(call.measure(), evaluateAll(call.arguments(), env));
    } else if (expr instanceof Expr.Quantify quantify) {
      return quantify(quantify, env);
    }
    Expr.Invoke invoke = (Expr.Invoke) expr;
    SymbolicEnvironment.Lambda lambda = (SymbolicEnvironment.Lambda) env.get(invoke.predicate());
    return evaluate(lambda.predicate().body(), enter(lambda, invoke, env));
  }

  Term truth(Expr expr, SymbolicEnvironment env) {
    return access.truth(evaluate(expr, env));
  }

  List<Sym> evaluateAll(List<Expr> exprs, SymbolicEnvironment env) {
    if (exprs.size() == 1) {
      return List.of(evaluate(exprs.get(0), env));
    }
    List<Sym> values = new ArrayList<>(exprs.size());
    for (Expr expr : exprs) {
      values.add(evaluate(expr, env));
    }
    return values;
  }

  /** The variables of a lambda's body. */
  SymbolicEnvironment enter(
      SymbolicEnvironment.Lambda lambda, Expr.Invoke invoke, SymbolicEnvironment env) {
    return lambda.env().with(lambda.predicate().inputs(), evaluateAll(invoke.arguments(), env));
  }

  /** The variables of an alias's body. */
  SymbolicEnvironment bind(List<Argument> arguments, SymbolicEnvironment env) {
    SymbolicEnvironment inner = SymbolicEnvironment.EMPTY;
    for (Argument argument : arguments) {
      Object bound;
      if (argument instanceof Argument.Type type) {
        bound = new Condition.Typed(type.type(), env);
      } else if (argument instanceof Argument.Value value) {
        bound = evaluate(value.value(), env);
      } else if (argument instanceof Argument.Predicate predicate) {
        bound = new SymbolicEnvironment.Lambda(predicate, env);
      } else {
        bound = env.get(((Argument.Forward) argument).source());
      }
      inner = inner.with(argument.parameter(), bound);
    }
    return inner;
  }

  Sym call(Measure measure, List<Sym> arguments) {
    if (!arguments.isEmpty() && isOutOfSight(measure, arguments.get(0))) {
      return callOutOfSight(measure, arguments);
    }
    return callInSight(measure, toldApart(arguments));
  }

  /** Calls are remembered by the identity of their arguments, so each unknown gets its own. */
  private List<Sym> toldApart(List<Sym> arguments) {
    List<Sym> apart = arguments;
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i) == Special.UNKNOWN) {
        apart = new ArrayList<>(apart);
        apart.set(i, new Sym.Maybe(access.unknownTruth(), Special.UNKNOWN));
      }
    }
    return apart;
  }

  private Sym callInSight(Measure measure, List<Sym> arguments) {
    CallCache.Result result = calls.get(measure, arguments);
    if (result == null) {
      access.query.charge(1);
      Term outer = access.suspend();
      Sym value =
          evaluate(measure.body(), SymbolicEnvironment.EMPTY.with(measure.parameters(), arguments));
      result = calls.put(measure, arguments, value, access.defined);
      access.defined = outer;
    }
    access.require(result.defined());
    return result.value();
  }

  /** Whether a call must not be unfolded, as its recursion would then have no end. */
  static boolean isOutOfSight(Measure measure, Sym subject) {
    return subject == Special.NOTHING
        || subject == Special.UNKNOWN
        || (subject instanceof Hidden hidden
            && (measure.isStructural() || !hidden.path().isEmpty()));
  }

  /** What an attribute is for a value. */
  Term describe(Sym value, Attribute attribute) {
    Sym part = value;
    for (Object step : attribute.path()) {
      part =
          step instanceof Operator end
              ? access.split(part, end)
              : access.select(part, (List<?>) step);
    }
    Object question = attribute.question();
    if (question instanceof Measure measure) {
      List<Sym> arguments = new ArrayList<>(List.of(part));
      attribute.arguments().forEach(known -> arguments.add(Syms.of(known)));
      part = call(measure, arguments);
    } else if (question instanceof Constructor constructor) {
      return access.is(part, constructor);
    } else if (question instanceof Operator operator) {
      return operator == Operator.LENGTH
          ? access.length(part)
          : operator == Operator.IS_EMPTY ? access.isEmpty(part) : access.isNull(part);
    }
    return access.term(part, attribute.formula());
  }

  private Sym callOutOfSight(Measure measure, List<Sym> arguments) {
    if (!(arguments.get(0) instanceof Hidden hidden)) {
      return arguments.get(0);
    }
    Sort sort = measure.body().sort();
    if (sort instanceof Sort.SetOf && arguments.size() == 1) {
      return new Bag(List.of(), false, List.of(new Sym.HiddenSet(hidden, measure)));
    }
    List<Sym> others = arguments.subList(1, arguments.size());
    boolean scalar =
        sort == Sort.Basic.BOOLEAN
            || sort instanceof Sort.Numeric
            || (sort instanceof Sort.Of of && of.type() instanceof ScalarType);
    if (!scalar || !others.stream().allMatch(other -> Syms.known(other) != null)) {
      return Special.UNKNOWN;
    }
    List<Object> known = others.stream().map(Syms::known).toList();
    Sym value = new Scalar(access.ask(hidden, measure, known, sort == Sort.Basic.BOOLEAN));
    return hidden.hole().site().mayGiveNull(measure)
        ? new Sym.Maybe(access.unknownTruth(), value)
        : value;
  }

  private Sym evaluateWhere(Term guard, Expr expr, SymbolicEnvironment env) {
    if (guard.isConstant()) {
      return guard == Logic.TRUE ? evaluate(expr, env) : Special.NOTHING;
    }
    Term outer = access.suspend();
    Sym value = evaluate(expr, env);
    access.resume(outer, guard);
    return value;
  }

  private Term truthWhere(Term guard, Expr expr, SymbolicEnvironment env) {
    if (guard == Logic.FALSE) {
      return guard;
    }
    Term outer = access.suspend();
    Term truth = truth(expr, env);
    access.resume(outer, guard);
    return truth;
  }

  private Sym quantify(Expr.Quantify quantify, SymbolicEnvironment env) {
    Sym collection = access.present(evaluate(quantify.collection(), env));
    if (collection instanceof Special || Syms.isOpen(collection)) {
      return collection == Special.NOTHING ? collection : Special.UNKNOWN;
    }
    Term undecided = Logic.TRUE;
    for (Member member : Aggregates.asBag(collection).members()) {
      Term reached =
          collection instanceof Bag ? member.guard() : Logic.and(undecided, member.guard());
      Term body =
          truthWhere(reached, quantify.body(), env.with(quantify.element(), member.value()));
      Term goesOn = quantify.universal() ? body : Logic.not(body);
      undecided = Logic.and(undecided, Logic.implies(member.guard(), goesOn));
    }
    return new Scalar(quantify.universal() ? undecided : Logic.not(undecided));
  }

  private Sym apply(Expr.Apply apply, SymbolicEnvironment env) {
    Operator operator = apply.operator();
    List<Expr> operands = apply.operands();
    if (operator == Operator.AND || operator == Operator.OR || operator == Operator.IMPLIES) {
      Term first = truth(operands.get(0), env);
      Term second =
          truthWhere(operator == Operator.OR ? Logic.not(first) : first, operands.get(1), env);
      return new Scalar(
          operator == Operator.AND
              ? Logic.and(first, second)
              : operator == Operator.OR ? Logic.or(first, second) : Logic.implies(first, second));
    }
    Sym a = operands.isEmpty() ? Special.NOTHING : evaluate(operands.get(0), env);
    Sym b = operands.size() < 2 ? a : evaluate(operands.get(1), env);
    return switch (operator) {
      case ADD, SUBTRACT, MULTIPLY, DIVIDE, REMAINDER, MIN, MAX, NEGATE, ABS ->
          calculate(operator, a, b);
      case LESS -> new Scalar(Logic.less(access.number(a), access.number(b)));
      case LESS_OR_EQUAL -> new Scalar(Logic.lessOrEqual(access.number(a), access.number(b)));
      case GREATER -> new Scalar(Logic.less(access.number(b), access.number(a)));
      case GREATER_OR_EQUAL -> new Scalar(Logic.lessOrEqual(access.number(b), access.number(a)));
      case EQUAL -> new Scalar(new Equality(access, apply.span()).equal(a, b));
      case IS_NULL -> new Scalar(access.isNull(a));
      case NOT -> new Scalar(Logic.not(access.truth(a)));
      case IS_EMPTY -> new Scalar(access.isEmpty(a));
      case HEAD, TAIL -> access.split(a, operator);
      case EMPTY_SET -> Aggregates.EMPTY;
      case SINGLETON -> new Bag(List.of(new Member(Logic.TRUE, a)), true, List.of());
      case MEMBER -> aggregates(apply).apply(operator, b, a);
      case UNION, INTERSECTION, DIFFERENCE, SUBSET, DISJOINT ->
          aggregates(apply).combine(operator, access.present(a), access.present(b));
      default -> aggregates(apply).apply(operator, a, b);
    };
  }

  private Aggregates aggregates(Expr expr) {
    return new Aggregates(access, new Equality(access, expr.span()));
  }

  private Sym calculate(Operator operator, Sym left, Sym right) {
    Term a = access.number(left);
    Term b = right == left && left != Special.UNKNOWN ? a : access.number(right);
    if (operator == Operator.DIVIDE || operator == Operator.REMAINDER) {
      access.require(Logic.not(Logic.equal(b, 0)));
    }
    Term result =
        switch (operator) {
          case ADD -> IntegerTerms.add(a, b);
          case SUBTRACT -> IntegerTerms.subtract(a, b);
          case MULTIPLY -> IntegerTerms.multiply(a, b);
          case DIVIDE -> IntegerTerms.divide(a, b);
          case REMAINDER -> IntegerTerms.remainder(a, b);
          case MIN -> IntegerTerms.min(a, b);
          case MAX -> IntegerTerms.max(a, b);
          case NEGATE -> IntegerTerms.negate(a);
          default -> IntegerTerms.abs(a);
        };
    return new Scalar(result);
  }
}
