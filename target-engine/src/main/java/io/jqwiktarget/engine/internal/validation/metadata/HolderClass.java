package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.FieldVisitor;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.TypeReference;

/** Writes and loads a class whose one field has a given type, with its constraints. */
final class HolderClass extends ClassLoader {
  static final String NAME = "Parameter";

  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final int IN_FIELD =
      TypeReference.newTypeReference(TypeReference.FIELD).getValue();

  /** The classes that the field names, whichever loaders they come from. */
  private final Map<String, Class<?>> named = new HashMap<>();

  private HolderClass() {}

  static Class<?> of(TypeUse field) {
    return new HolderClass().define(field);
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    Class<?> known = named.get(name);
    return known != null ? known : super.loadClass(name, resolve);
  }

  private Class<?> define(TypeUse use) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(Opcodes.V17, Opcodes.ACC_PUBLIC, NAME, null, OBJECT, null);
    FieldVisitor field =
        writer.visitField(
            Opcodes.ACC_PUBLIC,
            "value",
            descriptor(use.raw()),
            use.raw().isPrimitive() ? null : signature(use),
            null);
    for (Annotation annotation : relevant(use)) {
      copy(annotation, field.visitAnnotation(descriptor(annotation.annotationType()), true));
    }
    annotateArguments(use, "", field);
    MethodVisitor constructor = writer.visitMethod(Opcodes.ACC_PUBLIC, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    constructor.visitInsn(Opcodes.RETURN);
    constructor.visitMaxs(0, 0);
    byte[] bytes = writer.toByteArray();
    return defineClass(NAME, bytes, 0, bytes.length);
  }

  private String signature(TypeUse use) {
    String plain = descriptor(Types.box(use.raw()));
    StringBuilder arguments = new StringBuilder();
    arguments(use).forEach(argument -> arguments.append(signature(argument)));
    return arguments.isEmpty() ? plain : plain.replace(";", "<" + arguments + ">;");
  }

  private void annotateArguments(TypeUse use, String path, FieldVisitor field) {
    for (int i = 0; i < arguments(use).size(); i++) {
      String inner = path + i + ";";
      for (Annotation annotation : relevant(use.arguments().get(i))) {
        String type = descriptor(annotation.annotationType());
        copy(
            annotation,
            field.visitTypeAnnotation(IN_FIELD, TypePath.fromString(inner), type, true));
      }
      annotateArguments(use.arguments().get(i), inner, field);
    }
  }

  /** Bean Validation reads nothing within the type of an array. */
  private static List<TypeUse> arguments(TypeUse use) {
    return use.raw().isArray() ? List.of() : use.arguments();
  }

  private static List<Annotation> relevant(TypeUse use) {
    return use.annotations().stream().filter(ConstraintAnnotations::isRead).toList();
  }

  private void copy(Annotation annotation, AnnotationVisitor to) {
    for (Method attribute : annotation.annotationType().getDeclaredMethods()) {
      try {
        attribute.trySetAccessible();
        copy(attribute.getName(), attribute.invoke(annotation), to);
      } catch (ReflectiveOperationException closed) {
        throw new TargetException(annotation + " cannot be read. Make its class public.", closed);
      }
    }
    to.visitEnd();
  }

  private void copy(@Nullable String name, Object value, AnnotationVisitor to) {
    if (value instanceof Annotation inner) {
      copy(inner, to.visitAnnotation(name, descriptor(inner.annotationType())));
    } else if (value instanceof Enum<?> constant) {
      to.visitEnum(name, descriptor(constant.getDeclaringClass()), constant.name());
    } else if (value instanceof Class<?> type) {
      to.visit(name, Type.getType(descriptor(type)));
    } else if (value.getClass().isArray()) {
      AnnotationVisitor elements = to.visitArray(name);
      for (int i = 0; i < Array.getLength(value); i++) {
        copy(null, Array.get(value, i), elements);
      }
      elements.visitEnd();
    } else {
      to.visit(name, value);
    }
  }

  private String descriptor(Class<?> type) {
    for (Class<?> part = type; part != null; part = part.getComponentType()) {
      named.put(part.getName(), part);
    }
    return Type.getDescriptor(type);
  }
}
