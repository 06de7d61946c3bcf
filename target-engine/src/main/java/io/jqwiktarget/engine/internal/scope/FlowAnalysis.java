package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.scope.Flow.Closure;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows sites and constants through a spec, to learn at each site which constants it is compared
 * with, whether null is named, and whether it is computed. It looks at text and never at a value,
 * so the scope is the same for every shape and every way of enumerating.
 */
final class FlowAnalysis {
  /**
   * A definition that is being followed.
   *
   * @param constants those that it was first called with
   * @param later its calls of itself with other constants, which wait so that the stack stays low
   */
  private record Activation(Set<BigInteger> constants, Deque<Runnable> later) {}

  private final FlowOperators operators = new FlowOperators();
  private final IdentityHashMap<Argument, Map<Site, Closure>> closures = new IdentityHashMap<>();
  private final Map<List<Object>, Flow> results = new HashMap<>();
  private final Set<List<Object>> visited = new HashSet<>();

  private final IdentityHashMap<Object, Activation> active = new IdentityHashMap<>();
  private final Map<Measure, Flow> measured = new HashMap<>();

  /** The constants that stand as arguments in the text. */
  private final Set<BigInteger> written = new HashSet<>();

  private boolean inMeasure;
  private boolean grown;

  /** Every number that the spec compares anything with. */
  Set<BigInteger> constants() {
    return operators.compared;
  }

  /** The measures that may give null, once every parameter is analysed. */
  Set<Measure> nullableMeasures() {
    Set<Measure> nullable = new HashSet<>(measured.keySet());
    nullable.removeIf(measure -> !Objects.requireNonNull(measured.get(measure)).mayBeNull());
    return nullable;
  }

  void analyse(Refinement type, Site site, Map<Variable, Flow> parameters) {
    do {
      grown = false;
      visited.clear();
      refine(type, site, parameters);
    } while (grown);
  }

  private void refine(Refinement type, Site site, Map<Variable, Flow> env) {
    if (type instanceof Refinement.All all) {
      all.parts().forEach(part -> refine(part, site, env));
    } else if (type instanceof Refinement.OrNull orNull) {
      if (orNull.named()) {
        FlowOperators.nameNull(site);
      }
      refine(orNull.type(), site, env);
    } else if (type instanceof Refinement.Where where) {
      refine(where.base(), site, env);
      follow(where.predicate(), with(env, where.binder(), Flow.at(Set.of(site))));
    } else if (type instanceof Refinement.Elements elements && site.inner != null) {
      refine(elements.element(), site.inner, env);
    } else if (type instanceof Refinement.Cases cases) {
      for (Refinement.Case one : cases.cases()) {
        refineFields(one.fields(), site.fields(one.constructor().index()), env);
      }
    } else if (type instanceof Refinement.ListCases list && list.cons() != null) {
      refineFields(list.cons(), List.of(site.inner(), site), env);
    } else if (type instanceof Refinement.Use use) {
      List<Variable> names = use.arguments().stream().map(Argument::parameter).toList();
      List<Flow> values =
          use.arguments().stream().map(one -> bind(use.alias(), one, site, env)).toList();
      enter(use.alias(), site, names, values, inner -> done(use.alias().body(), site, inner));
    } else if (type instanceof Refinement.Parameter parameter) {
      for (Closure closure : read(env, parameter.variable()).closures()) {
        Refinement body = ((Argument.Type) closure.argument).type();
        once(List.of(closure, site), () -> done(body, site, closure.captured));
      }
    } else if (type instanceof Refinement.Arrow arrow && site.inner != null) {
      refine(arrow.result(), site.inner, env);
    }
  }

  private Flow done(Refinement type, Site site, Map<Variable, Flow> env) {
    refine(type, site, env);
    return Flow.NONE;
  }

  private void refineFields(Refinement.Fields fields, List<Site> sites, Map<Variable, Flow> env) {
    Map<Variable, Flow> inner = new HashMap<>(env);
    for (int i = 0; i < sites.size(); i++) {
      inner.put(fields.variables().get(i), Flow.at(Set.of(sites.get(i))));
    }
    for (int i = 0; i < sites.size(); i++) {
      refine(fields.types().get(i), sites.get(i), inner);
    }
  }

  private Flow bind(Alias alias, Argument argument, Site site, Map<Variable, Flow> env) {
    if (argument instanceof Argument.Value value) {
      return pass(alias, value.value(), follow(value.value(), env), env);
    }
    if (argument instanceof Argument.Forward forward) {
      return read(env, forward.source());
    }
    Closure closure =
        closures
            .computeIfAbsent(argument, key -> new HashMap<>())
            .computeIfAbsent(site, key -> new Closure(argument));
    for (Map.Entry<Variable, Flow> entry : List.copyOf(env.entrySet())) {
      grow(closure.captured, entry.getKey(), entry.getValue());
    }
    return Flow.of(closure);
  }

  private Flow follow(Expr expr, Map<Variable, Flow> env) {
    if (expr instanceof Expr.Literal literal) {
      return FlowOperators.literal(literal.value());
    } else if (expr instanceof Expr.Read read) {
      return read(env, read.variable());
    } else if (expr instanceof Expr.Let let) {
      return follow(let.body(), with(env, let.variable(), follow(let.value(), env)));
    } else if (expr instanceof Expr.If choice) {
      Flow condition = follow(choice.condition(), env);
      FlowOperators.markRead(condition);
      return follow(choice.then(), env)
          .or(follow(choice.otherwise(), env))
          .or(FlowOperators.decidedBy(condition));
    } else if (expr instanceof Expr.Is is) {
      follow(is.subject(), env);
      return Flow.NONE;
    } else if (expr instanceof Expr.Select select) {
      return FlowOperators.select(follow(select.subject(), env), select.positions());
    } else if (expr instanceof Expr.Apply apply) {
      List<Flow> operands = followAll(apply.operands(), env);
      // A measure's case for null says what to do with it, and does not ask for it.
      if (apply.operator() == Operator.IS_NULL && !inMeasure) {
        operands.get(0).sites().forEach(FlowOperators::nameNull);
      }
      return operators.apply(apply, operands);
    } else if (expr instanceof Expr.Quantify quantify) {
      Flow element = follow(quantify.collection(), env).element();
      follow(quantify.body(), with(env, quantify.element(), element));
      return Flow.NONE;
    } else if (expr instanceof Expr.Call call) {
      return call(
          call.measure(),
          passAll(call.measure(), call.arguments(), followAll(call.arguments(), env), env));
    }
    Expr.Invoke invoke = (Expr.Invoke) expr;
    List<Flow> arguments = followAll(invoke.arguments(), env);
    for (Closure closure : read(env, invoke.predicate()).closures()) {
      Argument.Predicate predicate = (Argument.Predicate) closure.argument;
      enter(
          closure,
          null,
          predicate.inputs(),
          passAll(closure, invoke.arguments(), arguments, env),
          inner -> {
            closure.captured.forEach(inner::putIfAbsent);
            return follow(predicate.body(), inner);
          });
    }
    return Flow.NONE;
  }

  private Flow call(Measure measure, List<Flow> arguments) {
    Flow result =
        enter(
            measure, null, measure.parameters(), arguments, inner -> follow(measure.body(), inner));
    measured.merge(measure, result, Flow::or);
    // The 0 that a measure gives for a leaf is not a constant that its caller compares with.
    boolean ofConstants = arguments.stream().allMatch(flow -> !flow.constants().isEmpty());
    boolean predicate = !measure.isStructural() && measure.body().sort() == Sort.Basic.BOOLEAN;
    return ofConstants || predicate
        ? result
        : result.withConstantsAmong(Set.of()).or(Flow.of(Flow.Source.MEASURE));
  }

  private List<Flow> passAll(
      Object definition, List<Expr> arguments, List<Flow> values, Map<Variable, Flow> env) {
    List<Flow> passed = new ArrayList<>();
    for (int i = 0; i < values.size(); i++) {
      passed.add(pass(definition, arguments.get(i), values.get(i), env));
    }
    return passed;
  }

  /**
   * What a definition gets of an argument. Recursion computes no new constants, so that it ends.
   */
  private Flow pass(Object definition, Expr argument, Flow value, Map<Variable, Flow> env) {
    Set<BigInteger> stated = stated(argument, env);
    Activation first = active.get(definition);
    return first == null ? value : value.withConstantsAmong(Flow.union(first.constants(), stated));
  }

  /** The constants that an argument spells out, or hands on unchanged from one that does. */
  private Set<BigInteger> stated(Expr argument, Map<Variable, Flow> env) {
    if (argument instanceof Expr.If choice) {
      return Flow.union(stated(choice.then(), env), stated(choice.otherwise(), env));
    } else if (argument instanceof Expr.Read read) {
      return read(env, read.variable()).withConstantsAmong(written).allConstants();
    }
    Set<BigInteger> constants =
        isClosed(argument) ? follow(argument, env).allConstants() : Set.of();
    written.addAll(constants);
    return constants;
  }

  private static boolean isClosed(Expr expr) {
    return expr instanceof Expr.Literal
        || (expr instanceof Expr.Apply apply
            && apply.operands().stream().allMatch(FlowAnalysis::isClosed));
  }

  private interface Body {
    Flow follow(Map<Variable, Flow> env);
  }

  /** Follows a definition. */
  private Flow enter(
      Object definition, @Nullable Site site, List<Variable> names, List<Flow> values, Body body) {
    boolean within = inMeasure || (definition instanceof Measure measure && measure.isStructural());
    Set<BigInteger> constants = new HashSet<>();
    Map<Variable, Flow> env = new HashMap<>();
    List<Object> key =
        new ArrayList<>(List.of(definition, Objects.requireNonNullElse(site, ""), within));
    for (int i = 0; i < names.size(); i++) {
      constants.addAll(values.get(i).allConstants());
      env.put(names.get(i), values.get(i));
      key.add(values.get(i));
    }
    Runnable visit =
        () -> {
          boolean outer = inMeasure;
          inMeasure = within;
          once(key, () -> body.follow(env));
          inMeasure = outer;
        };
    Activation first = active.get(definition);
    if (first == null) {
      Deque<Runnable> pending = new ArrayDeque<>(List.of(visit));
      active.put(definition, new Activation(constants, pending));
      while (!pending.isEmpty()) {
        pending.remove().run();
      }
      active.remove(definition);
    } else if (first.constants().containsAll(constants)) {
      visit.run();
    } else {
      first.later().add(visit);
    }
    return results.getOrDefault(key, Flow.NONE);
  }

  private void once(List<Object> key, Supplier<Flow> body) {
    if (visited.add(key)) {
      grow(results, key, body.get());
    }
  }

  private <K> void grow(Map<K, Flow> flows, K key, Flow more) {
    Flow before = flows.getOrDefault(key, Flow.NONE);
    Flow after = before.or(more);
    if (!after.equals(before)) {
      flows.put(key, after);
      grown = true;
    }
  }

  private List<Flow> followAll(List<Expr> exprs, Map<Variable, Flow> env) {
    return exprs.stream().map(expr -> follow(expr, env)).toList();
  }

  private static Flow read(Map<Variable, Flow> env, Variable variable) {
    return env.getOrDefault(variable, Flow.NONE);
  }

  private static Map<Variable, Flow> with(Map<Variable, Flow> env, Variable name, Flow value) {
    Map<Variable, Flow> inner = new HashMap<>(env);
    inner.put(name, value);
    return inner;
  }
}
