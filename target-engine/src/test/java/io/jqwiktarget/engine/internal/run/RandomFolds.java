package io.jqwiktarget.engine.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Writes random definitions that a table of values can mostly settle: a number {@code m}, a number
 * or null {@code q}, a test {@code p} and an alias {@code A}, which hand only known numbers down.
 * They read into parts and divide, so they are often undefined.
 */
final class RandomFolds implements DefinitionWriter {
  /**
   * A constructor with a colour c, a key k and the parts l and r, or some of them.
   *
   * @param reads numbers that may be read of a part, if it has them
   */
  private record Family(Kind kind, List<String> cases, List<String> reads) {}

  private static final List<Family> FAMILIES =
      List.of(
          new Family(
              Kind.of(Kind.Form.TREE),
              List.of("Leaf", "Node(c, k, l, r)"),
              List.of(
                  "%s.key",
                  "%s.left.key",
                  "(%s instanceof Leaf ? 0 : %<s.key)",
                  "(%s.color == RED ? 1 : 0)")),
          new Family(
              Kind.of(Kind.Form.LINK),
              List.of("null", "Link(k, l, r)"),
              List.of("%s.key", "(%s == null ? 1 : %<s.key)", "(%s.right == null ? 0 : 1)")),
          new Family(
              Kind.of(Kind.Form.CALC),
              List.of("Lit(k)", "Neg(l)", "Add(l, r)"),
              List.of("(%s instanceof Lit ? %<s.value : 1)", "(%s instanceof Add ? 1 : 0)")),
          new Family(
              Kind.of(Kind.Form.LIST, Kind.INT),
              List.of("Nil", "Cons(k, l)"),
              List.of("len(%s)", "sum(%s)", "(any(%s, y -> 2 / y > 0) ? 1 : 0)", "len(elems(%s))")),
          new Family(
              Kind.of(Kind.Form.ROSE),
              List.of("Rose(k, cs)"),
              List.of("%s.label", "len(%s.children)")));

  private final Random random;
  private final RandomSpecs specs;
  private final Family family;
  private final boolean computes;
  private final boolean nullKeys;

  /** If it is unbounded, keys may be computed or null, and brute force knows neither. */
  RandomFolds(Random random, boolean unbounded) {
    this.random = random;
    computes = unbounded && random.nextInt(4) > 0;
    nullKeys = unbounded && !computes;
    specs = new RandomSpecs(random);
    family = FAMILIES.get(random.nextInt(FAMILIES.size()));
  }

  @Override
  public int mostParameters() {
    return 1;
  }

  @Override
  public Kind kind() {
    return family.kind();
  }

  @Override
  public String definitions() {
    StringBuilder text = new StringBuilder();
    for (String one : family.cases()) {
      text.append("measure n(%s) = %s\n".formatted(one, count(one)))
          .append("measure m(%s, h) = %s\n".formatted(one, number(one)))
          .append("measure q(%s) = %s\n".formatted(one, numberOrNull(one)))
          .append("measure s(%s) = %s\n".formatted(one, set(one)))
          .append("measure p(%s, h) = %s\n".formatted(one, test(one)));
    }
    return text
        + "type A<E>(h) = "
        + family.cases().stream().map(this::alternative).collect(Collectors.joining(" | "));
  }

  @Override
  public String type(List<RandomSpecs.Name> others) {
    String integer = others.isEmpty() ? specs.pick("0", "1", "2") : others.get(0).text();
    String base = specs.pick("_", "A<int>(%s)", "A<{e: int | e != %s}>(1)").formatted(integer);
    List<String> clauses = new ArrayList<>();
    for (int count = 1 + random.nextInt(2); clauses.size() < count; ) {
      clauses.add(
          specs.pick(
              "p(v, %s)".formatted(integer),
              "p(v, %s)".formatted(integer),
              "n(v) %s %s".formatted(specs.pick("==", "<=", "<"), specs.pick("2", "3", integer)),
              about("v", integer)));
    }
    String predicate = String.join(specs.pick(" && ", " && ", " || "), clauses);
    // A comparison with null would else make null a value.
    boolean nullable = base.equals("_") && kind().form() == Kind.Form.LINK;
    return "{v: %s | %s(%s)}".formatted(base, nullable ? "v != null && " : "", predicate);
  }

  private String count(String one) {
    StringBuilder sum = new StringBuilder(specs.pick("0", "1", "1", "1", "2"));
    parts(one)
        .forEach(
            part ->
                sum.append(specs.pick(" + ", " + ", " + ", " + 2 * ", " - "))
                    .append("n(" + part + ")"));
    return sum + (one.contains("cs") ? " + sum(cs, x -> n(x))" : "");
  }

  private String number(String one) {
    String term = own(one);
    for (String part : parts(one)) {
      String inner = random.nextInt(4) == 0 ? read(part) : "m(%s, %s)".formatted(part, handed(one));
      term =
          specs
              .pick("(%s + %s)", "(%s + %s)", "max(%s, %s)", "(%s - %s)", "(%s * %s)", "(%s / %s)")
              .formatted(term, inner);
    }
    return term + (one.contains("cs") ? " + sum(cs, x -> m(x, %s))".formatted(handed(one)) : "");
  }

  private String numberOrNull(String one) {
    String key = !hasKey(one) ? "0" : nullKeys ? "k" : "0 + k";
    if (parts(one).isEmpty()) {
      return hasKey(one) ? "k > 0 ? " + key + " : null" : "null";
    }
    return "q(l) == null ? %s : %s".formatted(key, specs.pick("q(l)", "q(l) + 1", "null"));
  }

  private String set(String one) {
    String members =
        hasKey(one) ? specs.pick("singleton(k)", "singleton(k)", "singleton(1 / k)") : "empty()";
    for (String part : parts(one)) {
      members =
          "%s(s(%s), %s)"
              .formatted(specs.pick("union", "union", "union", "difference"), part, members);
    }
    return members;
  }

  private String test(String one) {
    List<String> clauses = new ArrayList<>();
    clauses.add(random.nextBoolean() ? "true" : compared(own(one), own(one)));
    for (String part : parts(one)) {
      String call = "p(%s, %s)".formatted(part, handed(one));
      clauses.add(specs.pick(call, call, "(%s || %s)".formatted(about(part, own(one)), call)));
      if (random.nextInt(3) == 0) {
        clauses.add(about(part, own(one)));
      }
    }
    if (one.contains("cs")) {
      clauses.add(
          "%s(cs, x -> p(x, %s) && %s)"
              .formatted(
                  specs.pick("all", "all", "!any", "len(cs) == 0 || any"),
                  handed(one),
                  about("x", own(one))));
    }
    if (computes && hasKey(one)) {
      String measure = parts(one).isEmpty() ? "len(singleton(h))" : "n(l)";
      clauses.set(
          0, specs.pick("%s", "%s", "%s", "(h > 0 => %s)").formatted("k == 2 + " + measure));
    }
    return String.join(" && ", clauses);
  }

  private String alternative(String one) {
    String part = "A<%s>(%s)";
    String element = "{e: E | %s}".formatted(compared("e", own(one)));
    return one.replaceFirst("\\bk\\b", "k: E")
        .replaceFirst("\\bl\\b", "l: " + part.formatted(specs.pick("E", element), handed(one)))
        .replaceFirst("\\br\\b", "r: " + part.formatted("E", specs.pick(handed(one), "2 / h")))
        .replaceFirst(
            "\\bcs\\b",
            "cs: List<" + part.formatted(element, specs.pick(handed(one), "2 / k")) + ">");
  }

  /** Something to say of a value of the type. */
  private String about(String value, String number) {
    return specs.pick(
        compared("m(%s, %s)".formatted(value, number), number),
        compared("n(%s)".formatted(value), number),
        compared(read(value), number),
        "%s %s %s".formatted(read(value), specs.pick("==", "!="), read(value)),
        "(q(%s) == null || %s)".formatted(value, compared("q(" + value + ")", number)),
        compared("q(" + value + ")", number),
        "all(s(%s), e -> %s)".formatted(value, compared("e", number)),
        specs.pick(
            compared("len(s(" + value + "))", number),
            "!member(%s, s(%s))".formatted(number, value)));
  }

  private String compared(String a, String b) {
    return "0 + %s %s 0 + %s"
        .formatted(a, specs.pick("<", "<=", "<=", ">", ">=", "!=", "!=", "=="), b);
  }

  private String read(String part) {
    return family.reads().get(random.nextInt(family.reads().size())).formatted(part);
  }

  private String handed(String one) {
    return specs.pick("h", "h", "h + 1", own(one), own(one) + specs.pick(" - 1", " * 2"));
  }

  /** A number that a template knows. A computed key is not one. */
  private String own(String one) {
    String key = hasKey(one) && !computes ? "k" : "1";
    return specs.pick("h", "0", "1", key, key, one.contains("(c,") ? "(c == RED ? 1 : 0)" : "2");
  }

  private static boolean hasKey(String one) {
    return one.matches(".*\\bk\\b.*");
  }

  private static List<String> parts(String one) {
    return Stream.of("l", "r").filter(part -> one.matches(".*\\b" + part + "\\b.*")).toList();
  }
}
