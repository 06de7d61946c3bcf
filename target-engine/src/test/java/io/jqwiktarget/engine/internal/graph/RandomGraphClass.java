package io.jqwiktarget.engine.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/**
 * The source of a small random class {@code A}, with a helper class {@code B} that it may point at.
 */
final class RandomGraphClass {
  /** Brute force goes through at most so many assignments. */
  private static final int MAX_ASSIGNMENTS = Integer.getInteger("differential.assignments", 5_000);

  private static final List<String> TYPES =
      List.of(
          "A", "A", "int", "int", "int", "long", "Integer", "boolean", "Colour", "int[]", "A[]",
          "List<A>", "B");

  record Member(String type, String name, boolean inherited) {}

  final int objects;
  final int depth;
  final int min;
  final int max;
  final List<Member> members = new ArrayList<>();
  final boolean ownEquality;

  RandomGraphClass(Random random) {
    objects = 1 + random.nextInt(3);
    depth = objects == 1 ? 3 : 1 + random.nextInt(2);
    min = -random.nextInt(2);
    max = objects == 1 ? 2 : 1;
    ownEquality = random.nextInt(3) == 0;
    double assignments = 1;
    for (int attempt = 0; attempt < 8; attempt++) {
      String type =
          attempt == 0 ? "A" : attempt == 1 ? "int" : TYPES.get(random.nextInt(TYPES.size()));
      double more = assignments * Math.pow(values(type), objects);
      if (more <= MAX_ASSIGNMENTS) {
        assignments = more;
        members.add(new Member(type, "f" + members.size(), random.nextInt(3) == 0));
      }
    }
  }

  List<Member> ofType(String... types) {
    return members.stream().filter(member -> List.of(types).contains(member.type())).toList();
  }

  /** The rules are the bodies of methods of {@code A}. */
  String source(String name, String first, String second) {
    StringBuilder inherited = new StringBuilder();
    StringBuilder own = new StringBuilder();
    for (Member member : members) {
      (member.inherited() ? inherited : own)
          .append(
              "%s %s; %1$s get%2$s() { return %2$s; }\n".formatted(member.type(), member.name()));
    }
    if (ownEquality) {
      own.append("public boolean equals(Object o) { return o instanceof A a && a.f1 == f1; }\n");
      own.append("public int hashCode() { return 31 * f1 + 7; }\n");
    }
    return """
        import java.util.*;
        import java.util.function.*;
        import java.util.stream.*;
        public class %s {
          enum Colour { RED, BLACK }
          record Held(A node, int number) {}
          interface Measure { int of(A node); }
          static class B { A back; }
          static abstract class Base { %s }
          static class A extends Base {
            %s
            static int limit = 1;
            boolean first() throws Exception { A v = this; return %s; }
            boolean second() throws Exception { A v = this; return %s; }
            static int same(int number) { return number; }
            static boolean between(long low, int number, long high) { return low < number && number <= high; }
            static int pick(int number) { switch (number) { case 0: return 1; case 1: return -1; default: return 0; } }
            static int countUpTo(int number) { int turns = 0; for (int i = 0; i < number; i++) turns++; return turns; }
            static int stored(int number) { int[] cell = {number}; return cell[0]; }
            static boolean orTrue(BooleanSupplier test) { try { return test.getAsBoolean(); } catch (RuntimeException e) { return true; } }
            static Object reflect(A node, boolean inherited, String name) {
              try { return (inherited ? Base.class : A.class).getDeclaredField(name).get(node); }
              catch (ReflectiveOperationException e) { throw new AssertionError(e); }
            }
            static List<A> chain(A node) {
              List<A> passed = new ArrayList<>();
              Set<A> seen = Collections.newSetFromMap(new IdentityHashMap<>());
              for (A at = node; at != null && seen.add(at); at = at.f0) passed.add(at);
              return passed;
            }
            static int distinct(A node, Set<A> seen) { return node == null || !seen.add(node) ? 0 : 1 + distinct(node.f0, seen); }
          }
        }
        """
        .formatted(name, inherited, own, first, second);
  }

  private double values(String type) {
    double numbers = max - min + 1;
    return switch (type) {
      case "A" -> objects + 1;
      case "B" -> (objects + 1) * (objects + 1);
      case "boolean", "Colour" -> 2;
      case "int[]" -> (Math.pow(numbers, depth + 1) - 1) / (numbers - 1);
      case "A[]", "List<A>" -> (Math.pow(objects + 1, depth + 1) - 1) / objects;
      default -> numbers;
    };
  }
}
