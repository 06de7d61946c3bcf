package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.Values;
import java.math.BigDecimal;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Turns values back into the Java objects that a rule is called on. */
final class JavaArguments {
  private JavaArguments() {}

  /**
   * The very object that a value was read from, where there is one. A copy would lack what specs do
   * not see, and its constructor might mend what is wrong with it.
   *
   * @throws Undefined where the parameter cannot take the value
   */
  static @Nullable Object of(Object value, Sort sort, Class<?> parameter) {
    if (value == Null.NULL) {
      if (parameter.isPrimitive()) {
        throw Undefined.operand(value);
      }
      return null;
    }
    Class<?> wanted = Types.box(parameter);
    Object object = sort instanceof Sort.Of of ? object(value, of.type()) : value;
    if (object instanceof Float single && wanted == Double.class) {
      object = single.doubleValue();
    } else if (Values.isNumber(value)
        && !(sort instanceof Sort.Of of && of.type() instanceof FineScalar)
        && (sort instanceof Sort.Numeric || !wanted.isInstance(object))) {
      int scale =
          sort instanceof Sort.Numeric numeric
              ? numeric.scale()
              : ((ScalarType) ((Sort.Of) sort).type()).scale();
      object = number(new BigDecimal(Values.big(value), scale), wanted);
    }
    if (!wanted.isInstance(object)) {
      throw new Undefined("it is given a value that is no " + parameter.getSimpleName());
    }
    return object;
  }

  /** Whether the objects behind a value still hold what it does. */
  static boolean isUnchanged(Object value, Sort sort) {
    return !(sort instanceof Sort.Of of) || isUnchanged(value, of.type());
  }

  private static boolean isUnchanged(Object value, JavaType type) {
    if (value instanceof Composite composite && composite.origin() != null) {
      return holds(composite.origin(), value, type);
    }
    for (int i = 0; value instanceof Seq items && i < items.size(); i++) {
      if (!isUnchanged(items.get(i), ((ContainerType) type).element())) {
        return false;
      }
    }
    return true;
  }

  /** Whether an object holds what a value does. */
  static boolean holds(@Nullable Object object, Object value, JavaType type) {
    if (object instanceof String) {
      return true;
    }
    Object now = Values.snapshot(object, type);
    // Where no two readings agree, an accessor copies a part that has no equals.
    return Values.haveSameContent(now, value)
        || !Values.haveSameContent(now, Values.snapshot(object, type));
  }

  private static @Nullable Object object(Object value, JavaType type) {
    if (value instanceof Composite composite && composite.origin() != null) {
      return composite.origin();
    }
    if (value instanceof Seq items) {
      ContainerType container = (ContainerType) type;
      @Nullable Object[] elements = new Object[items.size()];
      Arrays.setAll(elements, i -> object(items.get(i), container.element()));
      return container.build(elements);
    }
    if (value instanceof Long number
        && type instanceof ScalarType scalar
        && (number < scalar.min() || number > scalar.max())) {
      throw new Undefined("it is given a value that is no " + type.name());
    }
    return Values.toJava(value, type);
  }

  private static Object number(BigDecimal number, Class<?> wanted) {
    try {
      if (wanted == Integer.class) {
        return number.intValueExact();
      } else if (wanted == Long.class) {
        return number.longValueExact();
      } else if (wanted == Short.class) {
        return number.shortValueExact();
      } else if (wanted == Byte.class) {
        return number.byteValueExact();
      } else if (wanted == Character.class && number.intValueExact() == (char) number.intValue()) {
        return (char) number.intValue();
      } else if (wanted == Double.class) {
        return number.doubleValue();
      } else if (wanted == Float.class) {
        return number.floatValue();
      }
      return wanted == BigDecimal.class || number.scale() > 0 ? number : number.toBigInteger();
    } catch (ArithmeticException outOfRange) {
      throw new Undefined(number + " is out of the range of " + wanted.getSimpleName());
    }
  }
}
