package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.scope.Flow.Closure;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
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
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Follows sites and constants through a spec, to learn at each site which constants it is compared
 * with, whether null is named, and whether it is computed. It looks at text and never at a value,
 * so the scope is the same for every shape and every way of enumerating.
 */
final class FlowAnalysis implements Expr.Visitor<Map<Variable, Flow>, Flow> {
  /**
   * A definition that is being followed.
   *
   * @param constants those that it was first called with
   * @param later its calls of itself with other constants, which wait so that the stack stays low
   */
  private record Activation(Set<BigInteger> constants, Deque<Runnable> later) {}

  private final Set<BigInteger> compared = new TreeSet<>();
  private final IdentityHashMap<Argument, Map<Site, Closure>> closures = new IdentityHashMap<>();
  private final Map<List<Object>, Flow> results = new HashMap<>();
  private final Set<List<Object>> visited = new HashSet<>();

  private final IdentityHashMap<Object, Activation> active = new IdentityHashMap<>();
  private final Map<Measure, Flow> measured = new HashMap<>();

  /** The constants that stand as arguments in the text. */
  private final Set<BigInteger> written = new HashSet<>();

  /** The floating-point sites and the decimal places that the present refinement has met. */
  private final List<Site> floats = new ArrayList<>();

  private int digits;

  private boolean inMeasure;
  private boolean grown;

  /** Every number that the spec compares anything with. */
  Set<BigInteger> constants() {
    return compared;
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

  /** A type has no value, so this gives {@link Flow#NONE}. */
  private Flow refine(Refinement type, Site site, Map<Variable, Flow> env) {
    return type.accept(new AtSite(site), env);
  }

  /** Follows the types at one site. */
  private final class AtSite implements Refinement.Visitor<Map<Variable, Flow>, Flow> {
    private final Site site;

    AtSite(Site site) {
      this.site = site;
    }

    @Override
    public Flow all(Refinement.All all, Map<Variable, Flow> env) {
      all.parts().forEach(part -> part.accept(this, env));
      return Flow.NONE;
    }

    @Override
    public Flow nonNull(Refinement.NonNull nonNull, Map<Variable, Flow> env) {
      return Flow.NONE;
    }

    @Override
    public Flow orNull(Refinement.OrNull orNull, Map<Variable, Flow> env) {
      if (orNull.named()) {
        FlowOperators.nameNull(site);
      }
      return orNull.type().accept(this, env);
    }

    @Override
    public Flow where(Refinement.Where where, Map<Variable, Flow> env) {
      where.base().accept(this, env);
      return inOneRefinement(
          () -> follow(where.predicate(), with(env, where.binder(), Flow.at(Set.of(site)))));
    }

    @Override
    public Flow elements(Refinement.Elements elements, Map<Variable, Flow> env) {
      return site.inner == null ? Flow.NONE : refine(elements.element(), site.inner, env);
    }

    @Override
    public Flow cases(Refinement.Cases cases, Map<Variable, Flow> env) {
      for (Refinement.Case one : cases.cases()) {
        refineFields(one.fields(), site.fields(one.constructor().index()), env);
      }
      return Flow.NONE;
    }

    @Override
    public Flow listCases(Refinement.ListCases list, Map<Variable, Flow> env) {
      if (list.cons() != null) {
        refineFields(list.cons(), List.of(site.inner(), site), env);
      }
      return Flow.NONE;
    }

    @Override
    public Flow use(Refinement.Use use, Map<Variable, Flow> env) {
      return inOneRefinement(() -> apply(use, env));
    }

    private Flow apply(Refinement.Use use, Map<Variable, Flow> env) {
      List<Variable> names = use.arguments().stream().map(Argument::parameter).toList();
      List<Flow> values =
          use.arguments().stream().map(one -> bind(use.alias(), one, site, env)).toList();
      return enter(
          use.alias(), site, names, values, inner -> use.alias().body().accept(this, inner));
    }

    @Override
    public Flow parameter(Refinement.Parameter parameter, Map<Variable, Flow> env) {
      for (Closure closure : read(env, parameter.variable()).closures()) {
        Refinement body = ((Argument.Type) closure.argument).type();
        once(List.of(closure, site), () -> body.accept(this, closure.captured));
      }
      return Flow.NONE;
    }

    @Override
    public Flow arrow(Refinement.Arrow arrow, Map<Variable, Flow> env) {
      return site.inner == null ? Flow.NONE : refine(arrow.result(), site.inner, env);
    }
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
    Flow flow = expr.accept(this, env);
    for (Site site : flow.sites()) {
      Site number = site.inner == null ? site : site.inner;
      if (number.type instanceof FloatScalar) {
        floats.add(number);
      }
    }
    return flow;
  }

  /** Gives the floating-point numbers that a predicate or an alias reads its finest literal. */
  private Flow inOneRefinement(Runnable work) {
    int outerDigits = digits;
    int first = floats.size();
    work.run();
    List<Site> read = floats.subList(first, floats.size());
    read.forEach(site -> site.digits = Math.max(site.digits, digits));
    read.clear();
    digits = outerDigits;
    return Flow.NONE;
  }

  @Override
  public Flow literal(Expr.Literal literal, Map<Variable, Flow> env) {
    digits = Math.max(digits, Steps.digits(literal));
    return FlowOperators.literal(literal.value());
  }

  @Override
  public Flow noValue(Expr.NoValue expr, Map<Variable, Flow> env) {
    return Flow.NONE;
  }

  @Override
  public Flow read(Expr.Read read, Map<Variable, Flow> env) {
    return read(env, read.variable());
  }

  @Override
  public Flow let(Expr.Let let, Map<Variable, Flow> env) {
    return follow(let.body(), with(env, let.variable(), follow(let.value(), env)));
  }

  @Override
  public Flow choose(Expr.If choice, Map<Variable, Flow> env) {
    Flow condition = follow(choice.condition(), env);
    FlowOperators.markRead(condition);
    return follow(choice.then(), env)
        .or(follow(choice.otherwise(), env))
        .or(FlowOperators.decidedBy(condition));
  }

  @Override
  public Flow is(Expr.Is is, Map<Variable, Flow> env) {
    follow(is.subject(), env);
    return Flow.NONE;
  }

  @Override
  public Flow select(Expr.Select select, Map<Variable, Flow> env) {
    return FlowOperators.select(follow(select.subject(), env), select.positions());
  }

  @Override
  public Flow apply(Expr.Apply apply, Map<Variable, Flow> env) {
    FlowOperands operands = new FlowOperands(apply, followAll(apply.operands(), env), compared);
    // A measure's case for null says what to do with it, and does not ask for it.
    if (apply.operator() == Operator.IS_NULL && !inMeasure) {
      operands.get(0).sites().forEach(FlowOperators::nameNull);
    }
    return FlowOperators.apply(apply, operands);
  }

  @Override
  public Flow compute(Expr.Compute compute, Map<Variable, Flow> env) {
    Expr converted = FloatOperation.converted(compute);
    if (converted != null) {
      return follow(converted, env);
    } else if (compute.operation() instanceof FloatOperation floating) {
      return FlowOperators.floating(
          floating, new FlowOperands(compute, followAll(compute.operands(), env), compared));
    }
    FlowOperands operands = new FlowOperands(compute, followAll(compute.operands(), env), compared);
    return compute.operation() instanceof FlowMeaning meaning ? meaning.flow(operands) : Flow.NULL;
  }

  @Override
  public Flow quantify(Expr.Quantify quantify, Map<Variable, Flow> env) {
    Flow element = follow(quantify.collection(), env).element();
    follow(quantify.body(), with(env, quantify.element(), element));
    return Flow.NONE;
  }

  @Override
  public Flow project(Expr.Project project, Map<Variable, Flow> env) {
    Flow element = follow(project.collection(), env).element();
    return follow(project.body(), with(env, project.element(), element)).collected();
  }

  @Override
  public Flow invoke(Expr.Invoke invoke, Map<Variable, Flow> env) {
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

  @Override
  public Flow call(Expr.Call call, Map<Variable, Flow> env) {
    Measure measure = call.measure();
    List<Flow> arguments =
        passAll(measure, call.arguments(), followAll(call.arguments(), env), env);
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
        || ((expr instanceof Expr.Apply || expr instanceof Expr.Compute)
            && expr.parts().stream().allMatch(FlowAnalysis::isClosed));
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
