package io.jqwiktarget.engine.internal.graph;

import io.jqwiktarget.engine.internal.graph.RandomGraphClass.Member;
import java.util.List;
import java.util.Random;

/** Random conditions on an object {@code v} of a random class, in Java and, if asked, as a spec. */
final class RandomRules {
  /** The spec is meaningless unless one was asked for. */
  record Text(String java, String spec) {
    static Text of(String form, Text... parts) {
      return of(form, form, parts);
    }

    static Text of(String java, String spec, Text... parts) {
      Object[] inJava = new Object[parts.length];
      Object[] inSpec = new Object[parts.length];
      for (int i = 0; i < parts.length; i++) {
        inJava[i] = parts[i].java();
        inSpec[i] = parts[i].spec();
      }
      return new Text(java.formatted(inJava), spec.formatted(inSpec));
    }
  }

  private final Random random;
  private final RandomGraphClass type;
  private final boolean asSpec;
  private String subject = "v";
  private int names;

  RandomRules(Random random, RandomGraphClass type, boolean asSpec) {
    this.random = random;
    this.type = type;
    this.asSpec = asSpec;
  }

  Text condition(int depth) {
    int forms = depth == 0 ? 5 : asSpec ? 10 : 16;
    return switch (random.nextInt(forms)) {
      case 0, 1, 2 ->
          Text.of(
              "%s " + pick("<", "<=", "==", "!=", ">", ">=") + " %s", number(depth), number(depth));
      case 3 ->
          Text.of(
              "%s " + pick("==", "!=") + " %s",
              pointer(2),
              random.nextBoolean() ? Text.of("null") : pointer(1));
      case 4 -> flag();
      case 5, 6 ->
          Text.of("(%s " + pick("&&", "||") + " %s)", condition(depth - 1), condition(depth - 1));
      case 7 -> Text.of("!(%s)", condition(depth - 1));
      case 8 -> Text.of("(" + subject + ".f0 == null || %s)", condition(depth - 1));
      case 9 -> ofEachElement(depth);
      case 10, 11 ->
          quantified(
              "chain(" + subject + ").stream()." + pick("all", "any") + "Match(%s -> %s)",
              "",
              depth);
      case 12 -> Text.of("orTrue(() -> %s)", condition(depth - 1));
      case 13 -> Text.of("Objects.equals(%s, %s)", pointer(2), pointer(1));
      case 14 ->
          Text.of(
              "between(" + pick("Long.MIN_VALUE", "-1") + ", %s, %s)",
              number(depth),
              number(depth));
      default -> Text.of("new HashSet<>(chain(v)).contains(%s)", pointer(2));
    };
  }

  private Text flag() {
    List<Member> flags = type.ofType("boolean", "Colour");
    if (flags.isEmpty()) {
      return Text.of("%s <= %s", number(1), number(0));
    }
    Member flag = pick(flags);
    return flag.type().equals("boolean")
        ? read(flag)
        : Text.of("%s == Colour.RED", "%s == RED", read(flag));
  }

  private Text ofEachElement(int depth) {
    List<Member> containers = type.ofType("A[]", "List<A>");
    if (containers.isEmpty()) {
      return condition(depth - 1);
    }
    Member container = pick(containers);
    String field = subject + "." + container.name();
    String stream =
        container.type().equals("A[]") ? "Arrays.stream(" + field + ")" : field + ".stream()";
    return quantified(
        stream + ".allMatch(%s -> %1$s == null || %2$s)",
        "all(" + field + ", %s -> %1$s == null || %2$s)",
        depth);
  }

  private Text quantified(String java, String spec, int depth) {
    String outer = subject;
    subject = "n" + names++;
    Text whole = Text.of(java, spec, Text.of(subject), condition(depth - 1));
    subject = outer;
    return whole;
  }

  private Text number(int depth) {
    int forms = depth == 0 ? 5 : asSpec ? 10 : 22;
    return switch (random.nextInt(forms)) {
      case 0 -> Text.of(pick("0", "1", "-1", "2"));
      case 1, 2, 3 ->
          Text.of("((int) %s)", "%s", read(pick(type.ofType("int", "long", "Integer"))));
      case 4 -> fromArray();
      case 5, 6, 7 ->
          Text.of("(%s " + pick("+", "-") + " %s)", number(depth - 1), number(depth - 1));
      case 8 -> Text.of("(%s " + pick("*", "/") + " %s)", number(depth - 1), number(depth - 1));
      case 9 -> Text.of("Math.max(%s, %s)", number(depth - 1), number(depth - 1));
      case 10, 11, 12 ->
          Text.of(pick("same", "pick", "countUpTo", "stored") + "(%s)", number(depth - 1));
      case 13, 14 ->
          Text.of(
              pick("Integer", "Long") + ".compare(%s, %s)", number(depth - 1), number(depth - 1));
      case 15 -> Text.of("new Held(v, %s).number()", number(depth - 1));
      case 16 -> Text.of("distinct(%s, new HashSet<>())", pointer(1));
      case 17 -> Text.of("((Measure) A::getf1).of(%s)", pointer(1));
      case 18 -> Text.of("chain(v).stream().mapToInt(A::getf1).sum()");
      case 19 -> Text.of("(%s + Integer.MAX_VALUE)", number(depth - 1));
      case 20 ->
          Text.of(
              type.ownEquality ? "(%s.hashCode() / 31)" : "(\"\" + %s.f1).length()", pointer(1));
      default -> Text.of("limit");
    };
  }

  private Text fromArray() {
    List<Member> arrays = type.ofType("int[]");
    if (arrays.isEmpty()) {
      return Text.of(subject + ".f1");
    }
    Text array = read(pick(arrays));
    return switch (random.nextInt(asSpec ? 4 : 5)) {
      case 0 -> Text.of("%s.length", array);
      case 1 -> Text.of("%s[" + pick("0", "1") + "]", array);
      case 2 -> Text.of("%s[" + subject + ".f1]", array);
      case 3 -> Text.of("Arrays.stream(%s).sum()", "sum(%s)", array);
      default -> Text.of("%s.clone()[0]", array);
    };
  }

  private Text pointer(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return Text.of(subject);
    }
    Member member = pick(type.ofType("A", "B"));
    Text target = read(member, pointer(depth - 1));
    return member.type().equals("B") ? Text.of("%s.back", target) : target;
  }

  private Text read(Member member) {
    return read(member, pointer(random.nextInt(3) / 2));
  }

  private Text read(Member member, Text owner) {
    String direct = "%s." + member.name();
    String java =
        switch (asSpec ? 0 : random.nextInt(12)) {
          case 1, 2, 3 -> "%s.get" + member.name() + "()";
          case 4 ->
              "Optional.of(%s).map(x -> x.NAME).orElse(null)"
                  .replace("NAME", member.name())
                  .replace("x", "x" + names++);
          case 5 -> "new Held(%s, 0).node()." + member.name();
          case 6 ->
              "(("
                  + member.type()
                  + ") reflect(%s, "
                  + member.inherited()
                  + ", \""
                  + member.name()
                  + "\"))";
          default -> direct;
        };
    return Text.of("((" + member.type() + ") " + java + ")", direct, owner);
  }

  private String pick(String... options) {
    return pick(List.of(options));
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
