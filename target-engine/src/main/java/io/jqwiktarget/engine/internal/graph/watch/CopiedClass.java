package io.jqwiktarget.engine.internal.graph.watch;

import io.jqwiktarget.engine.internal.graph.candidate.ObjectClass;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.model.Members;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The watched copy of a class of the graph. */
final class CopiedClass {
  static final int NOT_GENERATED = -1;
  static final int FIXED = -2;

  /** For each watched field, its position among the parts, or one of the two constants. */
  final int[] partOfField;

  final Field[] fields;
  private final Constructor<?> blank;
  private final Field standIn;
  private final Map<Field, @Nullable Object> fixed = new LinkedHashMap<>();

  CopiedClass(ObjectClass real, WatchingLoader loader, ValueCopier copier)
      throws ReflectiveOperationException {
    Class<?> copy = loader.copyOf(real.type());
    blank = Members.blankConstructor(copy);
    standIn = copy.getField(ClassRewriter.STAND_IN_FIELD);
    standIn.setAccessible(true);
    fields = new Field[real.fields().size()];
    for (int i = 0; i < fields.length; i++) {
      fields[i] = loader.copyOf(real.fields().get(i));
    }
    for (Map.Entry<Field, @Nullable Object> entry : real.fixedValues().entrySet()) {
      fixed.put(loader.copyOf(entry.getKey()), copier.copy(entry.getValue()));
    }
    List<Field> watched = loader.watchedFields();
    partOfField = new int[watched.size()];
    for (int i = 0; i < partOfField.length; i++) {
      Field field = watched.get(i);
      partOfField[i] = real.fixedValues().containsKey(field) ? FIXED : real.fields().indexOf(field);
    }
  }

  StandIn standIn(Vertex vertex) throws ReflectiveOperationException {
    StandIn made = new StandIn(vertex, this, blank.newInstance());
    standIn.set(made.object, made);
    for (Map.Entry<Field, @Nullable Object> entry : fixed.entrySet()) {
      entry.getKey().set(made.object, entry.getValue());
    }
    return made;
  }
}
