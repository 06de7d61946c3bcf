package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.FloatTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Types comparisons and chains of them. */
final class ComparisonTyper {
  private final TypingContext context;
  private final TermTyper expressions;

  ComparisonTyper(TypingContext context, TermTyper expressions) {
    this.context = context;
    this.expressions = expressions;
  }

  Expr type(ExprSyntax.Comparison chain, NameScope scope) {
    List<ExprSyntax> operands = chain.operands();
    if (operands.size() == 2) {
      return link(chain.span(), operands.get(0), chain.operators().get(0), operands.get(1), scope);
    }
    ExprSyntax nested = asJavaReadsIt(chain, scope);
    if (nested != null) {
      return expressions.type(nested, scope);
    }
    List<Expr> links = new ArrayList<>();
    for (int i = 0; i < chain.operators().size(); i++) {
      links.add(expressions.type(chain.slice(i, i + 1), scope));
    }
    return Exprs.all(chain.span(), links);
  }

  /** What Java accepts, such as {@code a < b == c < d}, keeps its meaning. Null for any other. */
  private @Nullable ExprSyntax asJavaReadsIt(ExprSyntax.Comparison chain, NameScope scope) {
    List<Integer> equalities = new ArrayList<>();
    List<ExprSyntax> sides = new ArrayList<>();
    int first = 0;
    int last = chain.operators().size();
    for (int i = 0; i < last; i++) {
      if (chain.isEquality(i)) {
        equalities.add(i);
        sides.add(chain.slice(first, i));
        first = i + 1;
      }
    }
    sides.add(chain.slice(first, last));
    equalities.add(last);
    if (sides.size() == 1 || isBoolean(sides.get(0), scope) != isBoolean(sides.get(1), scope)) {
      return null;
    }
    ExprSyntax nested = sides.get(0);
    for (int i = 1; i < sides.size(); i++) {
      if (i > 1 && !isBoolean(sides.get(i), scope)) {
        return null;
      }
      Span span = chain.slice(0, equalities.get(i)).span();
      String operator = chain.operators().get(equalities.get(i - 1));
      nested = new ExprSyntax.Comparison(span, nested, operator, sides.get(i));
    }
    return nested;
  }

  private boolean isBoolean(ExprSyntax term, NameScope scope) {
    return term instanceof ExprSyntax.Comparison
        || (!TermTyper.needsHint(term, scope)
            && constructorName(term, scope) == null
            && expressions.type(term, scope).sort() == Sorts.BOOLEAN);
  }

  private Expr link(Span span, ExprSyntax left, String symbol, ExprSyntax right, NameScope scope) {
    Operator order =
        switch (symbol) {
          case "<" -> Operator.LESS;
          case "<=" -> Operator.LESS_OR_EQUAL;
          case ">" -> Operator.GREATER;
          case ">=" -> Operator.GREATER_OR_EQUAL;
          case "==", "!=" -> null;
          default -> throw new IllegalArgumentException(symbol);
        };
    if (order == null) {
      Expr equal = equality(span, left, right, scope);
      return symbol.equals("!=") ? Exprs.not(span, equal) : equal;
    }
    TermTyper.Pair pair = expressions.pair(left, right, scope, Sorts.NOTHING);
    List<Expr> operands = List.of(pair.left(), pair.right());
    if (Exprs.anyVoid(operands)) {
      return Exprs.undefined(span, Sorts.BOOLEAN);
    }
    if (Sorts.isContainer(pair.left().sort(), ContainerType.Kind.STRING)
        && Sorts.isContainer(pair.right().sort(), ContainerType.Kind.STRING)) {
      return context.strings.compare(span, order, pair.left(), pair.right());
    }
    for (Expr operand : operands) {
      if (!Sorts.isOrdered(operand.sort())) {
        throw Exprs.expected(
            "a number, a character, a date or an enum beside " + symbol,
            operand,
            adviceOnOrder(operand));
      }
    }
    Sort sort = common(span, pair.left(), pair.right());
    return Sorts.floating(sort) != null
        ? FloatTyper.compare(span, order, pair.left(), pair.right(), context.generating)
        : Exprs.test(
            span, order, Exprs.convert(pair.left(), sort), Exprs.convert(pair.right(), sort));
  }

  private static String adviceOnOrder(Expr operand) {
    if (operand.sort() instanceof Sort.SetOf) {
      return " Compare sets with subset(a, b), or by their len.";
    }
    if (Sorts.isSequence(operand.sort())) {
      return " Compare its len, or its elements, as in all(xs, x -> x > 0).";
    }
    return Sorts.data(operand.sort()) != null
        ? " Compare one of its fields, or a measure of it."
        : "";
  }

  private Expr equality(Span span, ExprSyntax left, ExprSyntax right, NameScope scope) {

    boolean leftIsPattern = left instanceof ExprSyntax.Null || constructorName(left, scope) != null;
    boolean rightIsPattern =
        right instanceof ExprSyntax.Null || constructorName(right, scope) != null;
    if (leftIsPattern != rightIsPattern) {
      Expr subject = expressions.type(rightIsPattern ? left : right, scope);
      return matches(span, subject, rightIsPattern ? right : left, scope);
    }
    TermTyper.Pair pair = expressions.pair(left, right, scope, Sorts.NOTHING);
    if (context.generating
        && pair.left().sort() != Sorts.NULL
        && pair.right().sort() != Sorts.NULL) {
      Place.checkComparable(pair.left());
    }
    return equal(span, pair.left(), pair.right());
  }

  /** The name in {@code Leaf}, {@code Tree.Leaf} or {@code Some(x)}, if it is nothing else. */
  private @Nullable Identifier constructorName(ExprSyntax term, NameScope scope) {
    Identifier name = null;
    if (term instanceof ExprSyntax.Name bare) {
      name = bare.name();
    } else if (term instanceof ExprSyntax.Call call) {
      name = call.function();
    } else if (term instanceof ExprSyntax.Member member
        && member.subject() instanceof ExprSyntax.Name owner
        && !scope.has(owner.name().text())) {
      name = member.name().within(owner.name());
    }
    return name != null
            && name.isCapitalized()
            && !scope.has(name.text())
            && !context.definitions.isFunction(name)
        ? name
        : null;
  }

  /** Whether a value is the one that a term describes, perhaps with constructors. */
  private Expr matches(Span span, Expr subject, ExprSyntax term, NameScope scope) {
    if (term instanceof ExprSyntax.Null) {
      return Exprs.test(span, Operator.IS_NULL, subject);
    }
    Identifier name = constructorName(term, scope);
    if (name != null && Exprs.isVoid(subject)) {
      return Exprs.truth(span, false);
    }
    List<ExprSyntax> fields =
        term instanceof ExprSyntax.Member member ? member.arguments() : term.parts();
    if (name != null
        && Sorts.isSequence(subject.sort())
        && (name.text().equals(ConstructorNames.NIL)
            || name.text().equals(ConstructorNames.CONS))) {
      return matchesList(span, subject, name, fields, scope);
    }
    DataType type = Sorts.data(subject.sort());
    if (name == null || type == null) {
      return equal(span, subject, expressions.type(term, scope, subject.sort()));
    }
    Constructor constructor = ConstructorNames.constructor(type, name);
    if (constructor == null) {
      if (ConstructorNames.isSibling(type, name.text())) {
        return Exprs.truth(span, false);
      }
      throw name.span().error(ConstructorNames.unknown(name, type));
    }
    ConstructorNames.checkFields(term.span(), name, constructor, fields.size());
    context.budget.enter(span);
    List<Expr> tests = new ArrayList<>(List.of(Exprs.is(span, subject, constructor)));
    for (int i = 0; i < fields.size(); i++) {
      ExprSyntax field = fields.get(i);
      if (!field.isName("_")) {
        if (constructor.fields().get(i).type() instanceof OpaqueType opaque) {
          throw Place.unreadable(field.span(), constructor.fields().get(i).name(), opaque);
        }
        tests.add(matches(span, Exprs.field(span, subject, constructor, i), field, scope));
      }
    }
    context.budget.leave();
    return Exprs.all(span, tests);
  }

  private Expr matchesList(
      Span span, Expr list, Identifier name, List<ExprSyntax> fields, NameScope scope) {
    List<String> names =
        name.text().equals(ConstructorNames.NIL) ? List.of() : ConstructorNames.CONS_FIELDS;
    if (fields.size() != names.size()) {
      throw ConstructorNames.wrongFields(name.span(), name, names, fields.size());
    }
    Expr empty = Exprs.test(span, Operator.IS_EMPTY, list);
    List<Expr> tests = new ArrayList<>();
    tests.add(Exprs.not(span, isNull(span, list)));
    tests.add(fields.isEmpty() ? empty : Exprs.not(span, empty));
    context.budget.enter(span);
    for (int i = 0; i < fields.size(); i++) {
      Expr part =
          i == 0
              ? Exprs.apply(span, Sorts.element(list.sort()), Operator.HEAD, list)
              : Exprs.apply(span, list.sort(), Operator.TAIL, list);
      if (!fields.get(i).isName("_")) {
        tests.add(matches(span, part, fields.get(i), scope));
      }
    }
    context.budget.leave();
    return Exprs.all(span, tests);
  }

  /** A test that the spec did not write. Outside a measure, IS_NULL would have null generated. */
  private Expr isNull(Span span, Expr value) {
    return context.withinMeasure
        ? Exprs.test(span, Operator.IS_NULL, value)
        : Exprs.test(span, Operator.EQUAL, value, new Expr.Literal(span, Sorts.NULL, Null.NULL));
  }

  private Expr equal(Span span, Expr left, Expr right) {
    DataType leftType = Sorts.data(left.sort());
    DataType rightType = Sorts.data(right.sort());
    if (leftType != null
        && rightType != null
        && leftType != rightType
        && (leftType.raw().isAssignableFrom(rightType.raw())
            || rightType.raw().isAssignableFrom(leftType.raw()))) {
      Expr equal = equalAcross(span, left, leftType, right, rightType);
      if (equal != null) {
        return equal;
      }
    }
    Sort sort = common(span, left, right);
    if (Sorts.isSet(left.sort()) && Sorts.isSet(right.sort())) {
      sort = new Sort.SetOf(Sorts.element(sort));
    }
    Expr one = Exprs.convert(left, sort);
    Expr other = Exprs.convert(right, sort);
    Expr equal =
        Sorts.floating(sort) != null && left.sort() != Sorts.NULL && right.sort() != Sorts.NULL
            ? FloatTyper.compare(span, Operator.EQUAL, left, right, context.generating)
            : Exprs.test(span, Operator.EQUAL, one, other);
    // Null can be neither scaled nor made a set, but it can be compared.
    if (other != right && mayBeNull(right)) {
      equal = unlessNull(span, right, left, equal);
    }
    return one != left && mayBeNull(left) ? unlessNull(span, left, right, equal) : equal;
  }

  private Expr unlessNull(Span span, Expr side, Expr opposite, Expr equal) {
    return mayBeNull(opposite)
        ? new Expr.If(span, Sorts.BOOLEAN, isNull(span, side), isNull(span, opposite), equal)
        : Exprs.test(span, Operator.AND, Exprs.not(span, isNull(span, side)), equal);
  }

  private static boolean mayBeNull(Expr value) {
    if (value instanceof Expr.Apply) {
      return value.readsElement();
    }
    return !(value instanceof Expr.Literal) && !(value.sort() instanceof Sort.SetOf);
  }

  /**
   * A type and its subtype number their constructors apart, so they are compared field by field.
   */
  private @Nullable Expr equalAcross(
      Span span, Expr left, DataType leftType, Expr right, DataType rightType) {
    List<Expr> ways = new ArrayList<>();
    ways.add(Exprs.all(span, List.of(isNull(span, left), isNull(span, right))));
    for (Constructor one : leftType.constructors()) {
      Constructor other =
          rightType.constructors().stream().filter(one::sameAs).findFirst().orElse(null);
      if (other == null || other.fields().size() != one.fields().size()) {
        continue;
      }
      List<Expr> tests =
          new ArrayList<>(List.of(Exprs.is(span, left, one), Exprs.is(span, right, other)));
      for (int i = 0; i < one.fields().size(); i++) {
        Expr a = Exprs.field(span, left, one, i);
        Expr b = Exprs.field(span, right, other, i);
        if (Sorts.joinAsTheyAre(a.sort(), b.sort()) == null) {
          return null;
        }
        tests.add(Exprs.test(span, Operator.EQUAL, a, b));
      }
      ways.add(Exprs.all(span, tests));
    }
    return Exprs.fold(span, Sorts.BOOLEAN, Operator.OR, ways);
  }

  private static Sort common(Span span, Expr left, Expr right) {
    Sort sort = Sorts.join(left.sort(), right.sort());
    if (sort != null) {
      return sort;
    }
    String advice = "";
    for (Expr side : List.of(left, right)) {
      if (side.sort() instanceof Sort.Of of) {
        Place.mention(of.type(), side.span(), new HashSet<>());
      }
      Sort other = side == left ? right.sort() : left.sort();
      if (side instanceof Expr.Literal literal && literal.value() instanceof String) {
        if (Sorts.scalar(other, ScalarType.Kind.CHARACTER) != null) {
          advice = " A character takes single quotes.";
        } else if (Sorts.scalar(other, ScalarType.Kind.ENUM) != null) {
          advice = " An enum constant takes no quotes.";
        }
      } else if (Sorts.isOptional(side.sort()) && !Sorts.isOptional(other)) {
        advice = " Write Some(x) for an optional that holds x.";
      }
    }
    throw span.error(
        "These cannot be compared: "
            + Exprs.describe(left)
            + " and "
            + Exprs.describe(right)
            + "."
            + advice);
  }
}
