package io.jqwiktarget.engine.internal.typing.calls;

import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operation;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.ArithmeticTyper;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One call of a {@link BuiltIn}. Each argument is typed when it is first asked for, and one of the
 * wrong sort is an error at its place.
 */
public final class CallSite {
  /** Ends the typing of a call that has a {@linkplain Exprs#isVoid void} argument. */
  private static final class NothingToWorkOn extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NothingToWorkOn() {
      super(null, null, false, false);
    }
  }

  private final TypingContext context;
  private final TermTyper terms;
  private final ExprSyntax.Call call;
  private final NameScope scope;
  private final Sort hint;
  private final @Nullable Expr[] typed;

  /** The first arguments may have been typed already. */
  public CallSite(
      TypingContext context,
      TermTyper terms,
      ExprSyntax.Call call,
      List<Expr> known,
      NameScope scope,
      Sort hint) {
    this.context = context;
    this.terms = terms;
    this.call = call;
    this.scope = scope;
    this.hint = hint;
    this.typed = Arrays.copyOf(known.toArray(new Expr[0]), call.arguments().size());
  }

  /** What the call stands for. Only a method may give null, to leave the call to another. */
  public @Nullable Expr typeBy(BuiltIn builtIn, boolean asMethod) {
    try {
      return asMethod ? builtIn.typeMethod(this) : builtIn.type(this);
    } catch (NothingToWorkOn e) {
      return Exprs.undefined(span(), Sorts.NOTHING);
    }
  }

  public TypingContext context() {
    return context;
  }

  public Span span() {
    return call.span();
  }

  public String name() {
    return call.function().text();
  }

  /** The number of arguments. */
  public int count() {
    return typed.length;
  }

  /** The sort expected of the result, which only tells what a constant or a string stands for. */
  public Sort hint() {
    return hint;
  }

  /** The call as an operation on operands. */
  public Expr compute(Sort result, Operation operation, Expr... operands) {
    return Exprs.compute(span(), result, operation, operands);
  }

  /** An argument of any sort. */
  public Expr value(int argument) {
    return value(argument, Sorts.NOTHING);
  }

  public Expr value(int argument, Sort expected) {
    Expr value = valueOrNull(argument, expected);
    if (Exprs.isVoid(value)) {
      throw new NothingToWorkOn();
    }
    return value;
  }

  /** An argument for which null is as good as any other value. */
  public Expr valueOrNull(int argument, Sort expected) {
    Expr value = typed[argument];
    if (value == null) {
      value = terms.type(call.arguments().get(argument), scope, expected);
      typed[argument] = value;
    }
    if (value.sort() == Sorts.NOTHING) {
      throw new NothingToWorkOn();
    }
    return value;
  }

  /** An argument that may be of a type that is sampled, which only Java code can read. */
  public Expr valueForJava(int argument) {
    return terms.typeForJava(call.arguments().get(argument), scope, Sorts.NOTHING);
  }

  /** Whether an argument is a constant or a string, whose meaning depends on what is expected. */
  public boolean needsHint(int argument) {
    return typed[argument] == null && TermTyper.needsHint(call.arguments().get(argument), scope);
  }

  /** All the arguments, which are meant to be of one sort. */
  public List<Expr> values(Sort expected) {
    if (count() == 2 && typed[0] == null) {
      TermTyper.Pair pair =
          terms.pair(call.arguments().get(0), call.arguments().get(1), scope, expected);
      typed[0] = pair.left();
      typed[1] = pair.right();
    }
    List<Expr> values = new ArrayList<>();
    for (int i = 0; i < count(); i++) {
      values.add(value(i, expected));
    }
    return values;
  }

  /** A number. A decimal is an integer that stands for so many of its last digit. */
  public Expr number(int argument) {
    return ArithmeticTyper.number(value(argument));
  }

  /** A number without decimal places. */
  public Expr integer(int argument) {
    Expr number = number(argument);
    if (Sorts.scale(number.sort()) > 0) {
      throw Exprs.expected("an integer", number);
    }
    return number;
  }

  /** A container, a set or an optional. */
  public Expr collection(int argument) {
    Expr value = value(argument);
    Sort sort = value.sort();
    if (!Sorts.isCollection(sort) && !Sorts.isOptional(sort)) {
      String advice =
          Sorts.data(sort) != null
              ? " For a type of your own, define a measure."
              : " The set of one value is singleton(x).";
      throw Exprs.expected("a list, an array, a string, a set or a map", value, advice);
    }
    return value;
  }

  /** A collection whose elements are to be looked at, with an optional as a set of one or none. */
  public Expr elements(int argument) {
    Expr collection = collection(argument);
    if (Sorts.javaType(Sorts.element(collection.sort())) instanceof OpaqueType opaque) {
      throw Place.unreadable(collection.span(), collection.span().text() + "[]", opaque);
    }
    return Sorts.isOptional(collection.sort())
        ? Exprs.asSet(collection.span(), collection)
        : collection;
  }

  /** Such a collection, with elements of a sort that passes a test. */
  public Expr elements(int argument, Predicate<Sort> test) {
    Expr collection = elements(argument);
    Sort element = Sorts.element(collection.sort());
    if (element != Sorts.NOTHING && !test.test(element)) {
      throw Exprs.expected(
          "a collection of numbers",
          value(argument),
          " For other elements, define a measure, or use Chain.");
    }
    return collection;
  }

  /** A container, or another collection that has an order. */
  public Expr sequence(int argument) {
    Expr value = value(argument);
    if (!Sorts.isSequence(value.sort())) {
      throw Exprs.expected("a list, an array or a string", value);
    }
    return value;
  }

  /** A lambda or a function's name, which is applied to the elements of the first argument. */
  public Lambda function(int argument) {
    return Lambda.ofElement(
        call.arguments().get(argument), collection(0).sort(), scope, terms::type);
  }

  /** Such a function that gives a boolean. */
  public Lambda predicate(int argument) {
    return Lambda.ofElement(
        call.arguments().get(argument), collection(0).sort(), scope, terms::condition);
  }

  /** What a function gives for each element of the first argument. */
  public Expr project(Lambda function) {
    Expr first = collection(0);
    Expr range = Sorts.isOptional(first.sort()) ? Exprs.asSet(first.span(), first) : first;
    return new Expr.Project(
        span(), new Sort.SeqOf(function.body().sort()), range, function.input(), function.body());
  }
}
