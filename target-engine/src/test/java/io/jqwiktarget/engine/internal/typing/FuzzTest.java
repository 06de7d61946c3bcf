package io.jqwiktarget.engine.internal.typing;

import static io.jqwiktarget.engine.internal.typing.Samples.LEAF;
import static io.jqwiktarget.engine.internal.typing.Samples.black;
import static io.jqwiktarget.engine.internal.typing.Samples.red;
import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Whatever the text, compiling gives our own error, or a typed spec that the checker can run. */
class FuzzTest {
  private static final int RUNS = Integer.getInteger("fuzz.runs", 1_500);

  /** A Java type, a value of it, a refinement and its definitions. */
  private record Seed(String type, Object value, String text, String specs) {}

  private static final List<Seed> SEEDS =
      List.of(
          new Seed(
              "int",
              3,
              "k : { v : Rng ( 5 ) | 0 <= v < 9 && ( v % 2 == 0 => abs ( v ) != 0x4 ) }",
              ""),
          new Seed(
              "List",
              List.of(1, 2, 2),
              "C < Pos > ( ( a , b ) -> a <= b )",
              "type C < A > ( p ) = Nil | Cons ( h : A , t : C < { v : A | p ( h , v ) } > ( p ) )"),
          new Seed(
              "List",
              List.of(2, 1),
              "n ( v , 2 ) == 1 && all ( indices ( v ) , i -> v [ i ] > min ( v ) )",
              "measure n ( Nil , x ) = 0 measure n ( Cons ( h , t ) , x ) = n ( t , x ) + ( h == x ? 1 : 0 )"),
          new Seed(
              "Tree",
              black(2, red(1), LEAF),
              "{ v : T | subset ( ks ( v ) , singleton ( v . key ) ) || v == Leaf }",
              "type T < A > = Leaf | Node ( c : RED | BLACK , k : A , T < { v : A | v < k } > , _ )"
                  + " measure ks ( Node ( RED , k , l , r ) ) = union ( ks ( l ) , singleton ( k ) ) measure ks ( _ ) = empty ( )"),
          new Seed(
              "Link",
              new Samples.Link(1, null, null),
              "{ v : null | Link ( Nat , _ , _ ) | p ( v , null ) }",
              "measure s ( null ) = 0 measure s ( Link ( _ , l , r ) ) = 1 + s ( l ) predicate p ( t , lo ) = lo == null || lo < s ( t )"),
          new Seed(
              "Map",
              Map.of(1, 2),
              "{ m : Map < Pos , _ > | all ( keys ( m ) , k -> m [ k ] > 0 ) && m . containsKey ( 1 ) }",
              ""),
          new Seed(
              "Optional",
              Optional.of(1),
              "{ v : None | Some ( x : Nat ) | v . isPresent ( ) <=> len ( v ) == sum ( v ) }",
              ""),
          new Seed(
              "Json", new Samples.Num(1), "v instanceof Num ? v . value > 0 : v == Arr ( _ )", ""),
          new Seed(
              "Rose",
              new Samples.Rose<>(1, List.of()),
              "{ v : Rose < Nat > | p ( v ) }",
              "predicate p ( t ) = all ( t . children , p )"),
          new Seed("Money", new BigDecimal("1.50"), "0.5 <= v * 2 < max ( v , 9.99 )", ""),
          new Seed("String", "ab", "v != \"b\" && any ( v , c -> c == 'a' ) && sorted ( v )", ""),
          new Seed(
              "Function",
              null,
              "F ( 2 )",
              "type F ( n ) = ( s : Nat ) -> { v : Rng ( n ) | s <= v }"),
          new Seed(
              "Order",
              new Samples.Order(List.of()),
              "Order ( List < Item ( count : Pos , price ) > )",
              ""));

  private static final List<String> WORDS =
      Stream.concat(
              SEEDS.stream()
                  .flatMap(seed -> Stream.of((seed.text() + " " + seed.specs()).split(" "))),
              Stream.of(
                  "signature ; / - ! true \" ' \\ /* // \n \r ≤ \uD83D\uDE00 \uD83D 1e 0b . int Seq elems member get"
                      .split(" ")))
          .distinct()
          .toList();

  private static final List<String> TYPES = Samples.TYPES.keySet().stream().sorted().toList();

  private final Random random = new Random(2015);
  private final TypeModel model = Spec.model();

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private String mutate(String text) {
    List<String> words = new ArrayList<>(List.of(text.split(" ")));
    for (int edits = 1 + random.nextInt(2); edits > 0 && !words.isEmpty(); edits--) {
      int at = random.nextInt(words.size());
      String word = random.nextBoolean() ? pick(words) : pick(WORDS);
      switch (random.nextInt(6)) {
        case 0 -> words.remove(at);
        case 1 -> words.add(at, word);
        case 2 -> words.set(at, word);
        default -> {
          // A name for a name mostly keeps the syntax, and so reaches the typer.
          if (word.matches("\\w+") && words.get(at).matches("\\w+")) {
            words.set(at, word);
          } else if (random.nextInt(20) > 0) {
            edits++;
          }
        }
      }
    }
    return String.join(" ", words);
  }

  /** A well-formed expression, with no regard for sorts. */
  private String term(int depth) {
    if (depth == 0 || random.nextInt(5) == 0) {
      return pick(
          List.of(
              "v", "v", "v", "v", "1", "0.5", "'a'", "\"a\"", "null", "true", "empty()", "RED",
              "Leaf"));
    }
    String shape =
        pick(
            List.of(
                "(# + #)",
                "(# * #)",
                "(# / #)",
                "-#",
                "(# < #)",
                "(# == #)",
                "(# == # != #)",
                "(# || #)",
                "(# ? # : #)",
                "#[#]",
                "len(#)",
                "sum(#)",
                "elems(#)",
                "sorted(#)",
                "distinct(#)",
                "indices(#)",
                "keys(#)",
                "values(#)",
                "min(#)",
                "max(#, #)",
                "singleton(#)",
                "union(#, #)",
                "member(#, #)",
                "subset(#, #)",
                "all(#, v -> #)",
                "sum(#, x -> #)",
                "abs(#)",
                "id(#)",
                "second(#, #)",
                "#.get()",
                "#.isEmpty()",
                "#.contains(#)",
                "#.orElse(#)",
                "#.key",
                "#.left",
                "(# instanceof Node)"));
    StringBuilder text = new StringBuilder();
    shape.chars().forEach(c -> text.append(c == '#' ? term(depth - 1) : Character.toString(c)));
    return text.toString();
  }

  /** Whether it compiles. */
  private boolean survives(Seed seed) {
    try {
      Spec spec;
      try {
        spec =
            Spec.of(
                model,
                seed.type(),
                seed.text(),
                List.of(List.of(new SpecText("specs", seed.specs()))));
      } catch (TargetException e) {
        assertThat(e.getMessage()).contains(", line ", "^");
        return false;
      }
      BoundVariables.check(spec.contract());
      spec.verdict(seed.value());
      return true;
    } catch (RuntimeException | AssertionError | StackOverflowError e) {
      throw new AssertionError(seed.toString(), e);
    }
  }

  @Test
  void mutatedSpecs() {
    assertThat(SEEDS).allMatch(this::survives);
    int compiled = 0;
    for (int i = 0; i < RUNS; i++) {
      Seed seed = pick(SEEDS);
      Seed mutant =
          switch (random.nextInt(seed.specs().isEmpty() ? 4 : 8)) {
            case 0 -> new Seed(pick(TYPES), null, seed.text(), seed.specs());
            case 1, 2, 3 -> new Seed(seed.type(), seed.value(), mutate(seed.text()), seed.specs());
            default -> new Seed(seed.type(), seed.value(), seed.text(), mutate(seed.specs()));
          };
      compiled += survives(mutant) ? 1 : 0;
    }
    assertThat(compiled).isBetween(RUNS / 20, RUNS / 2);
  }

  @Test
  void expressionsOfAnySorts() {
    int compiled = 0;
    for (int i = 0; i < RUNS; i++) {
      Seed seed = pick(SEEDS);
      String specs = "measure id(x) = x  measure second(a, v) = " + term(1);
      String term = term(1 + random.nextInt(3));
      compiled +=
          survives(new Seed(seed.type(), seed.value(), term + " == " + term, specs)) ? 1 : 0;
    }
    assertThat(compiled).isBetween(RUNS / 20, RUNS / 2);
  }

  @Test
  void randomWords() {
    int refused = 0;
    for (int i = 0; i < RUNS; i++) {
      String text =
          Stream.generate(() -> pick(WORDS))
              .limit(1 + random.nextInt(8))
              .collect(Collectors.joining(random.nextBoolean() ? " " : ""));
      Seed seed =
          i % 2 == 0
              ? new Seed(pick(TYPES), null, text, "")
              : new Seed("int", 0, "Nat", pick(List.of("", "type A = ", "measure f(")) + text);
      refused += survives(seed) ? 0 : 1;
    }
    assertThat(refused).isGreaterThan(RUNS / 2);
  }
}
