package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Picks the Java method that a spec calls, by the sorts of its arguments. */
public final class Overloads {
  private static final int MISFIT = 1_000;

  /** The classes that take an integer, in the order in which Java widens one. */
  private static final List<Class<?>> NUMBERS =
      List.of(
          Byte.class,
          Short.class,
          Character.class,
          Integer.class,
          Long.class,
          BigInteger.class,
          BigDecimal.class,
          Float.class,
          Double.class);

  private Overloads() {}

  /** The methods of a name, of any visibility and inherited too, without those overridden. */
  public static List<Method> named(Class<?> owner, String name, boolean ofClass) {
    Map<List<Class<?>>, Method> found = new LinkedHashMap<>();
    List<Class<?>> types = new ArrayList<>(Types.supertypes(owner));
    types.add(Object.class);
    for (Class<?> type : types) {
      for (Method method : type.getDeclaredMethods()) {
        // What the JDK keeps to itself can be called only where its module has been opened.
        if (method.getName().equals(name)
            && Modifier.isStatic(method.getModifiers()) == ofClass
            && !method.isSynthetic()
            && (!Types.isJdk(type) || method.trySetAccessible())) {
          found.putIfAbsent(List.of(method.getParameterTypes()), method);
        }
      }
    }
    List<Method> methods = new ArrayList<>(found.values());
    methods.sort(Comparator.comparing(Method::toString));
    return methods;
  }

  /** The one that fits best. Throws where none does, or several do equally. */
  public static Method choose(Identifier name, List<Method> methods, List<Expr> arguments) {
    List<Method> best = new ArrayList<>();
    int least = MISFIT;
    for (Method method : methods) {
      int cost = method.getParameterCount() == arguments.size() ? 0 : MISFIT;
      for (int i = 0; cost < MISFIT && i < arguments.size(); i++) {
        cost += cost(arguments.get(i), method.getParameterTypes()[i], method);
      }
      if (cost < least) {
        best.clear();
        least = cost;
      }
      if (cost == least && cost < MISFIT) {
        best.add(method);
      }
    }
    List<Method> tied = List.copyOf(best);
    best.removeIf(method -> tied.stream().anyMatch(other -> isNarrower(other, method)));
    if (best.size() == 1) {
      return best.get(0);
    }
    String given =
        arguments.isEmpty()
            ? "no arguments are given"
            : String.join(" and ", arguments.stream().map(Exprs::describe).toList());
    throw name.span()
        .error(
            best.isEmpty()
                ? "No method "
                    + name
                    + " takes this call: "
                    + given
                    + ", and there is only "
                    + show(methods)
                    + "."
                : "This call fits "
                    + show(best)
                    + " alike: "
                    + given
                    + ". Call it from a method that has a name of its own.");
  }

  /** The class in which an argument is handed to a parameter. */
  public static Class<?> passedAs(Expr argument, Class<?> parameter) {
    Class<?> declared = declaredClass(argument);
    return declared != null
            && Types.box(parameter).isAssignableFrom(Types.box(declared))
            && argument.sort() instanceof Sort.Numeric
            && !parameter.isPrimitive()
        ? Types.box(declared)
        : parameter;
  }

  private static int cost(Expr argument, Class<?> parameter, Method method) {
    Sort sort = argument.sort();
    Class<?> wanted = Types.box(parameter);
    Class<?> declared = declaredClass(argument);
    if (sort == Sorts.NULL) {
      return parameter.isPrimitive() ? MISFIT : 0;
    }
    if (declared != null && wanted == Types.box(declared)) {
      return parameter == declared ? 0 : 1;
    }
    int rank = NUMBERS.indexOf(wanted);
    if (rank >= 0 && Sorts.isNumber(sort) && !Sorts.isPoint(sort)) {
      if (Sorts.scale(sort) > 0 && rank < NUMBERS.indexOf(BigDecimal.class)) {
        return MISFIT;
      }
      int own = declared == null ? -1 : NUMBERS.indexOf(Types.box(declared));
      if (own >= 0) {
        return rank > own ? 1 + rank - own : 30 + own - rank;
      }
      // The overloads of the JDK agree with each other, so the widest integer loses nothing.
      return wanted == Character.class || rank > NUMBERS.indexOf(BigInteger.class)
          ? 20
          : Types.isJdk(method.getDeclaringClass()) ? 10 - rank : 10;
    }
    if (declared == null) {
      return MISFIT;
    }
    // A value of a sealed type may be given to a method of one constructor.
    return wanted.isAssignableFrom(Types.box(declared))
        ? 15
        : Sorts.data(sort) != null && declared.isAssignableFrom(wanted) ? 50 : MISFIT;
  }

  /** The class that Java would give an expression. Null for most arithmetic on integers. */
  private static @Nullable Class<?> declaredClass(Expr expr) {
    if (expr.sort() instanceof Sort.Of of) {
      return of.type().raw();
    }
    if (expr.sort() == Sorts.BOOLEAN) {
      return boolean.class;
    }
    if (Sorts.scale(expr.sort()) > 0) {
      return BigDecimal.class;
    }
    if (expr instanceof Expr.Read read) {
      return read.variable().declared();
    }
    if (expr instanceof Expr.Literal literal && literal.value() instanceof Long number) {
      return number.longValue() == number.intValue() ? int.class : long.class;
    }
    if (expr.applies(Operator.LENGTH)) {
      return int.class;
    }
    if (expr instanceof Expr.Compute compute && compute.operation() instanceof JavaRule rule) {
      JavaType result = rule.result();
      return result == null ? null : result.raw();
    }
    if (expr.applies(Operator.INDEX) || expr.applies(Operator.HEAD)) {
      return Sorts.elementClass(expr.parts().get(0).sort());
    }
    Set<Class<?>> held = new HashSet<>();
    if (expr instanceof Expr.Select select
        && Sorts.javaType(select.subject().sort()) instanceof DataType data) {
      for (Constructor constructor : data.constructors()) {
        int position = select.positions().get(constructor.index());
        if (position >= 0) {
          held.add(constructor.fields().get(position).type().raw());
        }
      }
    }
    return held.size() == 1 ? held.iterator().next() : null;
  }

  private static boolean isNarrower(Method one, Method other) {
    for (int i = 0; i < one.getParameterCount(); i++) {
      if (!other.getParameterTypes()[i].isAssignableFrom(one.getParameterTypes()[i])) {
        return false;
      }
    }
    return one != other;
  }

  private static String show(List<Method> methods) {
    List<String> shown = new ArrayList<>();
    for (Method method : methods) {
      shown.add(
          Stream.of(method.getParameterTypes())
              .map(Class::getSimpleName)
              .collect(Collectors.joining(", ", method.getName() + "(", ")")));
    }
    return Wording.list(shown);
  }
}
