package io.jqwiktarget.engine.internal.scope;

import static io.jqwiktarget.engine.internal.scope.ExpressionPlaces.hasNumbers;
import static io.jqwiktarget.engine.internal.scope.ExpressionPlaces.isScalar;
import static io.jqwiktarget.engine.internal.scope.ExpressionPlaces.members;
import static io.jqwiktarget.engine.internal.scope.ExpressionPlaces.places;

import io.jqwiktarget.engine.internal.scope.ExpressionPlaces.Member;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Among;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Bound;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Deferred;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Given;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Part;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Carries ranges through expressions: up to the numbers that one may have, and down from those that
 * it must have. A truth value's numbers are 0 and 1, and a collection's are its members. What it
 * does not understand gives no bound, so every bound that it does give holds.
 */
final class ExpressionRanges {
  private static final Ranges TRUTH = Ranges.between(0, 1);
  private static final int INNER_ROUNDS = 3;

  final RangeDefinitions definitions = new RangeDefinitions(this);

  /** The sites at which a number within the bounds that were found may yet be invalid. */
  final Set<Site> inexact = new HashSet<>();

  private int stepsLeft;

  ExpressionRanges(int steps) {
    stepsLeft = steps;
  }

  /** Takes a step, if there is one left. */
  boolean step() {
    stepsLeft = Math.max(-1, stepsLeft - 1);
    return !isOutOfSteps();
  }

  boolean isOutOfSteps() {
    return stepsLeft < 0;
  }

  /** Applies a rule again while it finds more, as one clause may bound what an earlier one read. */
  static RangeFacts repeat(int rounds, RangeFacts facts, UnaryOperator<RangeFacts> rule) {
    RangeFacts after = rule.apply(facts);
    return rounds == 1 || after.isImpossible() || after.saysTheSameAs(facts)
        ? after
        : repeat(rounds - 1, after, rule);
  }

  /** The facts once a rule holds of each element of a container. */
  static RangeFacts forEach(
      RangePlace container, RangePlace element, RangeFacts facts, UnaryOperator<RangeFacts> rule) {
    return facts.limitInside(container, repeat(INNER_ROUNDS, facts, rule).summaryAt(element));
  }

  /** Of places of which just one is there. */
  static RangeFacts limitAll(List<RangePlace> places, Ranges allowed, RangeFacts facts) {
    RangeFacts after = facts;
    for (RangePlace place : places) {
      after = places.size() == 1 ? after.limit(place, allowed) : after.limitIfThere(place, allowed);
    }
    return after;
  }

  Ranges range(@Nullable Bound bound, RangeFacts facts) {
    if (bound instanceof Deferred deferred) {
      return range(deferred.expr(), deferred.bindings(), facts);
    }
    return bound instanceof Among among
        ? among.numbers()
        : bound instanceof Part part ? facts.number(part.place()) : Ranges.ALL;
  }

  Ranges range(Expr expr, RangeBindings env, RangeFacts facts) {
    if (facts.isImpossible()) {
      return Ranges.NONE;
    } else if (!step() || !hasNumbers(expr.sort())) {
      return Ranges.ALL;
    }
    List<RangePlace> places =
        isScalar(expr.sort())
            ? places(expr, env)
            : members(expr, env).stream().map(Member::place).toList();
    return places.isEmpty()
        ? rangeByForm(expr, env, facts)
        : Ranges.union(places.stream().map(facts::number).toList());
  }

  private Ranges rangeByForm(Expr expr, RangeBindings env, RangeFacts facts) {
    if (expr instanceof Expr.Literal literal) {
      return numbers(literal.value());
    } else if (expr instanceof Expr.NoValue) {
      return Ranges.NONE;
    } else if (expr instanceof Expr.Read read) {
      return range(env.get(read.variable()), facts);
    } else if (expr instanceof Expr.Let let) {
      return range(let.body(), env.with(let.variable(), env.defer(let.value())), facts);
    } else if (expr.sort() == Sort.Basic.BOOLEAN) {
      return TRUTH;
    } else if (expr instanceof Expr.If choice) {
      return range(choice.then(), env, limit(choice.condition(), env, Ranges.TRUE, facts))
          .or(range(choice.otherwise(), env, limit(choice.condition(), env, Ranges.FALSE, facts)));
    } else if (expr instanceof Expr.Apply apply) {
      return RangeOperators.range(apply.operator(), new RangeOperands(this, expr, env, facts));
    } else if (expr instanceof Expr.Compute compute
        && compute.operation() instanceof RangeMeaning meaning) {
      return meaning.range(new RangeOperands(this, expr, env, facts));
    } else if (expr instanceof Expr.Compute compute
        && compute.operation() instanceof FloatOperation floating) {
      return new FloatRanges(floating).range(new RangeOperands(this, expr, env, facts));
    } else if (expr instanceof Expr.Call call) {
      RangePlace subject = subject(call, env);
      Ranges given = definitions.range(call.measure(), subject, arguments(call, env), facts);
      return isRemembered(call) && subject != null
          ? given.and(facts.number(subject.measured(call.measure())))
          : given;
    }
    return Ranges.ALL;
  }

  /** The facts once an expression is defined, and is null or has its numbers among some. */
  RangeFacts limit(Expr expr, RangeBindings env, Ranges wanted, RangeFacts facts) {
    boolean truth = expr.sort() == Sort.Basic.BOOLEAN;
    Ranges allowed = truth ? wanted.and(TRUTH) : wanted;
    if (facts.isImpossible()
        || !step()
        || !hasNumbers(expr.sort())
        || allowed.equals(truth ? TRUTH : Ranges.ALL)
        || (truth && allowed.isEmpty())) {
      return facts;
    }
    if (isScalar(expr.sort())) {
      List<RangePlace> places = places(expr, env);
      return places.isEmpty()
          ? limitByForm(expr, env, allowed, facts)
          : limitAll(places, allowed, facts);
    }
    List<Member> members = members(expr, env);
    RangeFacts after = members.isEmpty() ? limitByForm(expr, env, allowed, facts) : facts;
    for (Member member : members) {
      after =
          forEach(
              member.element().owner(),
              member.element(),
              after,
              known -> known.limit(member.place(), allowed));
    }
    return after;
  }

  private RangeFacts limitByForm(Expr expr, RangeBindings env, Ranges allowed, RangeFacts facts) {
    if (expr instanceof Expr.Literal literal) {
      return allowed.includes(numbers(literal.value())) ? facts : RangeFacts.IMPOSSIBLE;
    } else if (expr instanceof Expr.NoValue) {
      return RangeFacts.IMPOSSIBLE;
    } else if (expr instanceof Expr.Read read) {
      return env.get(read.variable()) instanceof Deferred deferred
          ? limit(deferred.expr(), deferred.bindings(), allowed, facts)
          : facts;
    } else if (expr instanceof Expr.Let let) {
      return limit(let.body(), env.with(let.variable(), env.defer(let.value())), allowed, facts);
    } else if (expr instanceof Expr.If choice) {
      return limit(choice.then(), env, allowed, limit(choice.condition(), env, Ranges.TRUE, facts))
          .or(
              limit(
                  choice.otherwise(),
                  env,
                  allowed,
                  limit(choice.condition(), env, Ranges.FALSE, facts)));
    } else if (expr instanceof Expr.Is is) {
      Ranges own = Ranges.of(is.constructor().index());
      List<RangePlace> alternatives =
          places(is.subject(), env).stream().map(RangePlace::alternative).toList();
      return limitAll(alternatives, allowed.equals(Ranges.TRUE) ? own : own.others(), facts);
    } else if (expr instanceof Expr.Quantify quantify) {
      return limitMembers(quantify, env, allowed, facts);
    } else if (expr instanceof Expr.Call call) {
      return limitCall(call, env, allowed, facts);
    } else if (expr instanceof Expr.Invoke invoke
        && env.get(invoke.predicate()) instanceof Given given
        && given.argument() instanceof Argument.Predicate predicate) {
      return limit(
          predicate.body(),
          given.bindings().with(predicate.inputs(), invoke.arguments(), env),
          allowed,
          facts);
    } else if (expr.applies(Operator.AND)
        || expr.applies(Operator.OR)
        || expr.applies(Operator.IMPLIES)) {
      return limitConnective((Expr.Apply) expr, env, allowed, facts);
    }
    RangeOperands operands = new RangeOperands(this, expr, env, facts);
    if (expr instanceof Expr.Apply apply) {
      RangeOperators.limit(apply.operator(), operands, allowed);
    } else if (expr instanceof Expr.Compute compute
        && compute.operation() instanceof RangeMeaning meaning) {
      meaning.limit(operands, allowed);
    } else if (expr instanceof Expr.Compute compute
        && compute.operation() instanceof FloatOperation floating) {
      new FloatRanges(floating).limit(operands, allowed);
    } else {
      operands.markInexact();
    }
    return operands.facts;
  }

  private RangeFacts limitConnective(
      Expr.Apply expr, RangeBindings env, Ranges truth, RangeFacts facts) {
    if (expr.operator() == Operator.IMPLIES) {
      Expr condition = expr.operands().get(0);
      RangeFacts then =
          limit(expr.operands().get(1), env, truth, limit(condition, env, Ranges.TRUE, facts));
      return truth.equals(Ranges.TRUE) ? then.or(limit(condition, env, Ranges.FALSE, facts)) : then;
    }
    List<Expr> row = new ArrayList<>();
    addRow(expr, expr.operator(), row);
    if (truth.equals(Ranges.TRUE) != (expr.operator() == Operator.AND)) {
      return row.stream()
          .map(one -> limit(one, env, truth, facts))
          .reduce(RangeFacts.IMPOSSIBLE, RangeFacts::or);
    }
    return repeat(
        INNER_ROUNDS,
        facts,
        known -> {
          RangeFacts after = known;
          for (Expr each : row) {
            after = limit(each, env, truth, after);
          }
          return after;
        });
  }

  private RangeFacts limitMembers(
      Expr.Quantify expr, RangeBindings env, Ranges truth, RangeFacts facts) {
    boolean ofEach = expr.universal() == truth.equals(Ranges.TRUE);
    List<Member> members = members(expr.collection(), env);
    if (members.isEmpty() && ofEach && isScalar(expr.element().sort())) {
      RangePlace any = RangePlace.root(null);
      RangeFacts before = facts.limit(any, range(expr.collection(), env, facts));
      RangeFacts after = limit(expr.body(), env.with(expr.element(), any), truth, before);
      return limit(expr.collection(), env, after.number(any), facts);
    }
    RangeFacts after = facts;
    for (Member member : members) {
      RangeBindings inner = env.with(expr.element(), member.place());
      RangePlace container = member.element().owner();
      UnaryOperator<RangeFacts> holds = known -> limit(expr.body(), inner, truth, known);
      after =
          ofEach
              ? forEach(container, member.element(), after, holds)
              : forEach(container, member.element(), after, known -> holds.apply(known).or(known))
                  .limitIfThere(container.length(), Ranges.TRUE.upwards());
    }
    return after;
  }

  private RangeFacts limitCall(
      Expr.Call call, RangeBindings env, Ranges allowed, RangeFacts facts) {
    Measure measure = call.measure();
    RangePlace subject = subject(call, env);
    RangeFacts before = facts;
    if (isRemembered(call) && subject != null) {
      before = facts.limitIfThere(subject.measured(measure), allowed);
    }
    if (measure.isStructural() && call.sort() != Sort.Basic.BOOLEAN) {
      markInexact(call, env);
    }
    return definitions.limit(
        measure,
        subject,
        arguments(call, env),
        allowed,
        before,
        (level, arguments, result, known) ->
            limit(
                measure.body(),
                level == null ? arguments : arguments.with(measure.parameters().get(0), level),
                result,
                known));
  }

  void markInexact(Expr expr, RangeBindings env) {
    List<RangePlace> places = places(expr, env);
    for (RangePlace place : places) {
      inexact.addAll(place.site == null ? Set.of() : place.site.within());
    }
    if (places.isEmpty() && step()) {
      if (expr instanceof Expr.Read read && env.get(read.variable()) instanceof Deferred deferred) {
        markInexact(deferred.expr(), deferred.bindings());
      }
      expr.parts().forEach(part -> markInexact(part, env));
    }
  }

  private static @Nullable RangePlace subject(Expr.Call call, RangeBindings env) {
    List<RangePlace> places =
        call.arguments().isEmpty() ? List.of() : places(call.arguments().get(0), env);
    return places.size() == 1 ? places.get(0) : null;
  }

  private static RangeBindings arguments(Expr.Call call, RangeBindings env) {
    return RangeBindings.EMPTY.with(call.measure().parameters(), call.arguments(), env);
  }

  /** Whether a bound on it is kept for other clauses, as that on {@code size(tree)} is. */
  private static boolean isRemembered(Expr.Call call) {
    return call.arguments().size() == 1 && call.sort() instanceof Sort.Numeric;
  }

  private static void addRow(Expr expr, Operator operator, List<Expr> row) {
    if (expr.applies(operator)) {
      expr.parts().forEach(part -> addRow(part, operator, row));
    } else {
      row.add(expr);
    }
  }

  private static Ranges numbers(Object literal) {
    if (literal instanceof String text) {
      return Ranges.union(text.chars().mapToObj(Ranges::of).toList());
    } else if (literal instanceof Number number) {
      return number instanceof BigInteger big ? Ranges.of(big) : Ranges.of(number.longValue());
    }
    return literal instanceof Boolean truth ? Ranges.of(truth ? 1 : 0) : Ranges.NONE;
  }
}
