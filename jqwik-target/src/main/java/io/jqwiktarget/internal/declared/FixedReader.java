package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Fixed;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Field;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns {@link Fixed} into adapters. */
final class FixedReader {
  private final Fixed annotation;
  private final List<Class<?>> testClasses;

  private FixedReader(Fixed annotation, List<Class<?>> testClasses) {
    this.annotation = annotation;
    this.testClasses = testClasses;
  }

  static List<Targetable<?>> adapters(Fixed annotation, List<Class<?>> testClasses) {
    FixedReader reader = new FixedReader(annotation, testClasses);
    if (annotation.fields().length == 0) {
      throw reader.error("names no field");
    }
    List<Targetable<?>> adapters = new ArrayList<>();
    for (String field : annotation.fields()) {
      adapters.add(reader.adapter(field));
    }
    return adapters;
  }

  private Targetable<?> adapter(String path) {
    int dot = path.lastIndexOf('.');
    Class<?> owner =
        dot < 0 ? annotation.in() : find(path.substring(0, dot), List.of(annotation.in()));
    Field field = owner == null ? null : field(owner, path.substring(dot + 1));
    if (owner == null || field == null || Modifier.isStatic(field.getModifiers())) {
      throw error("names '%s', which is no instance field there".formatted(path));
    }
    Object value = value(annotation.value().strip(), field);
    if (!annotation.sentinel()) {
      return Targetables.fixed(owner, field.getName(), value);
    } else if (value == null) {
      throw error("has a sentinel that is null. Name the object that stands for null");
    }
    return Targetables.sentinel(owner, value, field.getName());
  }

  private @Nullable Object value(String text, Field field) {
    if (text.equals("null")) {
      return null;
    } else if (text.equals("true") || text.equals("false")) {
      return Boolean.valueOf(text);
    } else if (text.matches("-?\\d+")) {
      return integer(new BigInteger(text), field);
    }
    List<Class<?>> near =
        new ArrayList<>(List.of(field.getType(), field.getDeclaringClass(), annotation.in()));
    near.addAll(testClasses);
    int dot = text.lastIndexOf('.');
    Class<?> named = dot < 0 ? null : find(text.substring(0, dot), near);
    try {
      for (Class<?> owner : dot < 0 ? near : named == null ? List.<Class<?>>of() : List.of(named)) {
        String name = text.substring(dot + 1);
        Field constant = field(owner, name);
        if (constant != null
            && Modifier.isStatic(constant.getModifiers())
            && constant.trySetAccessible()) {
          return constant.get(null);
        }
        for (Method method : owner.getDeclaredMethods()) {
          if (name.equals(method.getName() + "()") && isFactory(method)) {
            return method.invoke(null);
          }
        }
      }
    } catch (InvocationTargetException e) {
      throw error("calls %s, which threw %s".formatted(text, e.getCause()));
    } catch (IllegalAccessException e) {
      throw error("cannot reach %s (%s)".formatted(text, e));
    }
    throw error(
        ("has the value '%s', which was not found. Write null, a boolean, an integer, a static field, or a"
                + " call of a static method that takes nothing. For any other value, declare a constant in the test class")
            .formatted(text));
  }

  private static boolean isFactory(Method method) {
    return Modifier.isStatic(method.getModifiers())
        && method.getParameterCount() == 0
        && method.trySetAccessible();
  }

  private Object integer(BigInteger number, Field field) {
    try {
      return switch (field.getType().getSimpleName()) {
        case "byte", "Byte" -> (Object) number.byteValueExact();
        case "short", "Short" -> (Object) number.shortValueExact();
        case "long", "Long" -> (Object) number.longValueExact();
        case "double", "Double" -> (Object) number.doubleValue();
        case "float", "Float" -> (Object) number.floatValue();
        case "BigInteger" -> number;
        default -> (Object) number.intValueExact();
      };
    } catch (ArithmeticException e) {
      throw error("has the value %s, which is too large for %s".formatted(number, field.getName()));
    }
  }

  /** One of some classes, one in the same source class as those, or one that is named in full. */
  private static @Nullable Class<?> find(String name, List<Class<?>> near) {
    for (Class<?> start : near) {
      for (Class<?> member : start.getNestMembers()) {
        if (("." + member.getCanonicalName()).endsWith("." + name)) {
          return member;
        }
      }
    }
    for (Class<?> start : near) {
      for (String full : List.of(name, start.getPackageName() + "." + name)) {
        Class<?> found = load(full, start.getClassLoader());
        if (found != null) {
          return found;
        }
      }
    }
    return null;
  }

  private static @Nullable Class<?> load(String name, @Nullable ClassLoader loader) {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException | NoClassDefFoundError absent) {
      return null;
    }
  }

  private static @Nullable Field field(Class<?> owner, String name) {
    for (Class<?> type : AnnotationContext.hierarchy(owner)) {
      for (Field field : type.getDeclaredFields()) {
        if (field.getName().equals(name)) {
          return field;
        }
      }
    }
    return null;
  }

  private TargetException error(String fault) {
    return new TargetException(
        "@Fixed in %s %s.".formatted(annotation.in().getSimpleName(), fault));
  }
}
