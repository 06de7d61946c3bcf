package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.symbolic.Condition.AllOf;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.term.IntegerTerms;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Terms;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Weakens the conditions on a hole to what they say without the unknowns around it, in a normal
 * form. Conditions that say the same come out as the same object, which is how the unfolding of a
 * recursive type closes into a finite automaton.
 */
public final class Generaliser {
  private static final int MAX_ELEMENTS = 8;

  /**
   * The bounds that a predicate puts on a number.
   *
   * @param whole whether they are all that it says of the number by itself
   * @param approximate whether it has unknown parts
   */
  private record Reduction(Condition.Within bounds, boolean whole, boolean approximate) {}

  private final IdentityHashMap<Object, Integer> numbers = new IdentityHashMap<>();
  private final IdentityHashMap<Object, Set<Variable>> mentions = new IdentityHashMap<>();
  private final Map<List<Object>, Object> canonical = new HashMap<>();

  private final Map<List<Object>, Reduction> reductions = new HashMap<>();
  private int losses;
  private @Nullable Var given;
  private long givenValue;

  /** Grows whenever a result may say less than the conditions that it came from. */
  public int losses() {
    return losses;
  }

  /** From now on, takes a variable to have a value. Null for none. */
  public void give(@Nullable Var variable, long value) {
    given = variable;
    givenValue = value;
  }

  /** A condition that follows from all the given ones. */
  public Condition generalise(List<Condition> conditions) {
    Conjunction conjunction = new Conjunction();
    conditions.forEach(conjunction::add);
    return conjunction.close();
  }

  private final class Conjunction implements Condition.Visitor {
    private final Map<Integer, Condition> parts = new LinkedHashMap<>();
    private final Map<@Nullable Measure, List<Condition>> members = new LinkedHashMap<>();
    private long min = Long.MIN_VALUE;
    private long max = Long.MAX_VALUE;

    void add(Condition condition) {
      condition.accept(this);
    }

    @Override
    public void allOf(AllOf all) {
      all.parts().forEach(this::add);
    }

    @Override
    public void typed(Condition.Typed typed) {
      add(typed.type(), typed.env());
    }

    @Override
    public void holds(Condition.Holds holds) {
      List<Object> key = new ArrayList<>();
      Condition weak =
          new Condition.Holds(
              holds.binder(), holds.predicate(), weaken(holds.predicate(), holds.env(), key));
      if (isNumber(holds.binder().sort())) {
        Reduction reduction = reductions.computeIfAbsent(key, unused -> reduceToBounds(weak));
        within(reduction.bounds());
        losses += reduction.approximate() ? 1 : 0;
        if (reduction.whole()) {
          return;
        }
      }
      keep(key, weak);
    }

    @Override
    public void each(Condition.Each each) {
      members.computeIfAbsent(each.measure(), key -> new ArrayList<>()).add(each.member());
    }

    @Override
    public void within(Condition.Within within) {
      min = Math.max(min, within.min());
      max = Math.min(max, within.max());
    }

    @Override
    public void measured(Condition.Measured measured) {
      List<Object> key = new ArrayList<>(List.of(measured.measure()));
      List<Sym> arguments =
          measured.arguments().stream().map(value -> (Sym) weaken(value, key)).toList();
      keep(key, new Condition.Measured(measured.measure(), arguments));
    }

    /** Takes apart what it can. Any other form is sound to keep whole. */
    private void add(Refinement type, SymbolicEnvironment env) {
      if (type instanceof Refinement.All all) {
        all.parts().forEach(part -> add(part, env));
      } else if (type instanceof Refinement.Parameter parameter) {
        add((Condition) env.get(parameter.variable()));
      } else if (type instanceof Refinement.Where where) {
        add(where.base(), env);
        add(new Condition.Holds(where.binder(), where.predicate(), env));
      } else if (type instanceof Refinement.Use use) {
        Evaluator evaluator = new Evaluator(new Query());
        add(
            use.alias().body(),
            evaluator.bind(use.arguments(), weaken(use, env, new ArrayList<>())));
        losses +=
            evaluator.access.defined != Logic.TRUE || evaluator.access.query.isApproximate()
                ? 1
                : 0;
      } else if (type instanceof Refinement.Elements elements) {
        add(new Condition.Each(null, new Condition.Typed(elements.element(), env)));
      } else {
        List<Object> key = new ArrayList<>();
        keep(key, new Condition.Typed(type, weaken(type, env, key)));
      }
    }

    private void keep(List<Object> key, Condition condition) {
      Condition kept = (Condition) canonical.computeIfAbsent(key, unused -> condition);
      parts.put(number(kept), kept);
    }

    Condition close() {
      members.forEach(
          (measure, conditions) -> {
            Condition member = generalise(conditions);
            keep(
                List.of("each", Objects.requireNonNullElse(measure, ""), number(member)),
                new Condition.Each(measure, member));
          });
      if (min != Long.MIN_VALUE || max != Long.MAX_VALUE) {
        keep(List.of("within", min, max), new Condition.Within(min, max));
      }
      List<Object> key = List.of("all", Set.copyOf(parts.keySet()));
      return (Condition)
          canonical.computeIfAbsent(key, unused -> new AllOf(List.copyOf(parts.values())));
    }
  }

  private static Reduction reduceToBounds(Condition predicate) {
    Query probe = new Query();
    Var number = probe.newVariable("number", null);
    // Were the probe never null, "v == null || v > 0" would pass for a bound.
    Term isNull = probe.newChoice("null");
    new Constrainer(probe).constrain(new Sym.Maybe(isNull, new Sym.Scalar(number)), predicate);
    Domain bounds = Domain.LONG;
    boolean whole = !probe.isRefuted();
    boolean notNull = false;
    for (Term formula : Terms.conjuncts(probe.formulas())) {
      Domain allowed = Terms.bounded(Domain.LONG, number, formula);
      if (!allowed.equals(Domain.LONG)) {
        bounds = Terms.bounded(bounds, number, formula);
      } else if (formula.op() == Term.Op.NOT && formula.argument(0) == isNull) {
        notNull = true;
      } else {
        whole &= Terms.variables(formula).stream().anyMatch(other -> other.index() > 1);
      }
    }
    // Only a bound can say that the number is not null.
    whole &= !notNull || !bounds.equals(Domain.LONG) || probe.isApproximate();
    return new Reduction(
        bounds.isEmpty()
            ? new Condition.Within(1, 0)
            : new Condition.Within(bounds.min(), bounds.max()),
        whole,
        probe.isApproximate());
  }

  /** The variables that a node reads, weakened. The node and they are added to the key. */
  private SymbolicEnvironment weaken(Object node, SymbolicEnvironment env, List<Object> key) {
    key.add(number(node));
    SymbolicEnvironment weak = SymbolicEnvironment.EMPTY;
    for (Variable variable : mentions.computeIfAbsent(node, Generaliser::variablesIn)) {
      Object value = env.find(variable);
      if (value != null) {
        weak = weak.with(variable, weaken(value, key));
      }
    }
    return weak;
  }

  private Object weaken(Object value, List<Object> key) {
    if (value instanceof Condition condition) {
      Condition weak = generalise(List.of(condition));
      key.add(number(weak));
      return weak;
    } else if (value instanceof SymbolicEnvironment.Lambda lambda) {
      return new SymbolicEnvironment.Lambda(
          lambda.predicate(), weaken(lambda.predicate().body(), lambda.env(), key));
    }
    Object known = Syms.known(withGivenValue((Sym) value));
    List<Object> elements = knownElements((Sym) value);
    key.add(known != null ? known : elements);
    if (known != null) {
      return Syms.of(known);
    }
    losses += elements.isEmpty() ? 1 : 0;
    return elements.isEmpty()
        ? Sym.Special.UNKNOWN
        : SymbolicSequence.of(elements.stream().map(Syms::of).toList(), false);
  }

  /** Puts in the given variable's value, where it stands alone or beside a constant. */
  private Sym withGivenValue(Sym value) {
    if (given == null || !(value instanceof Sym.Scalar scalar) || scalar.term().isFormula()) {
      return value;
    }
    Term rest = IntegerTerms.subtract(scalar.term(), given);
    return rest.isConstant()
        ? new Sym.Scalar(IntegerTerms.add(rest, IntegerTerms.of(givenValue)))
        : value;
  }

  /** The scalars of a short sequence that is known in full, and else none. */
  private static List<Object> knownElements(Sym value) {
    if (!(value instanceof SymbolicSequence items)
        || items.rest() != null
        || items.size() > MAX_ELEMENTS) {
      return List.of();
    }
    List<Object> elements = new ArrayList<>();
    for (Sym.Member member : items.members()) {
      Object known = Syms.known(member.value());
      if (known == null || member.guard() != Logic.TRUE) {
        return List.of();
      }
      elements.add(known);
    }
    return elements;
  }

  private static Set<Variable> variablesIn(Object node) {
    return (node instanceof Expr expr ? Contents.of(expr) : Contents.of((Refinement) node))
        .variables();
  }

  /** Stands for an object's identity in a key. */
  private Integer number(Object object) {
    return numbers.computeIfAbsent(object, key -> numbers.size());
  }

  private static boolean isNumber(Sort sort) {
    return sort instanceof Sort.Numeric
        || (sort instanceof Sort.Of of
            && of.type() instanceof ScalarType scalar
            && scalar.kind() != ScalarType.Kind.BOOLEAN);
  }
}
