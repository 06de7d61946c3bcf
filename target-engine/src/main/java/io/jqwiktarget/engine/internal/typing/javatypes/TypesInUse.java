package io.jqwiktarget.engine.internal.typing.javatypes;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The Java types that a contract's values can hold, against which constants resolve. */
public final class TypesInUse {
  private final TypeModel model;
  private final Set<JavaType> all = new LinkedHashSet<>();

  public TypesInUse(TypeModel model) {
    this.model = model;
  }

  public JavaType derive(TypeUse use) {
    JavaType type = model.derive(use);
    close(List.of(type), all);
    return type;
  }

  public Set<JavaType> all() {
    return all;
  }

  /** The types, and all that they can hold. */
  public static Set<JavaType> within(List<JavaType> roots) {
    Set<JavaType> found = new LinkedHashSet<>();
    close(roots, found);
    return found;
  }

  private static void close(List<JavaType> roots, Set<JavaType> found) {
    Deque<JavaType> open = new ArrayDeque<>(roots);
    while (!open.isEmpty()) {
      JavaType type = open.remove();
      if (!found.add(type)) {
        continue;
      }
      if (type instanceof ContainerType container) {
        open.add(container.element());
      } else if (type instanceof FunctionType function) {
        open.addAll(function.parameters());
        if (function.result() != null) {
          open.add(function.result());
        }
      } else if (type instanceof DataType data) {
        for (Constructor constructor : data.constructors()) {
          for (Field field : constructor.fields()) {
            open.add(field.type());
          }
        }
      }
    }
  }

  /** The names of every constructor and enum constant. */
  public Set<String> alternatives() {
    Set<String> names = new LinkedHashSet<>();
    for (JavaType type : all) {
      names.addAll(ConstructorNames.names(type));
    }
    return names;
  }

  /** The names of every class, constructor, enum constant and field. */
  public Set<String> names() {
    Set<String> names = alternatives();
    for (JavaType type : all) {
      names.addAll(JavaNames.classNames(type));
      if (type instanceof DataType data) {
        names.addAll(ConstructorNames.fieldNames(data));
      }
    }
    return names;
  }
}
