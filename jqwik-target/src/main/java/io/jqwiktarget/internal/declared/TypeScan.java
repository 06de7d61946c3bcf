package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Refined;
import io.jqwiktarget.engine.Engine;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedArrayType;
import java.lang.reflect.AnnotatedParameterizedType;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.AnnotatedWildcardType;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Parameter;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The annotations and classes that can be reached from a declaration. It runs on every property of
 * a suite, so it derives nothing and rejects nothing.
 */
public final class TypeScan {
  private static final ClassValue<Boolean> CARRIES_REFINEMENT =
      new ClassValue<>() {
        @Override
        protected Boolean computeValue(Class<?> type) {
          TypeScan scan = new TypeScan(Map.of());
          scan.addClass(type);
          return scan.intoClasses().hasRefined();
        }
      };

  private final Map<TypeVariable<?>, AnnotatedType> variables;
  private final Set<Annotation> annotations = new LinkedHashSet<>();
  private final Set<Class<?>> classes = new LinkedHashSet<>();
  private final Deque<Class<?>> unopened = new ArrayDeque<>();
  private final Set<TypeVariable<?>> followed = new LinkedHashSet<>();

  TypeScan(Map<TypeVariable<?>, AnnotatedType> variables) {
    this.variables = variables;
  }

  /** Whether a class has a refined component or field, at any depth. */
  public static boolean carriesRefinement(Class<?> type) {
    return CARRIES_REFINEMENT.get(type);
  }

  /** Adds what is written in a declaration, but does not look into the classes that it names. */
  TypeScan add(Collection<Annotation> onDeclaration, AnnotatedType type) {
    annotations.addAll(onDeclaration);
    addType(type);
    return this;
  }

  TypeScan add(Parameter parameter) {
    return add(MetaAnnotations.on(parameter), parameter.getAnnotatedType());
  }

  void addClass(Class<?> type) {
    if (type.isArray()) {
      addClass(type.getComponentType());
    } else if (!isJdk(type) && classes.add(type)) {
      unopened.add(type);
    }
  }

  private static boolean isJdk(Class<?> type) {
    ClassLoader loader = type.getClassLoader();
    return loader == null || loader == ClassLoader.getPlatformClassLoader();
  }

  /** Adds what the classes found so far declare, and so on from there. */
  TypeScan intoClasses() {
    while (!unopened.isEmpty()) {
      try {
        open(unopened.remove());
      } catch (LinkageError | RuntimeException unreadable) {
        // A library's class may name an absent one, or have metadata that reflection trips on.
        // That must not fail a property that has nothing to do with refinements.
      }
    }
    return this;
  }

  boolean hasRefined() {
    return has(Refined.class);
  }

  boolean has(Class<? extends Annotation> type) {
    return !MetaAnnotations.find(annotations, type).isEmpty();
  }

  boolean namesRefinedClass() {
    return classes.stream().anyMatch(TypeScan::carriesRefinement);
  }

  Set<Annotation> annotations() {
    return annotations;
  }

  Set<Class<?>> classes() {
    return classes;
  }

  Set<TypeVariable<?>> typeVariables() {
    return followed;
  }

  /**
   * The constructors and factories whose parameters may stand for a class's fields. A refinement on
   * any other is a precondition of that one, and says nothing of the class.
   */
  static List<Executable> creators(Class<?> type) {
    List<Executable> all = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    if (type.isRecord()) {
      Object[] canonical =
          Stream.of(type.getRecordComponents()).map(RecordComponent::getType).toArray();
      all.removeIf(each -> !Arrays.equals(each.getParameterTypes(), canonical));
      return all;
    }
    if (Engine.isMadeByFactory(type)) {
      for (Method method : type.getDeclaredMethods()) {
        if (Modifier.isStatic(method.getModifiers()) && method.getReturnType() == type) {
          all.add(method);
        }
      }
    }
    int most = all.stream().mapToInt(Executable::getParameterCount).max().orElse(0);
    all.removeIf(each -> each.getParameterCount() < most);
    return all;
  }

  private void addType(AnnotatedType annotated) {
    annotations.addAll(MetaAnnotations.on(annotated));
    Type type = annotated.getType();
    if (annotated instanceof AnnotatedArrayType array) {
      addType(array.getAnnotatedGenericComponentType());
    } else if (annotated instanceof AnnotatedParameterizedType generic) {
      addClass((Class<?>) ((ParameterizedType) type).getRawType());
      List.of(generic.getAnnotatedActualTypeArguments()).forEach(this::addType);
    } else if (annotated instanceof AnnotatedWildcardType wildcard) {
      List.of(wildcard.getAnnotatedUpperBounds()).forEach(this::addType);
      List.of(wildcard.getAnnotatedLowerBounds()).forEach(this::addType);
    } else if (type instanceof TypeVariable<?> variable && followed.add(variable)) {
      annotations.addAll(MetaAnnotations.on(variable));
      AnnotatedType bound = variables.get(variable);
      List.of(bound == null ? variable.getAnnotatedBounds() : new AnnotatedType[] {bound})
          .forEach(this::addType);
    } else if (type instanceof Class<?> plain) {
      addClass(plain);
    }
  }

  private void open(Class<?> type) {
    annotations.addAll(MetaAnnotations.find(type, Refined.class));
    for (Field field : type.getDeclaredFields()) {
      if (!Modifier.isStatic(field.getModifiers()) && !field.isSynthetic()) {
        add(MetaAnnotations.on(field), field.getAnnotatedType());
      }
    }
    if (type.isRecord()) {
      for (RecordComponent component : type.getRecordComponents()) {
        annotations.addAll(MetaAnnotations.on(component));
        annotations.addAll(MetaAnnotations.on(component.getAccessor()));
      }
    }
    for (Executable creator : creators(type)) {
      List.of(creator.getParameters()).forEach(this::add);
    }
    Engine.closedSubclasses(type).forEach(this::addClass);
    if (type.getAnnotatedSuperclass() != null) {
      addType(type.getAnnotatedSuperclass());
    }
  }
}
