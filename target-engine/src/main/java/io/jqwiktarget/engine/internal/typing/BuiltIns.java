package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.SpecLimits;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.definitions.BuiltIn;
import java.util.ArrayList;
import java.util.List;

/** Checks the arguments of the built-in functions, all but {@code all} and {@code any}. */
final class BuiltIns {
  private BuiltIns() {}

  /** Whether some built-in function takes a first argument of this sort. */
  static boolean mayTake(Sort sort) {
    return Sorts.isCollection(sort) || Sorts.isOptional(sort) || Sorts.isOrdered(sort);
  }

  static Expr apply(BuiltIn builtIn, Span span, List<Expr> arguments) {
    if (builtIn == BuiltIn.EMPTY) {
      return Exprs.emptySet(span);
    }
    Expr first = arguments.get(0);
    boolean takesNull = builtIn == BuiltIn.SINGLETON || builtIn == BuiltIn.MEMBER;
    boolean skipped = takesNull && first.sort() == Sorts.NULL;
    if (Exprs.anyVoid(arguments.subList(skipped ? 1 : 0, arguments.size()))) {
      return Exprs.undefined(span, Sorts.NOTHING);
    }
    return switch (builtIn) {
      case LEN -> length(span, collection(first));
      case SUM -> sum(span, collection(first));
      case ELEMS -> Exprs.asSet(span, readable(collection(first)));
      case SORTED -> Exprs.test(span, Operator.SORTED, ordered(sequence(first)));
      case DISTINCT -> Exprs.test(span, Operator.DISTINCT, readable(sequence(first)));
      case INDICES ->
          Exprs.apply(span, new Sort.SeqOf(Sort.INTEGER), Operator.INDICES, sequence(first));
      case KEYS -> keys(span, first);
      case VALUES -> values(span, first);
      case ABS ->
          Exprs.apply(
              span,
              Sorts.numeric(Sorts.scale(first.sort())),
              Operator.ABS,
              ArithmeticTyper.number(first));
      case MIN -> extreme(span, Operator.MIN, Operator.LEAST, arguments);
      case MAX -> extreme(span, Operator.MAX, Operator.GREATEST, arguments);
      case SINGLETON -> singleton(span, first);
      case MEMBER -> member(span, first, collection(arguments.get(1)));
      case UNION -> ofSets(span, Operator.UNION, arguments);
      case INTERSECTION -> ofSets(span, Operator.INTERSECTION, arguments);
      case DIFFERENCE -> ofSets(span, Operator.DIFFERENCE, arguments);
      case SUBSET -> ofSets(span, Operator.SUBSET, arguments);
      case DISJOINT -> ofSets(span, Operator.DISJOINT, arguments);
      case ALL, ANY, EMPTY -> throw new IllegalArgumentException(builtIn.spelling());
    };
  }

  /** A sequence, a set or an optional. */
  static Expr collection(Expr expr) {
    Sort sort = expr.sort();
    if (!Sorts.isCollection(sort) && !Sorts.isOptional(sort) && !Exprs.isVoid(expr)) {
      String advice =
          Sorts.data(sort) != null
              ? " For a type of your own, define a measure."
              : " The set of one value is singleton(x).";
      throw Exprs.expected("a list, an array, a string, a set or a map", expr, advice);
    }
    return expr;
  }

  private static Expr sequence(Expr expr) {
    if (!Sorts.isSequence(expr.sort())) {
      throw Exprs.expected("a list, an array or a string", expr);
    }
    return expr;
  }

  private static Expr ordered(Expr collection) {
    return withElements(collection, Sorts.isOrdered(Sorts.element(collection.sort())));
  }

  /** A collection whose elements are to be looked at, which sampled ones cannot be. */
  private static Expr readable(Expr collection) {
    if (Sorts.javaType(Sorts.element(collection.sort())) instanceof OpaqueType opaque) {
      throw Place.unreadable(collection.span(), collection.span().text() + "[]", opaque);
    }
    return collection;
  }

  private static Expr withElements(Expr collection, boolean fit) {
    if (fit) {
      return collection;
    }
    readable(collection);
    throw Exprs.expected(
        "a collection of numbers",
        collection,
        " For other elements, define a measure, or use Chain.");
  }

  private static Expr length(Span span, Expr collection) {
    return Sorts.isOptional(collection.sort())
        ? Exprs.byPresence(
            span,
            Sort.INTEGER,
            collection,
            Exprs.number(span, Sort.INTEGER, 1),
            Exprs.number(span, Sort.INTEGER, 0))
        : Exprs.apply(span, Sort.INTEGER, Operator.LENGTH, collection);
  }

  private static Expr sum(Span span, Expr collection) {
    Sort element = Sorts.element(collection.sort());
    Expr numbers = withElements(collection, Sorts.isNumber(element) || element == Sorts.NOTHING);
    return Exprs.apply(
        span, Sorts.numeric(Sorts.scale(element)), Operator.SUM, withoutOptional(numbers));
  }

  private static Expr withoutOptional(Expr collection) {
    return Sorts.isOptional(collection.sort())
        ? Exprs.asSet(collection.span(), collection)
        : collection;
  }

  private static Expr extreme(Span span, Operator ofTwo, Operator ofMany, List<Expr> arguments) {
    Expr first = arguments.get(0);
    if (arguments.size() == 1) {
      if (Sorts.isOrdered(first.sort())) {
        throw Exprs.expected("a collection, or two numbers or more", first);
      }
      Expr numbers = withoutOptional(ordered(collection(first)));
      return Exprs.apply(span, Sorts.element(first.sort()), ofMany, numbers);
    }
    Sort sort = Sorts.NOTHING;
    for (Expr argument : arguments) {
      Sort joined = Sorts.isOrdered(argument.sort()) ? Sorts.join(sort, argument.sort()) : null;
      if (joined == null) {
        throw Exprs.expected(sort == Sorts.NOTHING ? "a number" : Sorts.describe(sort), argument);
      }
      sort = joined;
    }
    List<Expr> operands = new ArrayList<>();
    for (Expr argument : arguments) {
      operands.add(Exprs.convert(argument, sort));
    }
    return Exprs.fold(span, sort, ofTwo, operands);
  }

  static Expr keys(Span span, Expr map) {
    return Exprs.asSet(span, Exprs.apply(span, column(map, 0), Operator.KEYS, map));
  }

  static Expr values(Span span, Expr map) {
    return Exprs.apply(span, column(map, 1), Operator.VALUES, map);
  }

  private static Sort column(Expr map, int position) {
    DataType entry = Sorts.data(Sorts.element(map.sort()));
    if (entry == null || !Sorts.isContainer(map.sort(), ContainerType.Kind.MAP)) {
      throw Exprs.expected("a Map", map, " For a type of your own, define a measure.");
    }
    return new Sort.SeqOf(Sorts.of(entry.constructors().get(0).fields().get(position).type()));
  }

  private static Expr singleton(Span span, Expr element) {
    int levels = 1;
    for (Sort sort = element.sort(); sort instanceof Sort.SetOf set; sort = set.element()) {
      levels++;
    }
    if (levels > SpecLimits.SET_NESTING) {
      throw span.error(
          "This makes sets of sets past the limit of "
              + SpecLimits.SET_NESTING
              + " levels. To join two sets, write union(a, b).");
    }
    return Exprs.apply(span, new Sort.SetOf(element.sort()), Operator.SINGLETON, element);
  }

  static Expr member(Span span, Expr value, Expr collection) {
    if (Sorts.isContainer(collection.sort(), ContainerType.Kind.MAP)
        && Sorts.join(Sorts.element(collection.sort()), value.sort()) == null) {
      String map = collection.span().text();
      throw Exprs.expected(
          "an entry of the map", value, " Look among keys(" + map + ") or values(" + map + ").");
    }
    Expr element = asElement(value, Sorts.element(collection.sort()), "an element of", collection);
    return Exprs.test(span, Operator.MEMBER, element, Exprs.asSet(collection.span(), collection));
  }

  /** A value in the form that a collection's elements have, since those cannot be converted. */
  static Expr asElement(Expr value, Sort element, String role, Expr collection) {
    Sort joined = Sorts.join(element, value.sort());
    if (joined == null || Sorts.joinAsTheyAre(element, joined) == null) {
      throw Exprs.expected(
          role + " " + collection.span().quote() + ", which is " + Sorts.describe(element), value);
    }
    return Exprs.convert(value, joined);
  }

  private static Expr ofSets(Span span, Operator operator, List<Expr> arguments) {
    List<Expr> sets = new ArrayList<>();
    Sort sort = Sorts.NOTHING;
    for (Expr argument : arguments) {
      Expr set = Exprs.asSet(argument.span(), readable(collection(argument)));
      Sort joined = Sorts.joinAsTheyAre(sort, set.sort());
      if (joined == null) {
        throw Exprs.expected(Sorts.describe(sort), argument);
      }
      sort = joined;
      sets.add(set);
    }
    boolean test = operator == Operator.SUBSET || operator == Operator.DISJOINT;
    return Exprs.fold(span, test ? Sorts.BOOLEAN : sort, operator, sets);
  }
}
