package io.jqwiktarget.engine.internal.model.classfile;

import io.jqwiktarget.engine.internal.model.Nullness;
import java.lang.annotation.Annotation;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.TypePath;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TypeAnnotationNode;

/** Finds the nullness annotations that reflection does not see. */
public final class ClassFileNullness {
  private ClassFileNullness() {}

  /**
   * Those on a field, or on a method's result.
   *
   * @return by type path: the empty one for the whole type, {@code 1;0;} for the first type
   *     argument of the second
   */
  public static Map<String, Annotation> on(Member member) {
    Map<String, Annotation> marks = new HashMap<>();
    MethodNode method = member instanceof Method getter ? ClassFiles.method(getter) : null;
    if (method != null) {
      add(method.invisibleAnnotations, marks);
      add(method.invisibleTypeAnnotations, marks);
    }
    ClassNode owner = member instanceof Method ? null : ClassFiles.of(member.getDeclaringClass());
    for (FieldNode field : owner == null ? List.<FieldNode>of() : owner.fields) {
      if (field.name.equals(member.getName())) {
        add(field.invisibleAnnotations, marks);
        add(field.invisibleTypeAnnotations, marks);
      }
    }
    return marks;
  }

  private static void add(
      @Nullable List<? extends AnnotationNode> annotations, Map<String, Annotation> marks) {
    for (AnnotationNode annotation :
        annotations == null ? List.<AnnotationNode>of() : annotations) {
      Nullness said = Nullness.named(Type.getType(annotation.desc).getClassName());
      TypePath path = annotation instanceof TypeAnnotationNode typed ? typed.typePath : null;
      if (said != Nullness.UNMARKED) {
        marks.put(path == null ? "" : path.toString(), new Nullness.Marker(said, false));
      }
    }
  }
}
