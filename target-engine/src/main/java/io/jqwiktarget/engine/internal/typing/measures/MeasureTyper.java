package io.jqwiktarget.engine.internal.typing.measures;

import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.ArgumentKind;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Types each measure and predicate once for each list of argument sorts. The result sort starts as
 * nothing and grows, and the body is typed again while a recursive call saw an earlier one.
 */
public final class MeasureTyper {
  private static final int ROUNDS = 20;

  private record Key(MeasureDefinition routine, List<ArgumentKind> arguments) {}

  private static final class Instance {
    final Measure measure;
    Sort result;
    boolean open = true;
    @Nullable Sort firstSeen;
    int height;

    Instance(Measure measure, Sort result) {
      this.measure = measure;
      this.result = result;
    }
  }

  private final TypingContext context;
  private final TermTyper expressions;
  private final Map<Key, Instance> instances = new HashMap<>();
  private final List<Key> created = new ArrayList<>();
  private final Map<Key, Sort> earlierResults = new HashMap<>();
  private boolean inside;

  public MeasureTyper(TypingContext context, TermTyper expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  /** Whether a measure is meant for first arguments of a sort. */
  public boolean hasCaseFor(MeasureDefinition routine, Sort subject) {
    return new PatternTyper(context, expressions, routine).isMeantFor(subject);
  }

  public Expr call(Span span, MeasureDefinition routine, List<Expr> arguments) {
    List<ArgumentKind> kinds = new ArrayList<>();
    for (Expr argument : arguments) {
      if (argument.sort() == Sorts.NOTHING) {
        return Exprs.undefined(span, Sorts.NOTHING);
      }
      kinds.add(ArgumentKind.of(argument));
    }
    Key key = new Key(routine, kinds);
    Instance instance = instances.get(key);
    if (instance == null) {
      instance = inside ? create(key) : createOutermost(key, span);
    } else if (!instance.open) {
      context.budget.reach(instance.height, span);
    } else if (instance.firstSeen == null) {
      instance.firstSeen = instance.result;
    }
    return new Expr.Call(span, instance.result, instance.measure, List.copyOf(arguments));
  }

  private Instance createOutermost(Key key, Span call) {
    inside = true;
    try {
      Instance instance = create(key);
      if (instance.result == Sorts.NOTHING) {
        Identifier name = key.routine().name();
        throw name.span().error(name + " never gives a value. Add a case that does not recurse.");
      }
      return instance;
    } catch (TargetException e) {
      throw new TargetException(
          e.getMessage() + "\nIt is reached from " + call.quote() + " in " + call.position() + ".",
          e.getCause());
    } finally {
      inside = false;
    }
  }

  private Instance create(Key key) {
    MeasureDefinition routine = key.routine();
    List<Sort> sorts = new ArrayList<>();
    for (ArgumentKind kind : key.arguments()) {
      sorts.add(kind.sort());
    }
    PatternTyper patterns = new PatternTyper(context, expressions, routine);
    List<Match.Case> cases = patterns.casesFor(sorts);
    List<Variable> parameters = CaseBody.parameters(cases, sorts);
    Instance instance =
        new Instance(
            new Measure(routine.name().text(), parameters, routine.isMeasure()),
            routine.isMeasure() ? earlierResults.getOrDefault(key, Sorts.NOTHING) : Sorts.BOOLEAN);
    instances.put(key, instance);
    created.add(key);
    context.budget.enter(routine.name().span());
    boolean outer = context.withinMeasure;
    context.withinMeasure = routine.isMeasure();
    instance.height = 1 + context.budget.heightOf(() -> infer(key, instance, cases));
    context.withinMeasure = outer;
    context.budget.leave();
    instance.open = false;
    return instance;
  }

  private void infer(Key key, Instance instance, List<Match.Case> cases) {
    int mark = created.size();
    for (int round = 0; round < ROUNDS; round++) {
      instance.firstSeen = null;
      List<CaseBody> bodies = new ArrayList<>();
      for (Match.Case each : cases) {
        CaseBody body = new CaseBody(each, instance.measure.parameters(), key.arguments());
        widen(instance, body.type(expressions, instance.result));
        bodies.add(body);
      }
      if (instance.firstSeen == null || instance.firstSeen.equals(instance.result)) {
        instance.measure.define(CaseBody.chain(bodies, instance.result));
        return;
      }
      // What was typed on the way may rest on the sort that has just grown.
      while (created.size() > mark) {
        Key stale = created.remove(created.size() - 1);
        earlierResults.put(stale, Objects.requireNonNull(instances.remove(stale)).result);
      }
    }
    Identifier name = key.routine().name();
    throw name.span()
        .error(
            "The result of "
                + name
                + " has no one type, as it grows with each recursive call. This is so for a product"
                + " of decimals, whose scale has no bound.");
  }

  private static void widen(Instance instance, Expr value) {
    Sort joined = Sorts.join(instance.result, value.sort());
    if (joined == null) {
      throw Exprs.expected(
          Sorts.describe(instance.result)
              + ", as the other cases of `"
              + instance.measure.name()
              + "` give",
          value);
    }
    instance.result = joined;
  }
}
