package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Deferred;
import io.jqwiktarget.engine.internal.scope.RangeBindings.Part;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.FloatOperation;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the parts of values that expressions read. */
final class ExpressionPlaces {
  /** Up to here, a position that is written out is followed from the head. */
  private static final int MAX_FOLLOWED = 24;

  /** Any element of a container, and the member of a collection that it gives. */
  record Member(RangePlace element, RangePlace place) {}

  private ExpressionPlaces() {}

  /** The value is the one of these places that is there. None if it is no part of a value. */
  static List<RangePlace> places(Expr expr, RangeBindings env) {
    if (expr instanceof Expr.Read read) {
      RangeBindings.Bound bound = env.get(read.variable());
      if (bound instanceof Deferred deferred) {
        return places(deferred.expr(), deferred.bindings());
      }
      return bound instanceof Part part ? List.of(part.place()) : List.of();
    } else if (expr instanceof Expr.Let let) {
      return places(let.body(), env.with(let.variable(), env.defer(let.value())));
    }
    List<RangePlace> found = new ArrayList<>();
    if (expr instanceof Expr.Select select) {
      for (RangePlace subject : places(select.subject(), env)) {
        for (int c = 0; c < select.positions().size(); c++) {
          if (select.positions().get(c) >= 0) {
            found.add(subject.field(c, select.positions().get(c)));
          }
        }
      }
    } else if (expr.applies(Operator.HEAD) || expr.applies(Operator.TAIL)) {
      places(expr.parts().get(0), env)
          .forEach(list -> found.add(expr.applies(Operator.HEAD) ? list.head() : list.tail()));
    } else if (expr.applies(Operator.INDEX)) {
      places(expr.parts().get(0), env)
          .forEach(list -> found.add(element(list, expr.parts().get(1), env)));
    } else if (expr.applies(Operator.LOOKUP)) {
      Object key = picker(expr.parts().get(1), env);
      places(expr.parts().get(0), env)
          .forEach(map -> found.add(pick(map, key == null ? null : List.of(key)).field(0, 1)));
    }
    return found;
  }

  /** Any member of a collection, for each container that it may come from. */
  static List<Member> members(Expr collection, RangeBindings env) {
    if (collection instanceof Expr.Read read
        && env.get(read.variable()) instanceof Deferred deferred) {
      return members(deferred.expr(), deferred.bindings());
    } else if (collection.applies(Operator.ELEMENTS)) {
      return members(collection.parts().get(0), env);
    }
    List<Member> members = new ArrayList<>();
    if (collection instanceof Expr.Compute compute
        && compute.operation() instanceof RangeMeaning meaning) {
      for (RangePlace container : places(compute.operands().get(0), env)) {
        RangePlace element = container.anyElement();
        RangePlace member = meaning.member(element);
        if (member != null) {
          members.add(new Member(element, member));
        }
      }
    } else if (collection instanceof Expr.Project project) {
      for (Member source : members(project.collection(), env)) {
        List<RangePlace> keys = places(project.body(), env.with(project.element(), source.place()));
        if (keys.size() != 1 || !keys.get(0).isWithin(source.element())) {
          return List.of();
        }
        members.add(new Member(source.element(), keys.get(0)));
      }
    } else {
      places(collection, env).stream()
          .map(RangePlace::anyElement)
          .forEach(any -> members.add(new Member(any, any)));
    }
    return members;
  }

  /** The value of an expression that is written out, here or as an argument. */
  static @Nullable Object literal(Expr expr, RangeBindings env) {
    if (expr instanceof Expr.Read read && env.get(read.variable()) instanceof Deferred deferred) {
      return literal(deferred.expr(), deferred.bindings());
    }
    Expr converted = FloatOperation.converted(expr);
    return converted != null
        ? literal(converted, env)
        : expr instanceof Expr.Literal literal ? literal.value() : null;
  }

  static boolean isScalar(Sort sort) {
    return sort instanceof Sort.Numeric
        || sort == Sort.Basic.BOOLEAN
        || (sort instanceof Sort.Of of && of.type() instanceof ScalarType);
  }

  static boolean isContainer(Sort sort) {
    return sort instanceof Sort.Of of && of.type() instanceof ContainerType;
  }

  /** Whether it is that of a scalar, or of a collection of scalars. */
  static boolean hasNumbers(Sort sort) {
    if (sort instanceof Sort.Of of && of.type() instanceof ContainerType container) {
      return container.element() instanceof ScalarType;
    }
    return isScalar(
        sort instanceof Sort.SetOf set
            ? set.element()
            : sort instanceof Sort.SeqOf sequence ? sequence.element() : sort);
  }

  private static RangePlace element(RangePlace list, Expr position, RangeBindings env) {
    Object picker = picker(position, env);
    if (picker instanceof RangePlace place
        && place.step == RangePlace.Step.POSITION
        && place.owner().parent == list) {
      return place.owner();
    } else if (picker instanceof Long index && 0 <= index && index <= MAX_FOLLOWED) {
      RangePlace rest = list;
      for (int i = 0; i < index; i++) {
        rest.head();
        rest = rest.tail();
      }
      return rest.head();
    }
    return pick(list, picker);
  }

  private static RangePlace pick(RangePlace container, @Nullable Object picker) {
    return picker == null ? container.anyElement() : container.element(picker);
  }

  /** Something that is equal for two expressions only if their values are. */
  private static @Nullable Object picker(Expr expr, RangeBindings env) {
    List<RangePlace> places = places(expr, env);
    if (places.size() == 1) {
      return places.get(0);
    }
    Object literal = literal(expr, env);
    if (literal != null || !(expr instanceof Expr.Apply apply)) {
      return literal;
    }
    List<Object> parts = new ArrayList<>(List.of(apply.operator()));
    for (Expr operand : apply.operands()) {
      Object part = picker(operand, env);
      if (part == null) {
        return null;
      }
      parts.add(part);
    }
    return parts;
  }
}
