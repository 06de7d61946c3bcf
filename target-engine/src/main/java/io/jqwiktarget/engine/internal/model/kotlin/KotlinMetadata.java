package io.jqwiktarget.engine.internal.model.kotlin;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.Nullness;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The Kotlin types of a class's properties and parameters, from its {@code kotlin.Metadata}. */
public final class KotlinMetadata {
  // The numbers of the fields, as in the compiler's metadata.proto.
  private static final int CLASS_FUNCTION = 9;
  private static final int CLASS_PROPERTY = 10;
  private static final int FILE_FUNCTION = 3;
  private static final int NAME = 2;
  private static final int TYPE = 3;
  private static final int FUNCTION_PARAMETER = 6;
  private static final int TYPE_ARGUMENT = 2;
  private static final int TYPE_NULLABLE = 3;
  private static final int TYPE_CLASS = 6;
  private static final int ARGUMENT_TYPE = 2;

  private final Class<?> owner;
  private final boolean isClass;
  private final WireMessage message;
  private final String[] strings;

  private KotlinMetadata(Class<?> owner, Annotation metadata) throws ReflectiveOperationException {
    Class<?> type = metadata.annotationType();
    this.owner = owner;
    this.isClass = type.getMethod("k").invoke(metadata).equals(1);
    this.strings = (String[]) type.getMethod("d2").invoke(metadata);
    // After a zero, each character is a byte. A table about the strings comes first.
    String text = String.join("", (String[]) type.getMethod("d1").invoke(metadata));
    ByteBuffer bytes = ByteBuffer.wrap(text.getBytes(StandardCharsets.ISO_8859_1));
    if (bytes.hasRemaining()) {
      if (bytes.get() != 0) {
        throw new IllegalArgumentException("unknown encoding");
      }
      WireMessage.delimited(bytes);
    }
    this.message = new WireMessage(bytes);
  }

  private static @Nullable KotlinMetadata of(Class<?> owner) {
    for (Annotation annotation : owner.getDeclaredAnnotations()) {
      if (annotation.annotationType().getName().equals("kotlin.Metadata")) {
        try {
          return new KotlinMetadata(owner, annotation);
        } catch (ReflectiveOperationException | RuntimeException e) {
          throw unreadable(owner, e.toString());
        }
      }
    }
    return null;
  }

  private static TargetException unreadable(Class<?> owner, String why) {
    return new TargetException(
        "The Kotlin types in %s cannot be read from its metadata (%s). Describe it with a Targetable adapter."
            .formatted(owner.getSimpleName(), why));
  }

  /**
   * Where the field's Kotlin type allows null and where not, as {@code ClassFileNullness} says it.
   */
  public static Map<String, Annotation> nullness(Field field) {
    KotlinMetadata metadata = of(field.getDeclaringClass());
    WireMessage type = metadata == null ? null : metadata.typeOf(field);
    Map<String, Annotation> marks = new HashMap<>();
    if (metadata != null && type != null) {
      metadata.mark(type, "", marks);
    }
    return marks;
  }

  private void mark(WireMessage type, String path, Map<String, Annotation> marks) {
    boolean nullable = type.number(TYPE_NULLABLE) == 1;
    // A type variable has no class, and leaves the question to its argument.
    if (nullable || type.number(TYPE_CLASS) >= 0) {
      marks.put(path, new Nullness.Marker(nullable ? Nullness.NULLABLE : Nullness.NON_NULL, true));
    }
    List<WireMessage> arguments = type.messages(TYPE_ARGUMENT);
    for (int i = 0; i < arguments.size(); i++) {
      for (WireMessage argument : arguments.get(i).messages(ARGUMENT_TYPE)) {
        // Only the Java type tells which of the two paths there is.
        mark(argument, path + i + ";", marks);
        mark(argument, path + "[", marks);
      }
    }
  }

  /** The value class that a field stands for, where it holds only that class's content. */
  static @Nullable Class<?> unboxedIn(Field field) {
    KotlinMetadata metadata = of(field.getDeclaringClass());
    WireMessage type = metadata == null ? null : metadata.typeOf(field);
    Class<?> declared = metadata == null || type == null ? null : metadata.valueClass(type);
    return declared == field.getType() ? null : declared;
  }

  /** Throws for a method that takes or gives a value class, which Java sees only the content of. */
  public static void requireNoValueClass(Method method) {
    KotlinMetadata metadata =
        method.getName().contains("-") ? of(method.getDeclaringClass()) : null;
    if (metadata == null) {
      return;
    }
    for (WireMessage function :
        metadata.message.messages(metadata.isClass ? CLASS_FUNCTION : FILE_FUNCTION)) {
      String name = metadata.strings[function.number(NAME)];
      List<WireMessage> types = new ArrayList<>(function.messages(TYPE));
      function
          .messages(FUNCTION_PARAMETER)
          .forEach(parameter -> types.addAll(parameter.messages(TYPE)));
      // The compiler adds a hash to the name of such a function.
      for (WireMessage type :
          method.getName().startsWith(name + "-") ? types : List.<WireMessage>of()) {
        Class<?> valueClass = metadata.valueClass(type);
        if (valueClass != null) {
          throw new TargetException(
              ("%s takes or gives the Kotlin value class %s, which the JVM passes as its bare content,"
                      + " so a refinement would misread it. Put it in a data class, or use the content's type.")
                  .formatted(name, valueClass.getSimpleName()));
        }
      }
    }
  }

  private @Nullable WireMessage typeOf(Field field) {
    for (WireMessage property :
        isClass ? message.messages(CLASS_PROPERTY) : List.<WireMessage>of()) {
      if (strings[property.number(NAME)].equals(field.getName())) {
        return property.messages(TYPE).stream()
            .findFirst()
            .orElseThrow(() -> unreadable(owner, "it was compiled with a type table"));
      }
    }
    return null;
  }

  /** Only Kotlin's basic types are not named by a descriptor, and none of them is a value class. */
  private @Nullable Class<?> valueClass(WireMessage type) {
    String name = type.number(TYPE_CLASS) < 0 ? "" : strings[type.number(TYPE_CLASS)];
    Class<?> found =
        name.endsWith(";")
            ? Members.classNamed(name.substring(1, name.length() - 1).replace('/', '.'), owner)
            : null;
    return found != null && isValueClass(found) ? found : null;
  }

  static boolean isValueClass(Class<?> type) {
    return of(type) != null
        && Stream.of(type.getDeclaredMethods())
            .anyMatch(method -> method.getName().equals("box-impl"));
  }
}
