package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.TypeUse;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;

/** Java types to fit specs to. */
final class Samples {
  private Samples() {}

  enum Color {
    RED,
    BLACK
  }

  enum Light {
    RED,
    YELLOW,
    GREEN
  }

  sealed interface Tree<A> {}

  record Leaf<A>() implements Tree<A> {}

  record Node<A>(Color color, A key, Tree<A> left, Tree<A> right) implements Tree<A> {}

  record Link(int key, Link left, Link right) {}

  record Pair<A, B>(A first, B second) {}

  record Rose<A>(A label, List<Rose<A>> children) {}

  record Mark(int weight, int score) {}

  record Pos(int x, int y) {}

  record Signal(Color color, Light light, boolean on, String type) {}

  record Item(int count, Object price) {}

  record Order(List<Item> items) {}

  sealed interface Json {}

  record Num(int value) implements Json {}

  record Str(String value) implements Json {}

  record Arr(List<Json> items) implements Json {}

  record True() implements Json {}

  static final Tree<Integer> LEAF = new Leaf<>();

  static final Map<String, TypeUse> TYPES =
      Map.ofEntries(
          Map.entry("int", TypeUse.of(int.class)),
          Map.entry("Integer", TypeUse.of(Integer.class)),
          Map.entry("char", TypeUse.of(char.class)),
          Map.entry("boolean", TypeUse.of(boolean.class)),
          Map.entry("Object", TypeUse.of(Object.class)),
          Map.entry("Objects", TypeUse.of(List.class, TypeUse.of(Object.class))),
          Map.entry("String", TypeUse.of(String.class)),
          Map.entry("array", TypeUse.of(int[].class)),
          Map.entry("List", ofIntegers(List.class)),
          Map.entry("Lists", TypeUse.of(List.class, ofIntegers(List.class))),
          Map.entry("Set", ofIntegers(Set.class)),
          Map.entry("Optional", ofIntegers(Optional.class)),
          Map.entry(
              "Map", TypeUse.of(Map.class, TypeUse.of(Integer.class), TypeUse.of(Integer.class))),
          Map.entry(
              "Pair", TypeUse.of(Pair.class, TypeUse.of(Integer.class), TypeUse.of(Integer.class))),
          Map.entry(
              "Marks",
              TypeUse.of(
                  List.class,
                  TypeUse.of(Pair.class, TypeUse.of(Integer.class), TypeUse.of(Integer.class)))),
          Map.entry("Tree", ofIntegers(Tree.class)),
          Map.entry("Node", ofIntegers(Node.class)),
          Map.entry("Rose", ofIntegers(Rose.class)),
          Map.entry("Link", TypeUse.of(Link.class)),
          Map.entry("Mark", TypeUse.of(Mark.class)),
          Map.entry("Pos", TypeUse.of(Pos.class)),
          Map.entry("Light", TypeUse.of(Light.class)),
          Map.entry("Signal", TypeUse.of(Signal.class)),
          Map.entry("Order", TypeUse.of(Order.class)),
          Map.entry("Json", TypeUse.of(Json.class)),
          Map.entry("Date", TypeUse.of(LocalDate.class)),
          Map.entry("Money", TypeUse.of(BigDecimal.class)),
          Map.entry("Function", TypeUse.of(IntUnaryOperator.class)));

  private static TypeUse ofIntegers(Class<?> raw) {
    return TypeUse.of(raw, TypeUse.of(Integer.class));
  }

  static Tree<Integer> red(int key, Tree<Integer> left, Tree<Integer> right) {
    return new Node<>(Color.RED, key, left, right);
  }

  static Tree<Integer> black(int key, Tree<Integer> left, Tree<Integer> right) {
    return new Node<>(Color.BLACK, key, left, right);
  }

  static Tree<Integer> red(int key) {
    return red(key, LEAF, LEAF);
  }
}
