package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.run.Kind.Form;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;

/** Writes random, well-typed spec text. */
final class RandomSpecs {
  /** Text whose value is of a kind. */
  record Name(String text, Kind kind) {}

  private static final Kind INTS = Kind.of(Form.LIST, Kind.INT);

  private final Random random;
  private int binders;

  RandomSpecs(Random random) {
    this.random = random;
  }

  /** A type for a kind, whose predicates may use some names. */
  String type(Kind kind, List<Name> names, boolean top) {
    if (!top && kind.equals(Kind.INT) && random.nextInt(3) == 0) {
      return relation(names);
    }
    String base = base(kind, names);
    if (random.nextInt(top ? 6 : 2) == 0) {
      return base;
    }
    Name self = new Name("b" + binders++, kind);
    List<Name> inner = new ArrayList<>(names);
    inner.addAll(List.of(self, self));
    return "{%s: %s | %s}".formatted(self.text(), base, bool(inner, 1 + random.nextInt(2)));
  }

  /** A type for an integer, whose predicate relates it and the names in two like ways. */
  private String relation(List<Name> names) {
    Name self = new Name("b" + binders++, Kind.INT);
    List<Name> inner = new ArrayList<>(names);
    inner.add(self);
    String form = pick("gap(%s, %s)", "(%s - %s)", "(%s * %s)", "(near(%s, %s) ? 1 : 0)");
    List<Name> integers = inner.stream().filter(name -> name.kind().equals(Kind.INT)).toList();
    String[] texts = integers.stream().map(Name::text).toArray(String[]::new);
    String shared = pick(texts);
    return "{%s: int | %s %s %s}"
        .formatted(
            self.text(),
            form.formatted(shared, pick(texts)),
            pick("<", "!=", "==", "<="),
            form.formatted(shared, random.nextInt(4) == 0 ? integer(inner, 1) : pick(texts)));
  }

  private String base(Kind kind, List<Name> names) {
    List<String> parts = kind.parts().stream().map(part -> type(part, names, false)).toList();
    return switch (kind.form()) {
      case INT -> pick("int", "int", "int", "Nat", "Rng(" + integer(names, 0) + ")");
      case BOOL -> "boolean";
      case COLOR -> "Color";
      case STRING -> pick("String", "String", "OrdList", "UniqueList");
      case TREE -> pick("Tree", "OkRBT", "OrdTree<" + type(Kind.INT, names, false) + ">");
      case LINK -> "Link";
      case CALC -> pick("Calc", "Calc", "Calc", "Lit(n: Nat) | Add(a, b)");
      case ROSE -> pick("Rose", "{r: Rose | level(r)}", "{r: Rose | rising(r, -1)}");
      case LIST -> list(kind, parts.get(0), names);
      case SET -> "Set<" + parts.get(0) + ">";
      case OPTIONAL -> "Optional<" + parts.get(0) + ">";
      case PAIR -> "Pair<" + parts.get(0) + ", " + parts.get(1) + ">";
      case MAP -> "Map<" + parts.get(0) + ", " + parts.get(1) + ">";
    };
  }

  private String list(Kind kind, String element, List<Name> names) {
    if (random.nextInt(5) == 0) {
      List<Name> inner = new ArrayList<>(names);
      Name a = new Name("b" + binders++, kind.part(0));
      Name b = new Name("b" + binders++, kind.part(0));
      inner.addAll(List.of(a, b, a, b));
      return "Chain<%s>((%s, %s) -> %s)".formatted(element, a.text(), b.text(), bool(inner, 1));
    }
    String alias =
        kind.equals(INTS)
            ? pick("List", "OrdList", "Sorted", "UniqueList")
            : pick("List", "List", "UniqueList");
    return alias + "<" + element + ">";
  }

  String bool(List<Name> names, int budget) {
    Name any = reach(names, kind -> true);
    return switch (random.nextInt(budget == 0 ? 4 : 11)) {
      // Adding zero keeps an equation from computing a field, which would leave the window.
      case 0, 1 ->
          "(0 + %s %s 0 + %s)"
              .formatted(
                  integer(names, budget),
                  pick("<", "<=", ">", ">=", "!=", "=="),
                  integer(names, budget));
      case 2, 3 -> any == null ? "true" : about(any, names);
      case 4, 5 ->
          "(%s %s %s)"
              .formatted(
                  bool(names, budget - 1), pick("&&", "||", "=>", "<=>"), bool(names, budget - 1));
      case 6 -> "!" + bool(names, budget - 1);
      case 7 ->
          "(%s ? %s : %s)"
              .formatted(bool(names, budget - 1), bool(names, budget - 1), bool(names, budget - 1));
      case 8 ->
          pick("subset(%s, %s)", "disjoint(%s, %s)", "(%s == %s)", "(%s != %s)")
              .formatted(set(names, budget - 1), set(names, budget - 1));
      case 9 -> "member(%s, %s)".formatted(integer(names, budget - 1), set(names, budget - 1));
      default -> quantify(names, budget);
    };
  }

  /** Something to say of one value. */
  private String about(Name name, List<Name> names) {
    String x = name.text();
    Name twin = reach(names, name.kind()::equals);
    if (twin != null
        && !twin.equals(name)
        && !name.kind().equals(Kind.INT)
        && random.nextBoolean()) {
      return "(%s %s %s)".formatted(x, pick("==", "!="), twin.text());
    }
    return switch (name.kind().form()) {
      case INT ->
          pick("(%s < %s)", "(%s <= %s)", "(%s > %s)", "(%s != %s)", "near(%s, %s)")
              .formatted(x, integer(names, 0));
      case ROSE -> pick("level(%s)", "rising(%s, %s)").formatted(x, integer(names, 0));
      case BOOL -> x;
      case COLOR -> "(" + x + " == RED)";
      case TREE ->
          pick("isRB(%s)", "isBH(%s)", "isRed(%s)", "searches(%s)", "between(%s, %s, %s)")
              .formatted(x, integer(names, 0), integer(names, 0));
      case CALC -> "(" + x + " instanceof " + pick("Lit", "Neg", "Add") + ")";
      case LINK -> "(links(%s.left) <= links(%s.right))".formatted(x, x);
      case OPTIONAL -> x + ".isPresent()";
      case STRING -> pick("sorted(%s)", "distinct(%s)").formatted(x);
      case LIST ->
          (name.kind().equals(INTS)
                  ? pick("sorted(%s)", "distinct(%s)", "closes(%s, %s)")
                  : "distinct(%s)")
              .formatted(x, integer(names, 0));
      default -> bool(names, 0);
    };
  }

  private String quantify(List<Name> names, int budget) {
    Name over = reach(names, kind -> kind.form() == Form.LIST || kind.form() == Form.SET);
    int style = over == null ? 0 : random.nextInt(over.kind().form() == Form.LIST ? 4 : 3);
    Name element =
        new Name("b" + binders++, style == 0 || style == 3 ? Kind.INT : over.kind().part(0));
    String collection =
        style == 0 ? set(names, 0) : style == 3 ? "indices(" + over.text() + ")" : over.text();
    List<Name> inner = new ArrayList<>(names);
    inner.addAll(List.of(element, element));
    return "%s(%s, %s -> %s)"
        .formatted(pick("all", "any"), collection, element.text(), bool(inner, budget - 1));
  }

  String integer(List<Name> names, int budget) {
    Name any = reach(names, kind -> true);
    return switch (random.nextInt(budget == 0 ? 4 : 9)) {
      case 0 -> "(" + (random.nextInt(6) - 2) + ")";
      case 1, 2, 3 -> any == null ? "1" : measure(any, names);
      case 4, 5 ->
          "(%s %s %s)"
              .formatted(
                  integer(names, budget - 1),
                  pick("+", "-", "*", "/", "%"),
                  integer(names, budget - 1));
      case 6 ->
          pick("min(%s, %s)", "max(%s, %s)", "abs(%s - %s)", "gap(%s, %s)")
              .formatted(integer(names, budget - 1), integer(names, budget - 1));
      case 7 ->
          "(%s ? %s : %s)"
              .formatted(
                  bool(names, budget - 1), integer(names, budget - 1), integer(names, budget - 1));
      default -> pick("len", "len", "sum", "min", "max") + "(" + set(names, budget - 1) + ")";
    };
  }

  private String measure(Name name, List<Name> names) {
    String x = name.text();
    return switch (name.kind().form()) {
      case INT -> x;
      case TREE -> pick("bh", "nodes", "height") + "(" + x + ")";
      case LINK -> "links(" + x + ")";
      case CALC -> "eval(" + x + ")";
      case ROSE -> "rank(" + x + ")";
      case LIST, SET, MAP, STRING ->
          name.kind().equals(INTS)
              ? pick("len(%s)", "sum(%s)", "count(%s, %s)", "max(%s)")
                  .formatted(x, integer(names, 0))
              : "len(" + x + ")";
      default -> random.nextBoolean() ? "1" : integer(names, 0);
    };
  }

  private String set(List<Name> names, int budget) {
    if (budget > 0 && random.nextBoolean()) {
      return "%s(%s, %s)"
          .formatted(
              pick("union", "intersection", "difference"),
              set(names, budget - 1),
              set(names, budget - 1));
    }
    Name name =
        reach(
            names,
            kind ->
                kind.form() == Form.TREE
                    || kind.equals(INTS)
                    || kind.equals(Kind.of(Form.SET, Kind.INT)));
    if (name == null || random.nextInt(4) == 0) {
      return "singleton(" + integer(names, 0) + ")";
    }
    return (name.kind().form() == Form.TREE ? "keys(" : "elems(") + name.text() + ")";
  }

  /** A name or a part of one, which may be undefined. Null if none of a wanted kind was hit. */
  private Name reach(List<Name> names, Predicate<Kind> wanted) {
    for (int attempt = 0; attempt < 8 && !names.isEmpty(); attempt++) {
      Name name = names.get(random.nextInt(names.size()));
      while (random.nextInt(
              name.kind().form() == Form.PAIR || name.kind().form() == Form.ROSE ? 8 : 3)
          > (name.kind().form() == Form.PAIR ? 0 : 1)) {
        name = step(name, names);
      }
      if (wanted.test(name.kind())) {
        return name;
      }
    }
    return null;
  }

  private Name step(Name name, List<Name> names) {
    String x = name.text();
    Kind kind = name.kind();
    boolean first = random.nextBoolean();
    List<Name> integers = names.stream().filter(other -> other.kind().equals(Kind.INT)).toList();
    String position =
        integers.isEmpty() || first
            ? pick("0", "0", "1")
            : integers.get(random.nextInt(integers.size())).text();
    return switch (kind.form()) {
      case LIST -> new Name(x + "[" + position + "]", kind.part(0));
      case MAP ->
          kind.part(0).equals(Kind.INT) ? new Name(x + "[" + position + "]", kind.part(1)) : name;
      case OPTIONAL -> new Name(x + ".get()", kind.part(0));
      case PAIR -> new Name(x + (first ? ".first" : ".second()"), kind.part(first ? 0 : 1));
      case TREE, LINK ->
          first ? new Name(x + ".key", Kind.INT) : new Name(x + pick(".left", ".right"), kind);
      case ROSE ->
          first
              ? new Name(x + ".label", Kind.INT)
              : new Name(x + ".children", Kind.of(Form.LIST, kind));
      default -> name;
    };
  }

  String pick(String... options) {
    return options[random.nextInt(options.length)];
  }
}
