package io.jqwiktarget.studies.vavr;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.adapter.Variant;
import java.lang.reflect.Constructor;
import java.util.Comparator;
import java.util.List;

/** Vavr's package-private red-black tree, in natural order. */
final class TreeAdapter implements Targetable.Data<Object> {
  private static final Class<?> TREE = hidden("RedBlackTree");
  private static final Class<?> COLOR = hidden("RedBlackTree$Color");
  private static final Class<?> EMPTY = hidden("RedBlackTreeModule$Empty");
  private static final Class<?> NODE = hidden("RedBlackTreeModule$Node");

  private final Constructor<?> newNode = constructorOf(NODE);
  private final Object empty;

  TreeAdapter() throws ReflectiveOperationException {
    empty = constructorOf(EMPTY).newInstance(Comparator.naturalOrder());
  }

  @Override
  public Class<?> type() {
    return TREE;
  }

  @Override
  public List<Variant> constructors() {
    FieldType element = FieldType.argument(0);
    return List.of(
        Variant.of(EMPTY).immutable().builtBy(f -> empty),
        Variant.of(NODE)
            .field("color", FieldType.of(COLOR))
            .field("value", element)
            .field("left", FieldType.of(TREE, element))
            .field("right", FieldType.of(TREE, element))
            .field("blackHeight", FieldType.of(int.class))
            .immutable()
            .builtBy(f -> newNode.newInstance(f[0], f[4], f[2], f[1], f[3], empty)));
  }

  /** Opens the one constructor that each of these classes has. */
  private static Constructor<?> constructorOf(Class<?> type) {
    Constructor<?> constructor = type.getDeclaredConstructors()[0];
    constructor.setAccessible(true);
    return constructor;
  }

  private static Class<?> hidden(String name) {
    try {
      return Class.forName("io.vavr.collection." + name);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException("This release of Vavr has no " + name, e);
    }
  }
}
