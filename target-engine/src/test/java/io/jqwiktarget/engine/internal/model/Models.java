package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Short ways into the model, for its tests. */
final class Models {
  private final TypeModel model = new TypeModel(AnnotationReader.NONE, List.of());

  JavaType derive(Class<?> raw, Class<?>... arguments) {
    return model.derive(
        TypeUse.of(raw, Stream.of(arguments).map(TypeUse::of).toArray(TypeUse[]::new)));
  }

  DataType data(Class<?> raw, Class<?>... arguments) {
    return (DataType) derive(raw, arguments);
  }

  Constructor only(Class<?> raw, Class<?>... arguments) {
    List<Constructor> constructors = data(raw, arguments).constructors();
    assertThat(constructors).hasSize(1);
    return constructors.get(0);
  }

  String reason(Class<?> raw, Class<?>... arguments) {
    return ((OpaqueType) derive(raw, arguments)).reason();
  }

  static Constructor named(DataType type, String name) {
    return type.constructors().stream().filter(c -> c.hasName(name)).findFirst().orElseThrow();
  }

  /** Each field as its type and name, with a question mark where it is nullable. */
  static List<String> fields(Constructor constructor) {
    return constructor.fields().stream()
        .map(field -> field.type().name() + (field.nullable() ? "? " : " ") + field.name())
        .toList();
  }

  /** Builds a value and reads its fields back. */
  static List<Object> roundTrip(Constructor constructor, Object... fields) throws Throwable {
    Object value = constructor.builder().invokeWithArguments(fields);
    return IntStream.range(0, fields.length).mapToObj(i -> constructor.field(value, i)).toList();
  }
}
