package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.run.Kind.Form;
import io.jqwiktarget.engine.internal.run.RandomSpecs.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes random definitions for one recursive type: a number {@code m}, a test {@code p}, a set
 * {@code s} and an alias {@code A}. All but the set hand an integer down to the parts.
 */
final class RandomDefinitions implements DefinitionWriter {
  private static final Name HANDED = new Name("n", Kind.INT);
  private static final Name KEY = new Name("k", Kind.INT);

  /** A constructor whose fields are among the colour c, the key k, and the parts l and r. */
  private record Case(String name, List<String> fields) {
    String with(List<String> texts) {
      return fields.isEmpty() ? name : name + "(" + String.join(", ", texts) + ")";
    }

    List<String> parts() {
      return fields.stream().filter(field -> "lr".contains(field)).toList();
    }
  }

  private final Kind kind;

  private final Random random;
  private final RandomSpecs specs;
  private final List<Case> cases;

  /** Whether equations may compute keys, which takes them outside the window. */
  private final boolean computes;

  RandomDefinitions(Random random, boolean computes) {
    this.random = random;
    this.computes = computes;
    specs = new RandomSpecs(random);
    Form form = List.of(Form.TREE, Form.LINK, Form.CALC, Form.LIST).get(random.nextInt(4));
    kind = form == Form.LIST ? Kind.of(form, Kind.INT) : Kind.of(form);
    cases =
        switch (form) {
          case TREE -> List.of(of("Leaf"), of("Node", "c", "k", "l", "r"));
          case LINK -> List.of(of("null"), of("Link", "k", "l", "r"));
          case CALC -> List.of(of("Lit", "k"), of("Neg", "l"), of("Add", "l", "r"));
          default -> List.of(of("Nil"), of("Cons", "k", "l"));
        };
  }

  @Override
  public int mostParameters() {
    return 2;
  }

  @Override
  public Kind kind() {
    return kind;
  }

  @Override
  public String definitions() {
    StringBuilder text = new StringBuilder();
    for (Case one : cases) {
      String pattern = one.with(one.fields());
      text.append("measure m(%s, n) = %s\n".formatted(pattern, number(one)))
          .append("measure p(%s, n) = %s\n".formatted(pattern, test(one)))
          .append("measure s(%s) = %s\n".formatted(pattern, set(one)));
    }
    return text
        + "type A<E>(n) = "
        + cases.stream().map(this::alternative).collect(Collectors.joining(" | "));
  }

  @Override
  public String type(List<Name> others) {
    String base =
        random.nextBoolean()
            ? "_"
            : "A<%s>(%s)".formatted(specs.type(Kind.INT, others, false), specs.integer(others, 0));
    List<Name> names = new ArrayList<>(others);
    names.add(new Name("v", kind));
    String predicate =
        specs.pick(
            "true",
            "p(v, %s)".formatted(specs.integer(others, 0)),
            about("v", others),
            "p(v, %s) && %s".formatted(specs.integer(others, 0), about("v", others)),
            "%s || %s".formatted(about("v", others), specs.bool(names, 0)));
    return "{v: %s | %s}".formatted(base, predicate);
  }

  private String number(Case one) {
    List<Name> names = own(one);
    List<String> terms = new ArrayList<>(List.of(specs.integer(names, random.nextInt(2))));
    one.parts().forEach(part -> terms.add("m(%s, %s)".formatted(part, handed(names))));
    return terms.stream()
        .reduce(
            (a, b) ->
                specs
                    .pick("(%s + %s)", "(%s + %s)", "max(%s, %s)", "(%s - %s)", "(%3$s ? %s : %s)")
                    .formatted(a, b, specs.bool(names, 0)))
        .orElseThrow();
  }

  private String test(Case one) {
    List<Name> names = own(one);
    List<String> clauses = new ArrayList<>();
    clauses.add(one.parts().isEmpty() && random.nextBoolean() ? "true" : specs.bool(names, 0));
    for (String part : one.parts()) {
      String call = "p(%s, %s)".formatted(part, handed(names));
      clauses.add(
          specs.pick(
              call,
              call,
              "(%s || %s)".formatted(specs.bool(names, 0), call),
              "(%s ? %s : p(%s, %s))".formatted(specs.bool(names, 0), call, part, handed(names))));
      if (random.nextBoolean()) {
        clauses.add(about(part, names));
      }
      if (computes && names.contains(KEY) && random.nextBoolean()) {
        String equation = "k == 1 + m(%s, %s)".formatted(part, specs.pick("n", "2"));
        clauses.set(
            0, specs.pick("%s", "%s", "(%s || %s)").formatted(equation, specs.bool(names, 0)));
      }
    }
    return String.join(" && ", clauses);
  }

  private String set(Case one) {
    String members =
        one.fields().contains("k")
            ? specs.pick(
                "singleton(k)",
                "singleton(k)",
                "singleton(k + 1)",
                "(k > 0 ? singleton(k) : empty())")
            : specs.pick("empty()", "empty()", "singleton(0)");
    for (String part : one.parts()) {
      members =
          specs.pick("union", "union", "union", "difference")
              + "(s("
              + part
              + "), "
              + members
              + ")";
    }
    return members;
  }

  private String alternative(Case one) {
    List<Name> names = own(one);
    List<String> fields = new ArrayList<>();
    for (String field : one.fields()) {
      String element = "{e: E | %s}".formatted(compared("e", names));
      String part = "A<%s>(%s)".formatted(specs.pick("E", element), handed(names));
      fields.add(
          switch (field) {
            case "c" -> field;
            case "k" ->
                "k: " + specs.pick("E", "{e: E | %s}".formatted(compared("e", List.of(HANDED))));
            default ->
                field
                    + ": "
                    + specs.pick(part, part, "{w: %s | %s}".formatted(part, about("w", names)));
          });
    }
    return one.with(fields);
  }

  /** Something to say of a value of the type, by its measures. */
  private String about(String value, List<Name> names) {
    String number = "m(%s, %s)".formatted(value, specs.integer(names, 0));
    String other = "m(%s, %s)".formatted(value, specs.integer(names, 0));
    return specs.pick(
        compared(number, names),
        "%s %s 0 + %s"
            .formatted(specs.pick("0 + ", "1 + ") + number, specs.pick("<", "!=", "<="), other),
        "all(s(%s), e -> %s)".formatted(value, compared("e", names)),
        compared("len(s(" + value + "))", names),
        "!member(%s, s(%s))".formatted(specs.integer(names, 0), value));
  }

  private String compared(String number, List<Name> names) {
    return "0 + %s %s 0 + %s"
        .formatted(
            number, specs.pick("<", "<=", "<=", ">", ">=", "!=", "=="), specs.integer(names, 0));
  }

  private String handed(List<Name> names) {
    return specs.pick("n", "n", "n + 1", "n - 1", specs.integer(names, 0), specs.integer(names, 1));
  }

  private static List<Name> own(Case one) {
    List<Name> names = new ArrayList<>(List.of(HANDED));
    if (one.fields().contains("k")) {
      names.add(KEY);
    }
    if (one.fields().contains("c")) {
      names.add(new Name("c", Kind.of(Form.COLOR)));
    }
    return names;
  }

  private static Case of(String name, String... fields) {
    return new Case(name, List.of(fields));
  }
}
