package io.jqwiktarget.release;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;
import static java.util.stream.Collectors.joining;

import java.lang.annotation.Inherited;
import java.lang.annotation.Repeatable;
import java.lang.annotation.Retention;
import java.lang.annotation.Target;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * What a program may rely on in a type, one fact to a line. A compatible change only adds lines, so
 * a break shows as a line that is gone.
 */
final class ApiListing {
  private ApiListing() {}

  static boolean isVisible(Class<?> type) {
    Class<?> outer = type.getEnclosingClass();
    return isVisible(type.getModifiers()) && (outer == null || isVisible(outer));
  }

  static List<String> factsOf(Class<?> type) {
    List<String> facts = new ArrayList<>();
    facts.add("is " + kind(type) + variables(type.getTypeParameters()));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()), Stream.of(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class)
        .forEach(parent -> facts.add("extends " + parent.getTypeName()));
    if (!isFinal(type.getModifiers()) && !type.isSealed()) {
      facts.add("can be implemented with " + requiredMethods(type));
    }
    if (type.isAnnotation()) {
      facts.addAll(placements(type));
    }
    Stream.of(type.getDeclaredFields())
        .filter(field -> isVisible(field.getModifiers()))
        .forEach(field -> facts.add(describe(field)));
    Stream.concat(Stream.of(type.getDeclaredConstructors()), Stream.of(type.getDeclaredMethods()))
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .forEach(member -> facts.add(describe(member)));
    return facts.stream().map(fact -> type.getName() + " " + fact).sorted().toList();
  }

  private static boolean isVisible(int modifiers) {
    return isPublic(modifiers) || isProtected(modifiers);
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return type.isAnnotation() ? "annotation" : "interface";
    }
    return isAbstract(type.getModifiers()) ? "abstract class" : "class";
  }

  /** One more of these would break every implementation, and every use of an annotation. */
  private static List<String> requiredMethods(Class<?> type) {
    return Stream.of(type.isAnnotation() ? type.getDeclaredMethods() : type.getMethods())
        .filter(method -> isAbstract(method.getModifiers()) && method.getDefaultValue() == null)
        .map(method -> method.getName() + "/" + method.getParameterCount())
        .sorted()
        .toList();
  }

  private static List<String> placements(Class<?> annotation) {
    List<String> facts = new ArrayList<>();
    for (Target target : annotation.getAnnotationsByType(Target.class)) {
      Stream.of(target.value()).forEach(place -> facts.add("stands on " + place));
    }
    for (Retention retention : annotation.getAnnotationsByType(Retention.class)) {
      facts.add("is kept until " + retention.value());
    }
    Stream.of(Inherited.class, Repeatable.class)
        .filter(annotation::isAnnotationPresent)
        .forEach(trait -> facts.add("is " + trait.getSimpleName()));
    return facts;
  }

  private static String describe(Field field) {
    String text =
        access(field.getModifiers()) + field.getGenericType().getTypeName() + " " + field.getName();
    // The compiler copies a constant into its users, so its value is part of the API.
    boolean constant =
        isStatic(field.getModifiers())
            && (field.getType().isPrimitive() || field.getType() == String.class);
    try {
      return constant ? text + " = " + field.get(null) : text;
    } catch (IllegalAccessException e) {
      throw new AssertionError(e);
    }
  }

  private static String describe(Executable member) {
    String text = access(member.getModifiers()) + variables(member.getTypeParameters());
    text +=
        member instanceof Method method
            ? method.getGenericReturnType().getTypeName() + " " + method.getName()
            : "new";
    text +=
        "(" + names(member.getGenericParameterTypes(), ", ") + (member.isVarArgs() ? " ...)" : ")");
    if (member.getExceptionTypes().length > 0) {
      text += " throws " + names(member.getGenericExceptionTypes(), ", ");
    }
    if (member instanceof Method method && method.getDefaultValue() != null) {
      text += " default " + Arrays.deepToString(new Object[] {method.getDefaultValue()});
    }
    return text;
  }

  private static String access(int modifiers) {
    return (isPublic(modifiers) ? "has " : "has protected ")
        + (isStatic(modifiers) ? "static " : "");
  }

  private static String variables(TypeVariable<?>[] variables) {
    return variables.length == 0
        ? ""
        : Stream.of(variables)
            .map(each -> each.getName() + " extends " + names(each.getBounds(), " & "))
            .collect(joining(", ", "<", ">"));
  }

  private static String names(Type[] types, String separator) {
    return Stream.of(types).map(Type::getTypeName).collect(joining(separator));
  }
}
