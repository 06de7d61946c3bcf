package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.scope.RangeBindings.Given;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Seq;
import java.math.BigInteger;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * The ranges that a spec states for the scalars and the lengths at each site. It is an abstract
 * interpretation of the spec's text, so a bound holds for values of every shape and size.
 */
final class RangeAnalysis {
  /** A bound gets one clause further in each round, at the least. */
  private static final int ROUNDS = 24;

  private static final int MAX_STEPS = 400_000;

  private final ExpressionRanges expressions = new ExpressionRanges(MAX_STEPS);
  private final Map<Site, StatedRange> ranges = new HashMap<>();
  private final boolean complete;

  /** Takes the site of each generated parameter by its position, and snapshots of given ones. */
  RangeAnalysis(Contract contract, Map<Integer, Site> parameters, Map<Variable, Object> givens) {
    Map<Binding, RangePlace> roots = new LinkedHashMap<>();
    parameters.forEach((i, site) -> roots.put(contract.parameters().get(i), RangePlace.root(site)));
    RangeBindings env = RangeBindings.EMPTY;
    RangeFacts facts = RangeFacts.NOTHING_KNOWN;
    for (Binding parameter : contract.parameters()) {
      RangePlace root = roots.getOrDefault(parameter, RangePlace.root(null));
      env = env.with(parameter.variable(), root);
      Object given = givens.get(parameter.variable());
      facts = given == null ? facts : describe(Positions.of(given, parameter.type()), root, facts);
    }
    for (int round = 0; round < ROUNDS && !expressions.isOutOfSteps(); round++) {
      RangeFacts before = facts;
      expressions.inexact.clear();
      for (Map.Entry<Binding, RangePlace> root : roots.entrySet()) {
        facts = limit(root.getKey().refinement(), root.getValue(), env, facts);
      }
      if (round > 0 && summary(roots.values(), facts).equals(summary(roots.values(), before))) {
        break;
      }
    }
    ranges.putAll(summary(roots.values(), facts));
    complete = !expressions.isOutOfSteps();
  }

  /** The numbers of a scalar's site, or the lengths of a container's. */
  StatedRange at(Site site) {
    return ranges.getOrDefault(site, StatedRange.UNKNOWN);
  }

  /** Whether nothing was met that rules out numbers within the range that was found. */
  boolean isExact(Site site) {
    return complete && !expressions.inexact.contains(site);
  }

  private static Map<Site, StatedRange> summary(Collection<RangePlace> roots, RangeFacts facts) {
    Map<Site, StatedRange> summary = new HashMap<>();
    roots.forEach(root -> summary.putAll(facts.summaryAt(root)));
    return summary;
  }

  /** Adds the numbers and lengths of a given value, as far down as no container is in the way. */
  private static RangeFacts describe(Object snapshot, RangePlace place, RangeFacts facts) {
    if (snapshot instanceof Number number) {
      return facts.limit(place, Ranges.of(new BigInteger(number.toString())));
    } else if (snapshot instanceof Seq items) {
      return facts.limit(place.length(), Ranges.of(items.size()));
    }
    RangeFacts after = facts;
    if (snapshot instanceof Node node
        && node.cyclicSize() == 0
        && !node.constructor().isRecursive()) {
      for (int i = 0; i < node.constructor().fields().size(); i++) {
        after = describe(node.field(i), place.field(node.constructor().index(), i), after);
      }
    }
    return after;
  }

  /** The facts once the value in a place is in a type. */
  private RangeFacts limit(Refinement type, RangePlace place, RangeBindings env, RangeFacts facts) {
    if (facts.isImpossible() || !expressions.step()) {
      return facts;
    } else if (type instanceof Refinement.All all) {
      RangeFacts after = facts;
      for (Refinement part : all.parts()) {
        after = limit(part, place, env, after);
      }
      return after;
    } else if (type instanceof Refinement.OrNull orNull) {
      RangeFacts present = limit(orNull.type(), place, env, choose(place, Ranges.NATURAL, facts));
      return place.mayBeNull() ? present.or(choose(place, Ranges.of(Site.NULL), facts)) : present;
    } else if (type instanceof Refinement.NonNull) {
      return choose(place, Ranges.NATURAL, facts);
    } else if (type instanceof Refinement.Where where) {
      RangeFacts base = limit(where.base(), place, env, facts);
      return expressions.limit(
          where.predicate(), env.with(where.binder(), place), Ranges.TRUE, base);
    } else if (type instanceof Refinement.Elements elements) {
      RangePlace any = place.anyElement();
      return ExpressionRanges.forEach(
          place, any, facts, known -> limit(elements.element(), any, env, known));
    } else if (type instanceof Refinement.Cases cases) {
      return cases.cases().stream()
          .map(one -> limitCase(one, place, env, facts))
          .reduce(RangeFacts.IMPOSSIBLE, RangeFacts::or);
    } else if (type instanceof Refinement.ListCases list) {
      RangeFacts empty =
          list.nil() ? facts.limit(place.length(), Ranges.FALSE) : RangeFacts.IMPOSSIBLE;
      RangeFacts filled = facts.limit(place.length(), Ranges.TRUE.upwards());
      return list.cons() == null
          ? empty
          : empty.or(limitFields(list.cons(), List.of(place.head(), place.tail()), env, filled));
    } else if (type instanceof Refinement.Use use) {
      return expressions.definitions.limit(
          use.alias(),
          place,
          bind(use, env),
          Ranges.TRUE,
          facts,
          (level, arguments, result, known) ->
              limit(use.alias().body(), Objects.requireNonNull(level), arguments, known));
    } else if (type instanceof Refinement.Parameter parameter
        && env.get(parameter.variable()) instanceof Given given
        && given.argument() instanceof Argument.Type argument) {
      return limit(argument.type(), place, given.bindings(), facts);
    }
    return type instanceof Refinement.Arrow arrow ? limitAnswers(arrow, place, env, facts) : facts;
  }

  private RangeFacts limitCase(
      Refinement.Case one, RangePlace place, RangeBindings env, RangeFacts facts) {
    int constructor = one.constructor().index();
    List<RangePlace> fields =
        IntStream.range(0, one.fields().types().size())
            .mapToObj(i -> place.field(constructor, i))
            .toList();
    return limitFields(
        one.fields(), fields, env, facts.limit(place.alternative(), Ranges.of(constructor)));
  }

  /** A function is called only with arguments in its type, and its answers are like elements. */
  private RangeFacts limitAnswers(
      Refinement.Arrow arrow, RangePlace function, RangeBindings env, RangeFacts facts) {
    List<RangePlace> inputs =
        arrow.inputs().variables().stream().map(input -> RangePlace.root(null)).toList();
    RangeBindings inner = bind(arrow.inputs(), inputs, env);
    RangePlace answer = function.anyElement();
    return ExpressionRanges.forEach(
        function,
        answer,
        facts,
        known ->
            limit(arrow.result(), answer, inner, limitFields(arrow.inputs(), inputs, env, known)));
  }

  private RangeFacts limitFields(
      Refinement.Fields fields, List<RangePlace> places, RangeBindings env, RangeFacts facts) {
    RangeBindings inner = bind(fields, places, env);
    RangeFacts after = facts;
    for (int i = 0; i < places.size(); i++) {
      after = limit(fields.types().get(i), places.get(i), inner, after);
    }
    return after;
  }

  private static RangeFacts choose(RangePlace place, Ranges alternatives, RangeFacts facts) {
    return place.mayBeNull() ? facts.limit(place.alternative(), alternatives) : facts;
  }

  private static RangeBindings bind(
      Refinement.Fields fields, List<RangePlace> places, RangeBindings env) {
    RangeBindings inner = env;
    for (int i = 0; i < places.size(); i++) {
      inner = inner.with(fields.variables().get(i), places.get(i));
    }
    return inner;
  }

  private static RangeBindings bind(Refinement.Use use, RangeBindings env) {
    RangeBindings inner = RangeBindings.EMPTY;
    for (Argument argument : use.arguments()) {
      if (argument instanceof Argument.Value value) {
        inner = inner.with(argument.parameter(), env.defer(value.value()));
      } else if (argument instanceof Argument.Forward forward) {
        inner = inner.with(argument.parameter(), env.get(forward.source()));
      } else {
        inner = inner.with(argument.parameter(), new Given(argument, env));
      }
    }
    return inner;
  }
}
