package io.jqwiktarget.engine.internal.link;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TestReport;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plain Java says which values there are, and that every link points where it should. */
class LinksTest {
  private static final String SPECS =
      """
      predicate linked(c) = c.next == null || c.next.prev == c && linked(c.next)
      predicate bothWays(c) =
        c == null || (c.prev == null || c.prev.next == c) && (c.next == null || c.next.prev == c) && bothWays(c.next)
      predicate follows(c, p) = c == null || c.prev == p && follows(c.next, c)
      predicate ring(c, first) = c.next == first || ring(c.next, first)
      measure last(c) = c.next == null ? c : last(c.next)
      type After(p) = null | {c: Cell | c.prev == p && follows(c.next, c)}

      type Bst<A> = null | Tree(key: A, left: Bst<{v: A | v < key}>, right: Bst<{v: A | key < v}>, _)
      predicate parents(t, p) = t == null || t.parent == p && parents(t.left, t) && parents(t.right, t)
      predicate children(t) =
        (t.left == null || t.left.parent == t && children(t.left))
        && (t.right == null || t == t.right.parent && children(t.right))
      predicate rooted(t, r) = t == null || t.parent == r && rooted(t.left, r) && rooted(t.right, r)
      predicate rising(t) = t == null || (t.parent == null || t.parent.key < t.key) && rising(t.left) && rising(t.right)
      measure nodes(t) = t == null ? 0 : 1 + nodes(t.left) + nodes(t.right)
      """;

  static final class Order {
    List<Item> items = new ArrayList<>();
  }

  static final class Item {
    int quantity;
    Order order;
  }

  static final class Cell {
    int key;
    Cell next;
    Cell prev;
  }

  /** The constructor needs the real parent. */
  static final class Tree {
    final int key;
    Tree left;
    Tree right;
    final Tree parent;
    final int level;

    Tree(int key, Tree parent) {
      this.key = key;
      this.parent = parent;
      this.level = parent == null ? 0 : parent.level + 1;
    }
  }

  private static Target target(int depth, int min, int max) {
    return Target.create()
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(depth).withWindow(min, max));
  }

  private static List<Integer> keys(Cell first) {
    List<Integer> keys = new ArrayList<>();
    for (Cell before = null, cell = first; cell != null; before = cell, cell = cell.next) {
      assertThat(cell.prev).isSameAs(before);
      keys.add(cell.key);
    }
    return keys;
  }

  private static String show(Tree tree, Tree parent) {
    if (tree == null) {
      return ".";
    }
    assertThat(tree.parent).isSameAs(parent);
    assertThat(tree.level).isEqualTo(parent == null ? 0 : parent.level + 1);
    return "(" + show(tree.left, tree) + tree.key + show(tree.right, tree) + ")";
  }

  private static List<String> searchTrees(int low, int high, int depth) {
    List<String> trees = new ArrayList<>(List.of("."));
    for (int key = low; depth > 0 && key <= high; key++) {
      for (String left : searchTrees(low, key - 1, depth - 1)) {
        for (String right : searchTrees(key + 1, high, depth - 1)) {
          trees.add("(" + left + key + right + ")");
        }
      }
    }
    return trees;
  }

  @Test
  void aLinkThatMayBeNullIsTestedBothWays() {
    TestReport report =
        target(2, 0, 1)
            .type("all(v.items, i -> i.order == v || i.order == null)", Order.class)
            .test(order -> order.items.stream().allMatch(i -> i.order == order || i.order == null));

    assertThat(report.isExhaustive()).isTrue();
    assertThat(report.inputs()).isEqualTo(1 + 4 + 16);
    assertThat(report.gaps()).isEmpty();
  }

  @Test
  void itemsKnowTheirOrder() {
    RefinedType<Order> orders =
        target(3, -3, 3).type("all(v.items, i -> i.order == v)", Order.class);

    assertThat(orders.stream())
        .allMatch(order -> order.items.stream().allMatch(item -> item.order == order))
        .extracting(order -> order.items.stream().map(item -> item.quantity).toList())
        .doesNotHaveDuplicates()
        .hasSize(1 + 7 + 49 + 343);
    assertThat(orders.count()).isEqualTo(400);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "v.prev == null && linked(v)",
        "linked(v)",
        "{v: Cell | follows(v, null)}",
        "{v: Cell | bothWays(v)}",
        "{v: After(null) | v instanceof Cell}",
        "linked(v) && (v.next == null || last(v).prev != null)"
      })
  void doublyLinkedLists(String refinement) {
    for (Target target : List.of(target(3, 0, 1), target(3, 0, 1).referenceMode())) {
      RefinedType<Cell> lists = target.type(refinement, Cell.class);

      assertThat(lists.stream())
          .allMatch(list -> lists.check(list).holds())
          .extracting(LinksTest::keys)
          .doesNotHaveDuplicates()
          .hasSize(2 + 4 + 8);
      assertThat(lists.count()).isEqualTo(14);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"parents(v, null)", "v == null || v.parent == null && children(v)"})
  void treesWithParents(String links) {
    RefinedType<Tree> trees = target(4, 1, 5).type("{v: Bst | " + links + "}", Tree.class);
    List<String> expected = searchTrees(1, 5, 4);

    assertThat(trees.stream().map(tree -> show(tree, null)))
        .containsExactlyInAnyOrderElementsOf(expected);
    assertThat(trees.count()).isEqualTo(expected.size());
    assertThat(trees.sample(200, 1).stream().map(tree -> show(tree, null)).distinct())
        .isSubsetOf(expected)
        .hasSizeGreaterThan(80);
  }

  @Test
  void linksCountTowardsNoSizeAndNeedNoFilter() {
    Target target =
        Target.create().specs(SPECS).bounds(Bounds.DEFAULT.withSize(9).withWindow(1, 9));
    RefinedType<Tree> trees =
        target.type("{v: Bst | parents(v, null) && nodes(v) == 9}", Tree.class);

    assertThat(trees.stream().map(tree -> show(tree, null)).distinct().count()).isEqualTo(4862);
    assertThat(target(12, 0, 999).type("{v: Cell | bothWays(v)}", Cell.class).count())
        .isGreaterThan(BigInteger.TEN.pow(36));
  }

  @Test
  void drawsFromAHugeScopeAreLinked() {
    assertThat(target(8, 0, 999).type("{v: Bst | parents(v, null)}", Tree.class).sample(50, 1))
        .extracting(tree -> show(tree, null))
        .anyMatch(text -> text.length() > 50);
  }

  @Test
  void aClauseMayReadThroughALink() {
    assertThat(
            target(2, 0, 1).type("{v: Tree | parents(v, null) && rising(v)}", Tree.class).stream()
                .map(tree -> show(tree, null)))
        .containsExactlyInAnyOrder("(.0.)", "(.1.)", "((.1.)0.)", "(.0(.1.))", "((.1.)0(.1.))");
  }

  @Test
  void aLinkMayPointAtTheOutermostHolder() {
    assertThat(
            target(3, 0, 0)
                .type(
                    "{v: Tree | rooted(v.left, v) && v.right == null && v.parent == v}",
                    Mutable.Tree.class)
                .stream())
        .hasSize(5)
        .allMatch(tree -> tree.parent == tree)
        .allMatch(
            tree -> tree.left == null || tree.left.left == null || tree.left.left.parent == tree);
  }

  interface Mutable {
    final class Tree {
      Tree left;
      Tree right;
      Tree parent;
    }
  }

  static final class Basket {
    final Set<Line> lines;
    final Map<Boolean, Line> drafts;

    Basket(Set<Line> lines, Map<Boolean, Line> drafts) {
      this.lines = Set.copyOf(lines);
      this.drafts = drafts;
    }
  }

  static final class Line {
    boolean gift;
    Basket basket;
  }

  @Test
  void aLinkIsNullWhereTheSpecSaysSo() {
    RefinedType<Basket> baskets =
        target(1, 0, 0)
            .type(
                "all(v.lines, l -> l.basket == v) && all(values(v.drafts), l -> l.basket == null)",
                Basket.class);

    assertThat(baskets.stream())
        .hasSize((1 + 2) * (1 + 2 * 2))
        .allMatch(basket -> basket.lines.stream().allMatch(line -> line.basket == basket))
        .allMatch(basket -> basket.drafts.values().stream().allMatch(line -> line.basket == null));
  }

  abstract static sealed class Entry permits Document, Folder {
    Folder folder;
  }

  static final class Document extends Entry {}

  static final class Folder extends Entry {
    List<Entry> entries;
  }

  @Test
  void subclassesShareALink() {
    Target target =
        target(2, 0, 0)
            .specs(
                "predicate filed(e) = e instanceof Folder => all(e.entries, x -> x.folder == e && filed(x))");

    // A folder within has up to two documents, and the top one up to two of either.
    assertThat(target.type("filed(v)", Folder.class).stream())
        .hasSize(1 + 4 + 4 * 4)
        .allMatch(
            top ->
                top.folder == null && top.entries.stream().allMatch(entry -> entry.folder == top));
  }

  @Test
  void aCheckedLinkIsTheVeryObject() {
    RefinedType<Order> orders =
        target(1, 0, 0).type("len(v.items) == 1 && all(v.items, i -> i.order == v)", Order.class);
    Order order = orders.stream().findFirst().orElseThrow();
    orders.check(order).assertHolds();
    order.items.get(0).order = orders.stream().findFirst().orElseThrow();

    assertThat(orders.check(order).explanation()).contains("This clause is false", "i.order == v");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ring(v, v)",
        "v.next == null || v.next.next == v",
        "last(v).prev == v || v.next == null",
        "v.next == null || v.next.prev == v.next",
        "linked(v) && (v.next == null || v.next.next == null || v.next.next.prev == v)"
      })
  void anyOtherBackPointerIsAnError(String refinement) {
    assertThatThrownBy(() -> target(3, 0, 1).type(refinement, Cell.class).count())
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("cannot be computed", "@Scope(objects = n)");
  }

  static final class Course {
    List<Student> students;
  }

  static final class Student {
    List<Course> courses;
  }

  record Parent(List<Child> children) {}

  record Child(Parent parent) {}

  @Test
  void soIsOneWithinAContainerOrBetweenRecords() {
    assertThatThrownBy(
            () ->
                target(2, 0, 0)
                    .type("all(v.students, s -> s.courses.contains(v))", Course.class)
                    .count())
        .hasMessageContaining("cannot be computed");
    assertThatThrownBy(
            () ->
                target(2, 0, 0).type("all(v.children, c -> c.parent == v)", Parent.class).stream()
                    .toList())
        .hasMessageContaining("neither can be made before the other");
  }

  @Test
  void anEquationThatIsDeniedMakesNoLink() {
    assertThat(target(2, 0, 0).type("v.next != v", Cell.class).count()).isEqualTo(4);
  }

  static final class Queue {
    Cell head;
    Cell tail;
  }

  @Test
  void aSecondPointerToALinkedObjectIsAnError() {
    assertThatThrownBy(
            () ->
                target(3, 0, 0)
                    .type("linked(v.head) && v.tail == last(v.head)", Queue.class)
                    .count())
        .hasMessageContainingAll("one object in two places", "@Scope(objects = n)");
  }

  static final class Team {
    final List<Player> players = new ArrayList<>();
  }

  static final class Player {
    final Team team;

    Player(Team team) {
      this.team = team;
      team.players.add(this);
    }
  }

  @Test
  void aPartMayAddItselfToItsHolder() {
    assertThat(target(2, 0, 0).type("all(v.players, p -> p.team == v)", Team.class).stream())
        .allMatch(team -> team.players.stream().allMatch(player -> player.team == team))
        .extracting(team -> team.players.size())
        .containsExactly(0, 1, 2);
  }
}
