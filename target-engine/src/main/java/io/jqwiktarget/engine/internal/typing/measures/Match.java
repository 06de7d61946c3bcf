package io.jqwiktarget.engine.internal.typing.measures;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A pattern whose names are resolved.
 *
 * @param head what the value must be made of, or null for any value
 * @param binder the variable that names the value, if any
 */
record Match(Span span, @Nullable Head head, List<Match> fields, @Nullable Identifier binder) {
  /** A position that patterns look at. */
  record Column(Sort sort, boolean nullable) {}

  /**
   * One way to make a value.
   *
   * @param key a {@link Constructor}, a {@link ListPart}, or the value of a literal
   */
  record Head(String name, Object key, List<Column> fields, List<String> fieldNames) {
    static final Head NULL = new Head("null", Null.NULL);

    Head(String name, Object key) {
      this(name, key, List.of(), List.of());
    }
  }

  /** A case with a match for each argument. */
  record Case(Definition.Equation equation, List<Match> matches) {}

  /** The constructors of a sequence. */
  enum ListPart {
    NIL,
    CONS
  }

  static Match anything(Span span) {
    return new Match(span, null, List.of(), null);
  }

  /** Every way to make a value of a sort but null. None where they cannot be listed. */
  static List<Head> heads(Sort sort) {
    List<Head> heads = new ArrayList<>();
    JavaType type = Sorts.javaType(sort);
    if (Sorts.isSequence(sort)) {
      boolean nullable = type instanceof ContainerType container && container.hasNullableElements();
      List<Column> parts =
          List.of(new Column(Sorts.element(sort), nullable), new Column(sort, false));
      heads.add(new Head(ConstructorNames.NIL, ListPart.NIL));
      heads.add(
          new Head(ConstructorNames.CONS, ListPart.CONS, parts, ConstructorNames.CONS_FIELDS));
    } else if (type instanceof DataType data) {
      for (Constructor constructor : data.constructors()) {
        List<Column> fields = new ArrayList<>();
        for (Field field : constructor.fields()) {
          fields.add(new Column(Sorts.of(field.type()), field.nullable()));
        }
        heads.add(
            new Head(
                constructor.name(), constructor, fields, ConstructorNames.fieldNames(constructor)));
      }
    } else if (type != null) {
      for (String constant : ConstructorNames.names(type)) {
        heads.add(new Head(constant, (long) heads.size()));
      }
    } else if (sort == Sorts.BOOLEAN) {
      heads.addAll(List.of(new Head("true", true), new Head("false", false)));
    } else if (sort == Sorts.NULL) {
      heads.add(Head.NULL);
    }
    return heads;
  }
}
