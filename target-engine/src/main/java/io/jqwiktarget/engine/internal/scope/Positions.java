package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.scalar.FloatScalar;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Brings a snapshot to the search, which knows a floating-point number by its position. */
public final class Positions {
  private Positions() {}

  public static Object of(Object snapshot, Variable holder) {
    return holder.sort() instanceof Sort.Of of ? of(snapshot, of.type()) : snapshot;
  }

  public static Object of(Object snapshot, JavaType type) {
    if (snapshot == Null.NULL || !holdsFloats(type, new HashSet<>())) {
      return snapshot;
    } else if (snapshot instanceof Seq items) {
      Object[] elements = new Object[items.size()];
      Arrays.setAll(elements, i -> of(items.get(i), ((ContainerType) type).element()));
      return new Seq(elements);
    } else if (snapshot instanceof Node node) {
      List<Field> fields = node.constructor().fields();
      Object[] parts = new Object[fields.size()];
      Arrays.setAll(
          parts, i -> node.isLink(i) ? node.field(i) : of(node.field(i), fields.get(i).type()));
      return new Node(node.constructor(), parts);
    } else if (snapshot instanceof Long number && type instanceof FloatScalar floating) {
      return Values.number(floating.positionOf(BigInteger.valueOf(number)));
    }
    throw new TargetException(
        "A refinement names a value that is %s, from which no other can be generated. Leave that value out."
            .formatted(snapshot));
  }

  private static boolean holdsFloats(JavaType type, Set<JavaType> seen) {
    if (type instanceof DataType data) {
      return seen.add(data)
          && data.constructors().stream()
              .flatMap(one -> one.fields().stream())
              .anyMatch(field -> holdsFloats(field.type(), seen));
    }
    return type instanceof ContainerType container
        ? holdsFloats(container.element(), seen)
        : type instanceof FloatScalar;
  }
}
