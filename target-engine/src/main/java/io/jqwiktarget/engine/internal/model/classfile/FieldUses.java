package io.jqwiktarget.engine.internal.model.classfile;

import io.jqwiktarget.engine.internal.model.Types;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** What the methods of a class do with its fields. */
public final class FieldUses {
  private static final ClassValue<Set<Field>> CHANGED_LATER =
      new ClassValue<>() {
        @Override
        protected Set<Field> computeValue(Class<?> owner) {
          Set<Field> fields = new HashSet<>();
          for (Class<?> type = owner; !Types.isJdk(type); type = type.getSuperclass()) {
            for (Method method : type.getDeclaredMethods()) {
              if (!Modifier.isPrivate(method.getModifiers())) {
                addChanged(owner, method, fields);
              }
            }
          }
          return fields;
        }
      };

  private FieldUses() {}

  /** The field that a getter returns, as it is or as a copy. Null if it does anything else. */
  public static @Nullable Field returnedBy(Method getter) {
    Origin self = Origin.object();
    self.exactClass = getter.getDeclaringClass();
    CallTrace trace = new CallTrace(getter.getDeclaringClass());
    Origin value = trace.call(getter, List.of(self));
    while (value.original != null) {
      value = value.original;
    }
    return value.holder == self && trace.changed.isEmpty() ? value.field : null;
  }

  /** Whether a method calls another, or else cannot be read. */
  public static boolean callsAnything(Method method) {
    MethodNode code = ClassFiles.method(method);
    return code == null
        || Stream.of(code.instructions.toArray()).anyMatch(MethodInsnNode.class::isInstance);
  }

  /** Whether a method that others can call changes what the field holds, as by adding to it. */
  public static boolean isChangedLater(Class<?> owner, Field field) {
    return CHANGED_LATER.get(owner).contains(field);
  }

  private static void addChanged(Class<?> owner, Method method, Set<Field> fields) {
    List<Origin> operands = new ArrayList<>();
    if (!Modifier.isStatic(method.getModifiers())) {
      operands.add(Origin.object());
      operands.get(0).exactClass = owner;
    }
    for (Class<?> parameter : method.getParameterTypes()) {
      operands.add(CallTrace.valueOf(parameter));
    }
    CallTrace trace = new CallTrace(owner);
    trace.staysInClass = true;
    trace.call(method, operands);
    Set<Origin> seen = new HashSet<>();
    for (Origin changed : trace.changed) {
      for (Origin part = changed; part != null && seen.add(part); part = part.holder) {
        if (part.field != null) {
          fields.add(part.field);
        }
      }
    }
  }
}
