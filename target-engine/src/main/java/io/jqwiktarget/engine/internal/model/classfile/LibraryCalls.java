package io.jqwiktarget.engine.internal.model.classfile;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;

/** What well-known methods do with their operands. */
final class LibraryCalls {
  private static final Set<String> NULL_CHECKS =
      Set.of(
          "java/util/Objects.requireNonNull",
          "com/google/common/base/Preconditions.checkNotNull",
          "org/apache/commons/lang3/Validate.notNull");
  private static final Set<String> QUERIES =
      Set.of(
          "size",
          "isEmpty",
          "length",
          "contains",
          "containsKey",
          "isPresent",
          "getClass",
          "equals",
          "hashCode",
          "toString",
          "isNull",
          "nonNull");
  private static final List<String> CHANGES =
      List.of(
          "add",
          "put",
          "set",
          "remove",
          "clear",
          "push",
          "pop",
          "offer",
          "poll",
          "merge",
          "compute",
          "replace",
          "retain",
          "append",
          "insert",
          "delete",
          "increment",
          "decrement",
          "getAnd",
          "fill",
          "sort",
          "swap");

  private LibraryCalls() {}

  /** Whether the result is the first operand, boxed or not. */
  static boolean returnsOperand(MethodInsnNode call) {
    boolean boxes = call.name.equals("valueOf") && call.desc.matches("\\([ZBCSIJFD]\\).*");
    return NULL_CHECKS.contains(call.owner + "." + call.name)
        || (boxes && call.owner.startsWith("java/lang/") && !call.owner.endsWith("String"));
  }

  static boolean onlyReads(MethodInsnNode call) {
    return (call.owner.startsWith("java/") && QUERIES.contains(call.name))
        || (call.name.equals("<init>") && call.owner.matches("java/lang/(Object|Record)"))
        || call.owner.equals("kotlin/jvm/internal/Intrinsics");
  }

  /** Whether it makes an empty collection, and its operands only say how much room that has. */
  static boolean reservesRoom(MethodInsnNode call) {
    return call.name.equals("<init>")
        && call.desc.matches("\\(IF?\\)V")
        && call.owner.matches("java/util/\\w+");
  }

  /** The operand that the call changes, to judge by its name, or -1. */
  static int changedOperand(MethodInsnNode call) {
    if (call.name.equals("arraycopy")) {
      return 2;
    }
    boolean changes =
        CHANGES.stream().anyMatch(call.name::startsWith)
            && !call.name.equals("sorted")
            && !call.desc.endsWith(")L" + call.owner + ";");
    return changes || call.name.equals("append") ? 0 : -1;
  }

  /** What kind of copy of its last operand the call makes: an array's, a list, a set or a map. */
  static @Nullable Class<?> copyKind(MethodInsnNode call) {
    if (call.name.equals("clone") && call.owner.startsWith("[")) {
      return Object.class;
    }
    String name = call.owner + "." + call.name;
    boolean copies =
        call.desc.matches("\\(Ljava/util/(Collection|List|Set|Map);\\).*")
            && name.matches(
                "java/util/((List|Set|Map).copyOf|Collections.unmodifiable(List|Set|Map)"
                    + "|(ArrayList|LinkedList|(Linked)?Hash(Set|Map)).<init>)"
                    + "|com/google/common/collect/Immutable(List|Set|Map).copyOf");
    if (!copies) {
      return null;
    }
    return name.contains("List") ? List.class : name.contains("Set") ? Set.class : Map.class;
  }
}
