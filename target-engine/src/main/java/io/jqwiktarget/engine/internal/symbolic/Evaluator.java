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
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluates expressions symbolically. Where the shape is fixed, measures fold away. */
final class Evaluator
    implements Expr.Visitor<SymbolicEnvironment, Sym>,
        Argument.Visitor<SymbolicEnvironment, Object> {

  final PartialReads access;
  private final CallCache calls = new CallCache();
  private final Accumulators accumulators = new Accumulators();

  Evaluator(Query query) {
    access = new PartialReads(query);
  }

  Sym evaluate(Expr expr, SymbolicEnvironment env) {
    Sym value = expr.accept(this, env);
    if (value == Special.UNKNOWN) {
      access.query.approximate();
    }
    return value;
  }

  /**
   * An operand of {@code ==}. A scalar or a set in a hole comes out as one, so that two can be
   * compared.
   */
  Sym compared(Expr expr, SymbolicEnvironment env) {
    Sym value = evaluate(expr, env);
    return PartialReads.isExact(value) && isScalar(expr.sort())
        ? new Sym.Maybe(
            access.isNull(value),
            new Scalar(access.asScalar(value, expr.sort() == Sort.Basic.BOOLEAN)))
        : access.spelledOut(value);
  }

  @Override
  public Sym literal(Expr.Literal literal, SymbolicEnvironment env) {
    return Syms.of(literal.value());
  }

  @Override
  public Sym noValue(Expr.NoValue expr, SymbolicEnvironment env) {
    access.require(Logic.FALSE);
    return Special.NOTHING;
  }

  @Override
  public Sym read(Expr.Read read, SymbolicEnvironment env) {
    return (Sym) env.get(read.variable());
  }

  @Override
  public Sym let(Expr.Let let, SymbolicEnvironment env) {
    return evaluate(let.body(), env.with(let.variable(), evaluate(let.value(), env)));
  }

  @Override
  public Sym choose(Expr.If choice, SymbolicEnvironment env) {
    Term condition = truth(choice.condition(), env);
    Sym then = evaluateWhere(condition, choice.then(), env);
    return Syms.choose(
        condition, then, evaluateWhere(Logic.not(condition), choice.otherwise(), env));
  }

  @Override
  public Sym is(Expr.Is is, SymbolicEnvironment env) {
    return new Scalar(access.is(evaluate(is.subject(), env), is.constructor()));
  }

  @Override
  public Sym select(Expr.Select select, SymbolicEnvironment env) {
    return access.select(evaluate(select.subject(), env), select.positions());
  }

  @Override
  public Sym compute(Expr.Compute compute, SymbolicEnvironment env) {
    List<Sym> operands = evaluateAll(compute.operands(), env);
    if (FloatOperation.converted(compute) != null) {
      return operands.get(0);
    } else if (compute.operation() instanceof SymbolicMeaning meaning) {
      return SymbolicOperands.apply(meaning, access, compute.span(), operands);
    }
    access.query.leaveUndecided();
    // As a scalar it stays apart from what it is chosen among, which an unknown value would not.
    return isScalar(compute.sort())
        ? new Sym.Maybe(
            access.unknownTruth(),
            new Scalar(access.term(Special.UNKNOWN, compute.sort() == Sort.Basic.BOOLEAN)))
        : Special.UNKNOWN;
  }

  @Override
  public Sym invoke(Expr.Invoke invoke, SymbolicEnvironment env) {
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
      inner = inner.with(argument.parameter(), argument.accept(this, env));
    }
    return inner;
  }

  @Override
  public Object value(Argument.Value argument, SymbolicEnvironment env) {
    return evaluate(argument.value(), env);
  }

  @Override
  public Object type(Argument.Type argument, SymbolicEnvironment env) {
    return new Condition.Typed(argument.type(), env);
  }

  @Override
  public Object predicate(Argument.Predicate argument, SymbolicEnvironment env) {
    return new SymbolicEnvironment.Lambda(argument, env);
  }

  @Override
  public Object forward(Argument.Forward argument, SymbolicEnvironment env) {
    return env.get(argument.source());
  }

  @Override
  public Sym call(Expr.Call call, SymbolicEnvironment env) {
    return call(call.measure(), evaluateAll(call.arguments(), env));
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
      int split = accumulators.argumentToSplit(measure, arguments);
      Sym value =
          split >= 0
              ? callForEachValue(measure, arguments, split)
              : evaluate(
                  measure.body(), SymbolicEnvironment.EMPTY.with(measure.parameters(), arguments));
      result = calls.put(measure, arguments, value, access.defined);
      access.defined = outer;
    }
    access.require(result.defined());
    return result.value();
  }

  private Sym callForEachValue(Measure measure, List<Sym> arguments, int position) {
    Term argument = ((Scalar) arguments.get(position)).term();
    Sym result = Special.NOTHING;
    for (long number = argument.low(); number <= argument.high(); number++) {
      Term value = argument.isFormula() ? Logic.of(number == 1) : IntegerTerms.of(number);
      Term applies = Logic.equal(argument, value);
      if (applies != Logic.FALSE) {
        List<Sym> known = new ArrayList<>(arguments);
        known.set(position, new Scalar(value));
        Term outer = access.suspend();
        result = Syms.choose(applies, callInSight(measure, known), result);
        access.resume(outer, applies);
      }
    }
    return result;
  }

  /** Whether a call must not be unfolded, as its recursion would then have no end. */
  static boolean isOutOfSight(Measure measure, Sym subject) {
    return subject == Special.NOTHING
        || subject == Special.UNKNOWN
        || (subject instanceof Hidden hidden
            && (measure.isStructural() || !hidden.path().isEmpty()));
  }

  /** What an attribute is for a value. It forgets where all before it was defined. */
  Term describe(Sym value, Attribute attribute) {
    access.suspend();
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
      if (attribute.answer() != Attribute.Answer.HAS) {
        attribute.arguments().forEach(known -> arguments.add(Syms.of(known)));
      }
      part = call(measure, arguments);
    } else if (question instanceof Expr.Quantify quantify) {
      List<Sym> values = attribute.arguments().stream().map(Syms::of).toList();
      part =
          quantify(
              quantify, part, SymbolicEnvironment.EMPTY.with(outerVariables(quantify), values));
    } else if (question == Attribute.SUM) {
      part = new Scalar(access.sum(part));
    } else if (question instanceof Constructor constructor) {
      return access.is(part, constructor);
    } else if (question instanceof Operator operator) {
      return operator == Operator.LENGTH
          ? access.length(part)
          : operator == Operator.IS_EMPTY ? access.isEmpty(part) : access.isNull(part);
    }
    return switch (attribute.answer()) {
      case NUMBER, TRUTH -> access.term(part, attribute.formula());
      case IS_DEFINED -> access.defined;
      case IS_NULL -> access.isNull(part);
      case HAS -> access.has(part, (Long) attribute.arguments().get(0));
    };
  }

  private Sym callOutOfSight(Measure measure, List<Sym> arguments) {
    if (!(arguments.get(0) instanceof Hidden hidden)) {
      return arguments.get(0);
    }
    Sort sort = measure.body().sort();
    if (sort instanceof Sort.SetOf && arguments.size() == 1) {
      access.requireAnswer(hidden, measure, List.of());
      return new Bag(List.of(), false, List.of(new Sym.HiddenSet(hidden, measure)));
    }
    List<Sym> others = arguments.subList(1, arguments.size());
    if (!isScalar(sort) || !others.stream().allMatch(other -> Syms.known(other) != null)) {
      access.query.approximate();
      return Special.UNKNOWN;
    }
    List<Object> known = others.stream().map(Syms::known).toList();
    Sym value = new Scalar(access.ask(hidden, measure, known, sort == Sort.Basic.BOOLEAN));
    access.requireAnswer(hidden, measure, known);
    if (!hidden.hole().site().mayGiveNull(measure)) {
      return value;
    }
    return new Sym.Maybe(
        hidden.hole().exact
            ? access.ask(hidden, measure, known, Attribute.Answer.IS_NULL)
            : access.unknownTruth(),
        value);
  }

  private static boolean isScalar(Sort sort) {
    return sort == Sort.Basic.BOOLEAN
        || sort instanceof Sort.Numeric
        || (sort instanceof Sort.Of of && of.type() instanceof ScalarType);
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

  @Override
  public Sym quantify(Expr.Quantify quantify, SymbolicEnvironment env) {
    return quantify(quantify, evaluate(quantify.collection(), env), env);
  }

  private Sym quantify(Expr.Quantify quantify, Sym range, SymbolicEnvironment env) {
    Sym collection = access.spelledOut(access.present(range));
    Sym rest = PartialReads.exactRest(collection);
    List<Object> known = rest == null ? null : knownValues(outerVariables(quantify), env);
    if (collection instanceof Special || (Syms.isOpen(collection) && known == null)) {
      return collection == Special.NOTHING ? collection : Special.UNKNOWN;
    }
    Term undecided = Logic.TRUE;
    for (Member member : Syms.asBag(collection).members()) {
      Term reached =
          collection instanceof Bag ? member.guard() : Logic.and(undecided, member.guard());
      Term body =
          truthWhere(reached, quantify.body(), env.with(quantify.element(), member.value()));
      Term goesOn = quantify.universal() ? body : Logic.not(body);
      undecided = Logic.and(undecided, Logic.implies(member.guard(), goesOn));
    }
    if (rest != null && known != null) {
      access.require(
          Logic.implies(undecided, access.ask(rest, quantify, known, Attribute.Answer.IS_DEFINED)));
      Term later = access.ask(rest, quantify, known, true);
      undecided = Logic.and(undecided, quantify.universal() ? later : Logic.not(later));
    }
    return new Scalar(quantify.universal() ? undecided : Logic.not(undecided));
  }

  private static List<Variable> outerVariables(Expr.Quantify quantify) {
    return quantify.body().freeVariables().stream()
        .filter(one -> one != quantify.element())
        .toList();
  }

  /** Null unless each is a known scalar. */
  private static @Nullable List<Object> knownValues(
      List<Variable> variables, SymbolicEnvironment env) {
    List<Object> values = new ArrayList<>();
    for (Variable variable : variables) {
      Object known = env.get(variable) instanceof Sym value ? Syms.known(value) : null;
      if (known == null) {
        return null;
      }
      values.add(known);
    }
    return values;
  }

  @Override
  public Sym project(Expr.Project project, SymbolicEnvironment env) {
    Sym collection = access.spelledOut(access.present(evaluate(project.collection(), env)));
    if (collection instanceof Special || Syms.isOpen(collection)) {
      return collection == Special.NOTHING ? collection : Special.UNKNOWN;
    }
    List<Member> results = new ArrayList<>();
    for (Member member :
        collection instanceof Bag bag
            ? equality(project).withoutRepeats(bag)
            : Syms.asBag(collection).members()) {
      SymbolicEnvironment inner = env.with(project.element(), member.value());
      results.add(new Member(member.guard(), evaluateWhere(member.guard(), project.body(), inner)));
    }
    // Those of a set are marked as distinct so that equal results all count.
    return collection instanceof Bag
        ? new Bag(results, true, List.of())
        : new SymbolicSequence(results, false, null);
  }

  @Override
  public Sym apply(Expr.Apply apply, SymbolicEnvironment env) {
    List<Expr> operands = apply.operands();
    return switch (apply.operator()) {
      case AND, OR, IMPLIES -> new Scalar(connect(apply, env));
      case NOT -> new Scalar(Logic.not(truth(operands.get(0), env)));
      case ADD -> new Scalar(IntegerTerms.add(number(apply, 0, env), number(apply, 1, env)));
      case SUBTRACT ->
          new Scalar(IntegerTerms.subtract(number(apply, 0, env), number(apply, 1, env)));
      case MULTIPLY ->
          new Scalar(IntegerTerms.multiply(number(apply, 0, env), number(apply, 1, env)));
      case DIVIDE -> new Scalar(IntegerTerms.divide(number(apply, 0, env), divisor(apply, env)));
      case REMAINDER ->
          new Scalar(IntegerTerms.remainder(number(apply, 0, env), divisor(apply, env)));
      case NEGATE -> new Scalar(IntegerTerms.negate(number(apply, 0, env)));
      case LESS, GREATER, LESS_OR_EQUAL, GREATER_OR_EQUAL -> new Scalar(compare(apply, env));
      case EQUAL ->
          new Scalar(
              equality(apply)
                  .equal(compared(operands.get(0), env), compared(operands.get(1), env)));
      case IS_NULL -> new Scalar(access.isNull(operand(apply, 0, env)));
      case IS_EMPTY -> new Scalar(access.isEmpty(operand(apply, 0, env)));
      case HEAD, TAIL -> access.split(operand(apply, 0, env), apply.operator());
      case LENGTH -> {
        Sym collection = access.present(operand(apply, 0, env));
        yield new Scalar(
            collection instanceof Bag bag
                ? ContainerOperators.cardinality(bag, equality(apply))
                : access.length(collection));
      }
      case INDEX ->
          SymbolicOperands.apply(
              ContainerOperators::index, access, apply.span(), evaluateAll(operands, env));
      case LOOKUP ->
          SymbolicOperands.apply(
              ContainerOperators::lookUp, access, apply.span(), evaluateAll(operands, env));
      case ELEMENTS -> {
        Sym collection = access.present(operand(apply, 0, env));
        yield collection instanceof Special ? collection : Syms.asBag(collection);
      }
      case SINGLETON ->
          new Bag(List.of(new Member(Logic.TRUE, operand(apply, 0, env))), true, List.of());
      case EMPTY_SET -> Bag.EMPTY;
    };
  }

  private Term connect(Expr.Apply apply, SymbolicEnvironment env) {
    Operator operator = apply.operator();
    Term first = truth(apply.operands().get(0), env);
    Term second =
        truthWhere(
            operator == Operator.OR ? Logic.not(first) : first, apply.operands().get(1), env);
    return operator == Operator.AND
        ? Logic.and(first, second)
        : operator == Operator.OR ? Logic.or(first, second) : Logic.implies(first, second);
  }

  private Term compare(Expr.Apply apply, SymbolicEnvironment env) {
    Operator operator = apply.operator();
    Term left = number(apply, 0, env);
    Term right = number(apply, 1, env);
    boolean rising = operator == Operator.LESS || operator == Operator.LESS_OR_EQUAL;
    return operator == Operator.LESS || operator == Operator.GREATER
        ? Logic.less(rising ? left : right, rising ? right : left)
        : Logic.lessOrEqual(rising ? left : right, rising ? right : left);
  }

  private Sym operand(Expr.Apply apply, int index, SymbolicEnvironment env) {
    return evaluate(apply.operands().get(index), env);
  }

  private Term number(Expr.Apply apply, int index, SymbolicEnvironment env) {
    return access.number(evaluate(apply.operands().get(index), env));
  }

  private Term divisor(Expr.Apply apply, SymbolicEnvironment env) {
    Term divisor = number(apply, 1, env);
    access.require(Logic.not(Logic.equal(divisor, 0)));
    return divisor;
  }

  private Equality equality(Expr expr) {
    return new Equality(access, expr.span());
  }
}
