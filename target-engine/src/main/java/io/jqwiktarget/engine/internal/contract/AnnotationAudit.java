package io.jqwiktarget.engine.internal.contract;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.AnnotationReader.Place;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Shows a reader every annotated place and every class in one generated parameter. */
final class AnnotationAudit {
  private final TypeModel model;
  private final AnnotationReader reader;
  private final Bounds bounds;
  private final Set<SpecText> definitions;
  private final Set<JavaType> seen = new HashSet<>();

  /** The definitions gain those that the annotations on the way carry. */
  AnnotationAudit(
      TypeModel model, AnnotationReader reader, Bounds bounds, Set<SpecText> definitions) {
    this.model = model;
    this.reader = reader;
    this.bounds = bounds;
    this.definitions = definitions;
  }

  void check(TypeUse use, Place.Kind kind, String place) {
    JavaType type = model.derive(use);
    boolean sampled = type instanceof OpaqueType;
    if (!use.annotations().isEmpty()) {
      reader.checkPlace(use, new Place(kind, place, type.name(), sampled, bounds));
      addDefinitions(use.annotations());
    }
    if (sampled) {
      return;
    }
    for (TypeUse argument : use.arguments()) {
      check(argument, Place.Kind.TYPE_ARGUMENT, place);
    }
    if (type instanceof FunctionType function && seen.add(function)) {
      List<TypeUse> declared = function.declarations();
      declared.forEach(this::addDefinitionsWithin);
      String result = "the result of " + function.method().getName() + " in " + place;
      check(declared.get(declared.size() - 1), Place.Kind.FUNCTION_RESULT, result);
    }
    if (type instanceof DataType data && seen.add(data)) {
      for (Constructor constructor : data.constructors()) {
        check(constructor, place);
      }
    }
  }

  private void check(Constructor constructor, String place) {
    Map<String, WrittenType> fields = new LinkedHashMap<>();
    for (Field field : constructor.fields()) {
      fields.put(field.name(), field.declared());
    }
    if (!Types.isJdk(constructor.owner())) {
      reader.checkClass(constructor.owner(), constructor.name(), fields, bounds);
    }
    for (Field field : constructor.fields()) {
      String inner = constructor.name() + "." + field.name() + " in " + place;
      check(field.declared(), Place.Kind.FIELD, inner);
    }
  }

  private void addDefinitionsWithin(TypeUse use) {
    addDefinitions(use.annotations());
    use.arguments().forEach(this::addDefinitionsWithin);
  }

  private void addDefinitions(List<Annotation> annotations) {
    for (Annotation annotation : annotations) {
      definitions.addAll(reader.definitions(annotation.annotationType()));
    }
  }
}
