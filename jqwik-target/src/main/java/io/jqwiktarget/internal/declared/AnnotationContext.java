package io.jqwiktarget.internal.declared;

import io.jqwiktarget.Adapters;
import io.jqwiktarget.Fixed;
import io.jqwiktarget.Scope;
import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.lang.reflect.TypeVariable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Where a refinement stands: the method and classes whose annotations reach it, nearest first. */
public final class AnnotationContext {
  /** Outside any property. */
  public static final AnnotationContext NOWHERE = new AnnotationContext(List.of(), Map.of());

  private final List<AnnotatedElement> elements;
  private final Map<TypeVariable<?>, AnnotatedType> typeVariables;

  private AnnotationContext(
      List<AnnotatedElement> elements, Map<TypeVariable<?>, AnnotatedType> typeVariables) {
    this.elements = elements;
    this.typeVariables = typeVariables;
  }

  /** The site of a method that runs in these classes, innermost first. */
  public static AnnotationContext of(Method method, List<Class<?>> containers) {
    Set<Class<?>> classes = new LinkedHashSet<>();
    containers.forEach(container -> classes.addAll(hierarchy(container)));
    List<Class<?>> pending = new ArrayList<>(classes);
    for (int i = 0; i < pending.size(); i++) {
      Class<?> enclosing = pending.get(i).getEnclosingClass();
      if (enclosing != null) {
        classes.addAll(hierarchy(enclosing));
        pending = new ArrayList<>(classes);
      }
    }
    List<AnnotatedElement> elements = new ArrayList<>();
    elements.add(method);
    elements.addAll(classes);
    Map<TypeVariable<?>, AnnotatedType> variables = new LinkedHashMap<>();
    // Outermost first, since a group may pass on a type variable of the class around it.
    for (int i = containers.size() - 1; i >= 0; i--) {
      Map<TypeVariable<?>, AnnotatedType> own = Engine.supertypeArguments(containers.get(i));
      variables.keySet().removeAll(own.keySet());
      variables.putAll(own);
    }
    return new AnnotationContext(elements, variables);
  }

  /** This site, seen from a declaration within it. */
  public AnnotationContext inside(AnnotatedElement declaration) {
    List<AnnotatedElement> nearer = new ArrayList<>(elements);
    nearer.add(0, declaration);
    return new AnnotationContext(nearer, typeVariables);
  }

  /** The site of another method of these classes, or of a group within them. */
  AnnotationContext ofAnother(Method method) {
    Class<?> owner = method.getDeclaringClass();
    return classes().stream()
        .filter(owner::isAssignableFrom)
        .findFirst()
        .map(container -> of(method, List.of(container)))
        .orElseGet(() -> of(method, List.of(owner)));
  }

  /** The test class and those around and above it, nearest first. */
  List<Class<?>> classes() {
    List<Class<?>> classes = new ArrayList<>();
    for (AnnotatedElement element : elements) {
      if (element instanceof Class<?> type) {
        classes.add(type);
      }
    }
    return classes;
  }

  /** The definitions, a layer for each method or class. */
  List<List<SpecText>> layers() {
    List<List<SpecText>> layers = new ArrayList<>();
    for (AnnotatedElement element : elements) {
      List<SpecText> layer = SpecsReader.on(element);
      if (!layer.isEmpty()) {
        layers.add(layer);
      }
    }
    return layers;
  }

  List<Scope> scopes() {
    return elements.stream().flatMap(at -> Scopes.on(at).stream()).toList();
  }

  List<Fixed> fixed() {
    return elements.stream().flatMap(at -> MetaAnnotations.find(at, Fixed.class).stream()).toList();
  }

  List<Adapters> adapters() {
    return elements.stream()
        .flatMap(at -> MetaAnnotations.find(at, Adapters.class).stream())
        .toList();
  }

  /** What subclasses put for the type variables of their supertypes, each after those it uses. */
  Map<TypeVariable<?>, AnnotatedType> typeVariables() {
    return typeVariables;
  }

  /**
   * A class, its superclasses, then their interfaces: the nearer first, each before its parents.
   */
  static List<Class<?>> hierarchy(Class<?> type) {
    List<Class<?>> order = new ArrayList<>();
    Deque<Class<?>> pending = new ArrayDeque<>();
    for (Class<?> at = type; at != null && at != Object.class; at = at.getSuperclass()) {
      order.add(at);
      pending.addAll(List.of(at.getInterfaces()));
    }
    while (!pending.isEmpty()) {
      Class<?> face = pending.remove();
      if (!order.contains(face)) {
        int place = (int) order.stream().takeWhile(each -> !each.isAssignableFrom(face)).count();
        order.add(place, face);
        pending.addAll(List.of(face.getInterfaces()));
      }
    }
    return order;
  }
}
