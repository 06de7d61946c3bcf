package io.jqwiktarget.engine.internal.typing.sorts;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operation;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Builds typed expressions from parts whose sorts are already known to fit. */
public final class Exprs {
  private Exprs() {}

  public static Expr apply(Span span, Sort sort, Operator operator, Expr... operands) {
    return new Expr.Apply(span, sort, operator, List.of(operands));
  }

  public static Expr compute(Span span, Sort sort, Operation operation, Expr... operands) {
    return new Expr.Compute(span, sort, operation, List.of(operands));
  }

  public static Expr test(Span span, Operator operator, Expr... operands) {
    return apply(span, Sorts.BOOLEAN, operator, operands);
  }

  public static Expr not(Span span, Expr operand) {
    return test(span, Operator.NOT, operand);
  }

  public static Expr truth(Span span, boolean value) {
    return new Expr.Literal(span, Sorts.BOOLEAN, value);
  }

  public static Expr number(Span span, Sort sort, BigInteger value) {
    return new Expr.Literal(
        span, sort, value.bitLength() < Long.SIZE ? (Object) value.longValue() : value);
  }

  public static Expr number(Span span, Sort sort, long value) {
    return new Expr.Literal(span, sort, value);
  }

  /** The number that an expression is, if it is a literal one. */
  public static @Nullable BigInteger constant(Expr expr) {
    Object value = expr instanceof Expr.Literal literal ? literal.value() : null;
    if (value instanceof Long number) {
      return BigInteger.valueOf(number);
    }
    return value instanceof BigInteger number ? number : null;
  }

  public static Expr read(Span span, Variable variable) {
    return new Expr.Read(span, variable.sort(), variable);
  }

  public static Expr emptySet(Span span) {
    return apply(span, new Sort.SetOf(Sorts.NOTHING), Operator.EMPTY_SET);
  }

  /**
   * Whether an expression has nothing to operate on: it is an element of the empty set, a parameter
   * that was given null, or the result of a measure whose sort is still being inferred.
   */
  public static boolean isVoid(Expr expr) {
    return expr.sort() == Sorts.NOTHING
        || (expr.sort() == Sorts.NULL && !(expr instanceof Expr.Literal));
  }

  public static boolean anyVoid(List<Expr> exprs) {
    for (Expr expr : exprs) {
      if (isVoid(expr)) {
        return true;
      }
    }
    return false;
  }

  /** What an operation on a {@linkplain #isVoid void} operand gives. */
  public static Expr undefined(Span span, Sort sort) {
    return new Expr.NoValue(span, sort);
  }

  /** A value that is undefined unless a condition holds, which only null can make false. */
  public static Expr given(Span span, Expr condition, Expr value) {
    Expr check = test(span, Operator.OR, condition, undefined(span, Sorts.BOOLEAN));
    return new Expr.Let(value.span(), value.sort(), new Variable("_", Sorts.BOOLEAN), check, value);
  }

  /** An associative operator over one operand or more, as a shallow tree. */
  public static Expr fold(Span span, Sort sort, Operator operator, List<Expr> operands) {
    return fold(span, operands, (whole, parts) -> new Expr.Apply(whole, sort, operator, parts));
  }

  public static Expr fold(Span span, Sort sort, Operation operation, List<Expr> operands) {
    return fold(span, operands, (whole, parts) -> new Expr.Compute(whole, sort, operation, parts));
  }

  private static Expr fold(
      Span span, List<Expr> operands, BiFunction<Span, List<Expr>, Expr> join) {
    if (operands.size() == 1) {
      return operands.get(0);
    }
    int middle = (operands.size() + 1) / 2;
    List<Expr> halves = new ArrayList<>();
    for (List<Expr> half :
        List.of(operands.subList(0, middle), operands.subList(middle, operands.size()))) {
      halves.add(fold(half.get(0).span().to(half.get(half.size() - 1).span()), half, join));
    }
    return join.apply(span, List.copyOf(halves));
  }

  public static Expr all(Span span, List<Expr> tests) {
    return tests.isEmpty() ? truth(span, true) : fold(span, Sorts.BOOLEAN, Operator.AND, tests);
  }

  public static Expr is(Span span, Expr subject, Constructor constructor) {
    return new Expr.Is(span, Sorts.BOOLEAN, subject, constructor);
  }

  /** Whether one of some constructors made the subject. There is one at least. */
  public static Expr isAny(Span span, Expr subject, List<Constructor> constructors) {
    List<Expr> tests = new ArrayList<>();
    for (Constructor constructor : constructors) {
      tests.add(is(span, subject, constructor));
    }
    return fold(span, Sorts.BOOLEAN, Operator.OR, tests);
  }

  /** A field of one constructor of the subject's data type. */
  public static Expr field(Span span, Expr subject, Constructor constructor, int position) {
    int constructors = Objects.requireNonNull(Sorts.data(subject.sort())).constructors().size();
    List<Integer> positions = new ArrayList<>(Collections.nCopies(constructors, -1));
    positions.set(constructor.index(), position);
    Sort sort = Sorts.of(constructor.fields().get(position).type());
    return new Expr.Select(span, sort, subject, List.copyOf(positions));
  }

  /** Whether an optional holds a value. Null is neither present nor empty. */
  public static Expr isPresent(Span span, Expr optional) {
    DataType type = Objects.requireNonNull(Sorts.data(optional.sort()));
    Variable variable = new Variable(optional.span().text(), optional.sort());
    Expr once = optional instanceof Expr.Read ? optional : read(optional.span(), variable);
    Expr test = given(span, isAny(span, once, type.constructors()), is(span, once, some(once)));
    return once == optional ? test : new Expr.Let(span, Sorts.BOOLEAN, variable, optional, test);
  }

  /** The value that an optional holds. */
  public static Expr content(Span span, Expr optional) {
    return field(span, optional, some(optional), 0);
  }

  /** One value where an optional is present, and another where it is not. */
  public static Expr byPresence(Span span, Sort sort, Expr optional, Expr present, Expr absent) {
    return new Expr.If(span, sort, isPresent(span, optional), present, absent);
  }

  private static Constructor some(Expr optional) {
    return Objects.requireNonNull(Sorts.data(optional.sort())).constructors().get(1);
  }

  /** The set of the elements of a collection or an optional. */
  public static Expr asSet(Span span, Expr elements) {
    if (elements.sort() instanceof Sort.SetOf) {
      return elements;
    }
    Sort sort = new Sort.SetOf(Sorts.element(elements.sort()));
    if (Sorts.isOptional(elements.sort())) {
      Expr one = apply(span, sort, Operator.SINGLETON, content(span, elements));
      return byPresence(span, sort, elements, one, emptySet(span));
    }
    return apply(span, sort, Operator.ELEMENTS, elements);
  }

  /** Brings a value to a sort that {@link Sorts#join} gave for it. */
  public static Expr convert(Expr expr, Sort sort) {
    Span span = expr.span();
    if (sort instanceof Sort.SetOf && Sorts.isSequence(expr.sort())) {
      return asSet(span, expr);
    }
    FloatScalar floating = Sorts.floating(sort);
    if (floating != null && Sorts.isNumber(expr.sort())) {
      return FloatTyper.convert(expr, floating);
    }
    int shift = Sorts.scale(sort) - Sorts.scale(expr.sort());
    if (shift <= 0 || !Sorts.isNumber(expr.sort())) {
      return expr;
    }
    BigInteger factor = BigInteger.TEN.pow(shift);
    BigInteger constant = constant(expr);
    return constant != null
        ? number(span, sort, constant.multiply(factor))
        : apply(span, sort, Operator.MULTIPLY, expr, number(span, Sort.INTEGER, factor));
  }

  /** A value in the form that a collection's elements have, since those cannot be converted. */
  public static Expr asElement(Expr value, Sort element, String role, Expr collection) {
    Sort joined = Sorts.join(element, value.sort());
    if (joined == null || Sorts.joinAsTheyAre(element, joined) == null) {
      throw expected(
          role + " " + collection.span().quote() + ", which is " + Sorts.describe(element), value);
    }
    return convert(value, joined);
  }

  /** An error for an expression of the wrong sort. */
  public static TargetException expected(String what, Expr found) {
    return expected(what, found, "");
  }

  public static TargetException expected(String what, Expr found, String advice) {
    return found.span().error("Expected " + what + ", but " + describe(found) + "." + advice);
  }

  /** As in "`len(v)` is an integer". */
  public static String describe(Expr expr) {
    return expr.span().quote() + " is " + Sorts.describe(expr.sort());
  }
}
