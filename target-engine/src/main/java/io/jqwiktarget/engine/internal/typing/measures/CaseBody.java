package io.jqwiktarget.engine.internal.typing.measures;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.ArgumentKind;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.definitions.NameCheck;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One case of a measure, as the tests that pick it and the value that it gives. */
final class CaseBody {
  /** A variable of the pattern, which is bound only if it is read. */
  private static final class Part implements NameScope.Value {
    final Variable variable;
    final Expr value;
    boolean read;

    Part(Identifier name, Expr value) {
      this.variable = new Variable(name.text(), value.sort());
      this.value = value;
    }

    @Override
    public Variable resolve(Identifier use) {
      read = true;
      return variable;
    }
  }

  private final Definition.Equation equation;
  private final List<Expr> tests = new ArrayList<>();
  private final List<Part> parts = new ArrayList<>();
  private final List<Identifier> names = new ArrayList<>();
  private final IdentityHashMap<Expr, Expr> listOfTest = new IdentityHashMap<>();

  /** For each argument that is tested, whether a null in it keeps the pattern from matching. */
  private final List<Expr> nulls = new ArrayList<>();

  private final boolean testsFirst;
  private NameScope scope = NameScope.ofDefinition();

  private @Nullable Expr value;

  CaseBody(Match.Case matched, List<Variable> parameters, List<ArgumentKind> kinds) {
    equation = matched.equation();
    testsFirst = !parameters.isEmpty() && matched.matches().get(0).head() != null;
    for (int i = 0; i < parameters.size(); i++) {
      Match match = matched.matches().get(i);
      Variable parameter = parameters.get(i);
      if (match.binder() != null) {
        names.add(match.binder());
        scope = kinds.get(i).bind(match.binder().text(), parameter, scope);
      } else {
        // Unnamed, it still tells which enum a constant is of.
        scope = scope.with(NameScope.HIDDEN, parameter);
        takeApart(match, Exprs.read(match.span(), parameter), nulls);
      }
    }
    NameCheck.distinct(names);
    if (names.size() > SpecLimits.ITEMS) {
      throw equation
          .name()
          .span()
          .error("This case names more than the limit of " + SpecLimits.ITEMS + " variables.");
    }
  }

  /** The parameters of a measure, each under the first name that a case gives it. */
  static List<Variable> parameters(List<Match.Case> cases, List<Sort> sorts) {
    List<Variable> parameters = new ArrayList<>();
    for (int i = 0; i < sorts.size(); i++) {
      String name = "_";
      for (int j = cases.size() - 1; j >= 0; j--) {
        Identifier binder = cases.get(j).matches().get(i).binder();
        name = binder == null ? name : binder.text();
      }
      parameters.add(new Variable(name, sorts.get(i)));
    }
    return parameters;
  }

  /** Adds the tests and variables of a pattern, and the test for a null where it needs a value. */
  private void takeApart(Match match, Expr subject, List<Expr> outerNulls) {
    Span span = match.span();
    Match.Head head = match.head();
    if (head == null) {
      if (match.binder() != null) {
        Part part = new Part(match.binder(), subject);
        parts.add(part);
        names.add(match.binder());
        scope = scope.with(match.binder().text(), part);
      }
      return;
    }
    Expr isNull = Exprs.test(span, Operator.IS_NULL, subject);
    if (head.key() == Null.NULL) {
      tests.add(isNull);
      return;
    }
    Expr test = test(span, head, subject);
    tests.add(test);
    List<Expr> innerNulls = new ArrayList<>();
    for (int i = 0; i < match.fields().size(); i++) {
      Match field = match.fields().get(i);
      Expr part =
          head.key() instanceof Constructor constructor
              ? Exprs.field(field.span(), subject, constructor, i)
              : Exprs.apply(
                  field.span(),
                  head.fields().get(i).sort(),
                  i == 0 ? Operator.HEAD : Operator.TAIL,
                  subject);
      takeApart(field, part, innerNulls);
    }
    outerNulls.add(isNull);
    if (!innerNulls.isEmpty()) {
      outerNulls.add(Exprs.test(span, Operator.AND, test, any(span, innerNulls)));
    }
  }

  private Expr test(Span span, Match.Head head, Expr subject) {
    if (head.key() instanceof Constructor constructor) {
      return Exprs.is(span, subject, constructor);
    }
    if (!(head.key() instanceof Match.ListPart part)) {
      return Exprs.test(
          span, Operator.EQUAL, subject, new Expr.Literal(span, subject.sort(), head.key()));
    }
    Expr empty = Exprs.test(span, Operator.IS_EMPTY, subject);
    Expr test = part == Match.ListPart.NIL ? empty : Exprs.not(span, empty);
    listOfTest.put(test, subject);
    return test;
  }

  private static Expr any(Span span, List<Expr> tests) {
    return Exprs.fold(span, Sorts.BOOLEAN, Operator.OR, tests);
  }

  /** Types the value, which is expected to be of the sort found so far. */
  Expr type(TermTyper expressions, Sort hint) {
    value =
        equation.measure()
            ? expressions.type(equation.body(), scope, hint)
            : expressions.condition(equation.body(), scope);
    return value;
  }

  /** Tries typed cases in order. A null that none of them matches has no value. */
  static Expr chain(List<CaseBody> cases, Sort sort) {
    boolean byNilAndCons = cases.stream().allMatch(CaseBody::testsOnlyFirstAsList);
    CaseBody last = cases.get(cases.size() - 1);
    Expr chain = last.result(sort);
    if (!byNilAndCons && !last.tests.isEmpty()) {
      chain = Exprs.given(last.equation.name().span(), isRightlyLast(cases), chain);
    }
    for (int i = cases.size() - 2; i >= 0; i--) {
      CaseBody each = cases.get(i);
      chain =
          new Expr.If(
              each.equation.span(), sort, each.condition(!byNilAndCons), each.result(sort), chain);
    }
    return chain;
  }

  /** Such a test is undefined for null by itself, so a measure of these needs nothing more. */
  private boolean testsOnlyFirstAsList() {
    return testsFirst && tests.size() == 1 && listOfTest.size() == 1;
  }

  /**
   * The cases cover all but null. Saying so lets the generator drop the last case's own tests
   * wherever no null can occur.
   */
  private static Expr isRightlyLast(List<CaseBody> cases) {
    CaseBody last = cases.get(cases.size() - 1);
    Span span = last.equation.span();
    List<Expr> nulls = new ArrayList<>();
    for (CaseBody each : cases) {
      nulls.addAll(each.nulls);
    }
    return nulls.isEmpty()
        ? last.condition(true)
        : Exprs.test(span, Operator.OR, last.condition(true), Exprs.not(span, any(span, nulls)));
  }

  private Expr condition(boolean passesNullOn) {
    List<Expr> all = new ArrayList<>();
    for (Expr test : tests) {
      // Asking whether null is empty is undefined, which would keep null from a later case.
      Expr list = listOfTest.get(test);
      if (list != null && passesNullOn) {
        all.add(Exprs.not(test.span(), Exprs.test(test.span(), Operator.IS_NULL, list)));
      }
      all.add(test);
    }
    return Exprs.all(equation.span(), all);
  }

  private Expr result(Sort sort) {
    Expr result = Exprs.convert(Objects.requireNonNull(value), sort);
    for (int i = parts.size() - 1; i >= 0; i--) {
      Part part = parts.get(i);
      if (part.read) {
        result = new Expr.Let(result.span(), result.sort(), part.variable, part.value, result);
      }
    }
    return result;
  }
}
