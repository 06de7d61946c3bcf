package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.internal.model.Types;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Tells Bean Validation's annotations by name, so it works without that library. */
public final class ConstraintAnnotations {
  public static final String NO_PROVIDER =
      "@Valid needs a Bean Validation provider, and there is none on the class path. Add one to"
          + " your test dependencies, such as org.hibernate.validator:hibernate-validator.";

  private ConstraintAnnotations() {}

  /** Whether a validator reads it. */
  static boolean isRead(Annotation annotation) {
    return annotation.annotationType().getName().startsWith("jakarta.validation.")
        || isConstraint(annotation);
  }

  public static boolean isValid(Annotation annotation) {
    return annotation.annotationType().getName().equals("jakarta.validation.Valid");
  }

  /** Whether it is a constraint, or the container of a repeated one. */
  private static boolean isConstraint(Annotation annotation) {
    Class<?> type = annotation.annotationType();
    for (Method attribute : type.getDeclaredMethods()) {
      Class<?> repeated = attribute.getReturnType().getComponentType();
      if (attribute.getName().equals("value") && repeated != null && isConstraint(repeated)) {
        return true;
      }
    }
    return isConstraint(type);
  }

  private static boolean isConstraint(Class<?> type) {
    for (Annotation meta : type.getAnnotations()) {
      if (meta.annotationType().getName().equals("jakarta.validation.Constraint")) {
        return true;
      }
    }
    return false;
  }

  /** Whether a class, one of its fields or one of its getters has such an annotation. */
  public static boolean areIn(Class<?> bean) {
    for (Class<?> type : hierarchy(bean)) {
      if (areOn(type)) {
        return true;
      }
      for (Field field : type.getDeclaredFields()) {
        if (areOn(field) || areWithin(field.getAnnotatedType())) {
          return true;
        }
      }
      for (Method method : type.getDeclaredMethods()) {
        if (method.getParameterCount() == 0 && areOnGetter(method)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean areOnGetter(Method getter) {
    return areOn(getter) || areWithin(getter.getAnnotatedReturnType());
  }

  /** A class and its supertypes outside the JDK, classes before interfaces. */
  static List<Class<?>> hierarchy(Class<?> bean) {
    List<Class<?>> types = new ArrayList<>();
    for (Class<?> type = bean; type != null && !Types.isJdk(type); type = type.getSuperclass()) {
      types.add(type);
    }
    for (int i = 0; i < types.size(); i++) {
      for (Class<?> parent : types.get(i).getInterfaces()) {
        if (!Types.isJdk(parent) && !types.contains(parent)) {
          types.add(parent);
        }
      }
    }
    return types;
  }

  private static boolean areOn(AnnotatedElement element) {
    for (Annotation annotation : element.getDeclaredAnnotations()) {
      if (isRead(annotation)) {
        return true;
      }
    }
    return false;
  }

  private static boolean areWithin(AnnotatedType type) {
    AnnotatedType[] parts = {};
    if (type instanceof AnnotatedParameterizedType generic) {
      parts = generic.getAnnotatedActualTypeArguments();
    } else if (type instanceof AnnotatedWildcardType wildcard) {
      parts = wildcard.getAnnotatedUpperBounds();
    }
    return parts.length > 0 && Stream.of(parts).anyMatch(part -> areOn(part) || areWithin(part));
  }
}
