package io.jqwiktarget.engine.internal.contract;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All annotation readers as one. The look-up waits for the first question. */
final class InstalledReaders implements AnnotationReader {
  private final List<Targetable<?>> adapters;
  private @Nullable List<AnnotationReader> readers;
  private @Nullable TypeModel plain;

  InstalledReaders(List<Targetable<?>> adapters) {
    this.adapters = adapters;
  }

  /** The one place where readers plug in. One that lives in the engine is added here. */
  private synchronized List<AnnotationReader> readers() {
    if (readers == null) {
      Map<Class<?>, AnnotationReader> found = new LinkedHashMap<>();
      // A thread of a shared pool, such as one that shrinks, may not have the tests' class loader.
      Set<ClassLoader> loaders = new LinkedHashSet<>();
      loaders.add(AnnotationReader.class.getClassLoader());
      loaders.add(Thread.currentThread().getContextClassLoader());
      for (ClassLoader loader : loaders) {
        if (seesThisEngine(loader)) {
          for (AnnotationReader reader : ServiceLoader.load(AnnotationReader.class, loader)) {
            found.putIfAbsent(reader.getClass(), reader);
          }
        }
      }
      readers = List.copyOf(found.values());
    }
    return readers;
  }

  private static boolean seesThisEngine(@Nullable ClassLoader loader) {
    try {
      return Class.forName(AnnotationReader.class.getName(), false, loader)
          == AnnotationReader.class;
    } catch (ClassNotFoundException e) {
      return false;
    }
  }

  /** With the constraints, unless the type is sampled. */
  @Override
  public List<SpecText> refinements(List<Annotation> annotations, WrittenType type, String place) {
    List<SpecText> texts = new ArrayList<>();
    for (AnnotationReader reader : readers()) {
      texts.addAll(reader.refinements(annotations, type, place));
    }
    List<SpecText> constraints = constraints(annotations, type, place);
    if (!constraints.isEmpty() && !isSampled(annotations, (TypeUse) type)) {
      texts.addAll(constraints);
    }
    return texts;
  }

  @Override
  public List<SpecText> constraints(List<Annotation> annotations, WrittenType type, String place) {
    List<SpecText> texts = new ArrayList<>();
    for (AnnotationReader reader : readers()) {
      texts.addAll(reader.constraints(annotations, type, place));
    }
    return texts;
  }

  private synchronized boolean isSampled(List<Annotation> annotations, TypeUse type) {
    plain = plain == null ? new TypeModel(NONE, adapters) : plain;
    return adapter(annotations, type.raw()) == null && plain.derive(type) instanceof OpaqueType;
  }

  @Override
  public boolean nullable(List<Annotation> annotations) {
    return readers().stream().anyMatch(reader -> reader.nullable(annotations));
  }

  @Override
  public @Nullable Targetable<?> adapter(List<Annotation> annotations, Class<?> raw) {
    for (AnnotationReader reader : readers()) {
      Targetable<?> adapter = reader.adapter(annotations, raw);
      if (adapter != null) {
        return adapter;
      }
    }
    return null;
  }

  @Override
  public Bounds scope(List<Annotation> annotations, String place) {
    Bounds bounds = Bounds.DEFAULT;
    for (AnnotationReader reader : readers()) {
      bounds = bounds.within(reader.scope(annotations, place));
    }
    return bounds;
  }

  @Override
  public List<SpecText> definitions(Class<?> type) {
    List<SpecText> texts = new ArrayList<>();
    for (AnnotationReader reader : readers()) {
      texts.addAll(reader.definitions(type));
    }
    return texts;
  }

  @Override
  public void checkPlace(WrittenType type, AnnotationReader.Place place) {
    for (AnnotationReader reader : readers()) {
      reader.checkPlace(type, place);
    }
  }

  @Override
  public void checkClass(
      Class<?> type, String constructor, Map<String, WrittenType> fields, Bounds bounds) {
    for (AnnotationReader reader : readers()) {
      reader.checkClass(type, constructor, fields, bounds);
    }
  }
}
