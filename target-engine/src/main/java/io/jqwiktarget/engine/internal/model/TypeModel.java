package io.jqwiktarget.engine.internal.model;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;

/** Derives {@link JavaType}s by reflection and from adapters. */
public final class TypeModel {
  public TypeModel(AnnotationReader annotations, List<Targetable<?>> adapters) {}

  /**
   * Reads a declaration.
   *
   * @param onDeclaration the annotations of the parameter or field itself
   * @param bindings the types that stand for type variables
   * @param place what errors call the declaration
   */
  public TypeUse read(
      AnnotatedType type,
      List<Annotation> onDeclaration,
      Map<TypeVariable<?>, TypeUse> bindings,
      String place) {
    throw new UnsupportedOperationException();
  }

  /** The type, or an {@link OpaqueType} where it cannot be enumerated. */
  public JavaType derive(TypeUse use) {
    throw new UnsupportedOperationException();
  }

  /** The definitions carried by the data types derived so far. */
  public List<SpecText> definitions() {
    throw new UnsupportedOperationException();
  }
}
