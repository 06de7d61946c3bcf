package io.jqwiktarget.engine.internal.model.derive;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.Pointers;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Derives {@link JavaType}s by reflection and from adapters. */
public final class TypeModel {
  private final TypeUseReader reader;
  private final Deriver deriver;

  /** Of two adapters for one class, the earlier wins. */
  public TypeModel(AnnotationReader annotations, List<Targetable<?>> adapters) {
    this.reader = new TypeUseReader(annotations);
    this.deriver = new Deriver(annotations, reader, new AdapterRegistry(adapters), Map.of());
  }

  private TypeModel(TypeUseReader reader, Deriver deriver) {
    this.reader = reader;
    this.deriver = deriver;
  }

  /** A model in which some {@linkplain Constructor#hiddenFields hidden fields} are fields too. */
  public synchronized TypeModel exposing(Class<?> owner, List<String> fields) {
    return new TypeModel(reader, deriver.exposing(owner, fields));
  }

  /** The classes of other libraries that were taken for containers so far, and have fields. */
  public synchronized List<Class<?>> libraryCollections() {
    return deriver.adapters().libraryCollections();
  }

  /** A model in which one of the {@link #libraryCollections} is a plain class. */
  public synchronized TypeModel withInsides(Class<?> collection) {
    return new TypeModel(reader, deriver.anew(deriver.adapters().withInsides(collection)));
  }

  /** A model in which one place has an adapter of its own. */
  public synchronized TypeModel adapting(DeclaredPlace place, Targetable<?> adapter) {
    return new TypeModel(reader, deriver.adapting(place, adapter));
  }

  /** A model in which some fields are links, or objects have an identity. */
  public synchronized TypeModel with(Pointers pointers) {
    return new TypeModel(reader, deriver.with(pointers));
  }

  /**
   * A model that is a step nearer to enumerating a sampled value which a spec mentions. Null if its
   * type cannot be enumerated.
   */
  public synchronized @Nullable TypeModel mentioning(
      OpaqueType sampled, Predicate<DeclaredPlace> isGenerated) {
    Deriver next = deriver.mentioning(sampled, isGenerated);
    return next == null ? null : new TypeModel(reader, next);
  }

  /**
   * A declaration, with the constraints on those of its values that only a mention has numbered.
   *
   * @param name what errors call the place
   */
  public synchronized TypeUse constrained(TypeUse use, DeclaredPlace place, String name) {
    return deriver.constrained(use, place, name);
  }

  /**
   * A model in which a decimal that a spec mentions, and that has no scale, has that of the steps.
   */
  public synchronized TypeModel withSteps(List<String> steps) {
    return steps.isEmpty() ? this : new TypeModel(reader, deriver.withSteps(steps));
  }

  public synchronized boolean isAdapted(DeclaredPlace place) {
    return deriver.isAdapted(place);
  }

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
    return reader.read(type, onDeclaration, bindings, place);
  }

  /** What stands for the type variables of a class and of all its supertypes. */
  public Map<TypeVariable<?>, TypeUse> bindings(TypeUse use) {
    return AppliedClass.of(use).withSupertypes(reader).uses();
  }

  /** The type, or an {@link OpaqueType} where it cannot be enumerated. */
  public synchronized JavaType derive(TypeUse use) {
    return deriver.derive(use);
  }

  /** The definitions carried by the data types derived so far. */
  public synchronized List<SpecText> definitions() {
    return deriver.definitions();
  }
}
