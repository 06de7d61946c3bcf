package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.run.Fixtures.Add;
import io.jqwiktarget.engine.internal.run.Fixtures.Calc;
import io.jqwiktarget.engine.internal.run.Fixtures.Color;
import io.jqwiktarget.engine.internal.run.Fixtures.Leaf;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.internal.run.Fixtures.Lit;
import io.jqwiktarget.engine.internal.run.Fixtures.Neg;
import io.jqwiktarget.engine.internal.run.Fixtures.Node;
import io.jqwiktarget.engine.internal.run.Fixtures.Pair;
import io.jqwiktarget.engine.internal.run.Fixtures.Rose;
import io.jqwiktarget.engine.internal.run.Fixtures.Tree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Every value of a kind within a depth and a window, by the manual's words and in plain Java. */
record BruteForce(int depth, int min, int max, int limit) {
  /** There are more values than the limit. */
  static final class TooMany extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  record Sized(Object value, int size) {}

  List<Sized> values(Kind kind) {
    return switch (kind.form()) {
      case INT -> plain(IntStream.rangeClosed(min, max).boxed().toList());
      case BOOL -> plain(List.of(false, true));
      case COLOR -> plain(List.of(Color.values()));
      case STRING ->
          map(
              lists(
                  plain(
                      IntStream.rangeClosed(0, depth)
                          .mapToObj(i -> "" + (char) ('a' + i))
                          .toList())),
              0,
              letters -> letters.stream().map(String.class::cast).collect(Collectors.joining()));
      case TREE -> trees(depth);
      case LINK -> links(depth).stream().filter(link -> link.value() != null).toList();
      case CALC -> calcs(depth);
      case ROSE -> roses(depth);
      case LIST -> lists(values(kind.part(0)));
      case SET -> unordered(lists(values(kind.part(0))), HashSet::new, set -> set.size());
      case OPTIONAL ->
          join(
              plain(List.of(Optional.empty())),
              map(product(List.of(values(kind.part(0)))), 0, one -> Optional.of(one.get(0))));
      case PAIR -> map(pairs(kind), 0, two -> new Pair<>(two.get(0), two.get(1)));
      case MAP -> unordered(lists(pairs(kind)), BruteForce::toMap, Map::size);
    };
  }

  /** Every list with one value from each factor. */
  List<Sized> product(List<List<Sized>> factors) {
    List<Sized> tuples = plain(List.of(List.of()));
    for (List<Sized> factor : factors) {
      if ((long) tuples.size() * factor.size() > limit) {
        throw new TooMany();
      }
      List<Sized> longer = new ArrayList<>();
      for (Sized tuple : tuples) {
        for (Sized next : factor) {
          List<Object> items = new ArrayList<>((List<?>) tuple.value());
          items.add(next.value());
          longer.add(new Sized(items, tuple.size() + next.size()));
        }
      }
      tuples = longer;
    }
    return tuples;
  }

  private List<Sized> pairs(Kind kind) {
    return product(List.of(values(kind.part(0)), values(kind.part(1))));
  }

  private List<Sized> lists(List<Sized> elements) {
    List<Sized> lists = List.of();
    for (List<List<Sized>> factors = new ArrayList<>();
        factors.size() <= depth;
        factors.add(elements)) {
      lists = join(lists, map(product(factors), factors.size(), list -> list));
    }
    return lists;
  }

  private List<Sized> trees(int levels) {
    List<Sized> leaf = plain(List.of(new Leaf()));
    if (levels == 0) {
      return leaf;
    }
    List<Sized> below = trees(levels - 1);
    List<Sized> fields =
        product(List.of(values(Kind.of(Kind.Form.COLOR)), values(Kind.INT), below, below));
    return join(
        leaf,
        map(
            fields,
            1,
            f -> new Node((Color) f.get(0), (int) f.get(1), (Tree) f.get(2), (Tree) f.get(3))));
  }

  private List<Sized> links(int levels) {
    List<Sized> end = plain(Arrays.asList((Object) null));
    if (levels == 0) {
      return end;
    }
    List<Sized> below = links(levels - 1);
    List<Sized> fields = product(List.of(values(Kind.INT), below, below));
    return join(
        end, map(fields, 1, f -> new Link((int) f.get(0), (Link) f.get(1), (Link) f.get(2))));
  }

  private List<Sized> calcs(int levels) {
    List<Sized> literals = map(product(List.of(values(Kind.INT))), 0, f -> new Lit((int) f.get(0)));
    if (levels == 0) {
      return literals;
    }
    List<Sized> below = calcs(levels - 1);
    return join(
        join(literals, map(product(List.of(below)), 1, f -> new Neg((Calc) f.get(0)))),
        map(product(List.of(below, below)), 1, f -> new Add((Calc) f.get(0), (Calc) f.get(1))));
  }

  @SuppressWarnings("unchecked")
  private List<Sized> roses(int levels) {
    return levels == 0
        ? List.of()
        : map(
            product(List.of(values(Kind.INT), lists(roses(levels - 1)))),
            1,
            f -> new Rose((int) f.get(0), (List<Rose>) f.get(1)));
  }

  /** The lists that lose nothing in becoming a set or a map, as such, each once. */
  private static <T> List<Sized> unordered(
      List<Sized> lists, Function<List<?>, T> convert, Function<T, Integer> size) {
    LinkedHashSet<Sized> found = new LinkedHashSet<>();
    for (Sized list : lists) {
      T converted = convert.apply((List<?>) list.value());
      if (size.apply(converted) == ((List<?>) list.value()).size()) {
        found.add(new Sized(converted, list.size()));
      }
    }
    return List.copyOf(found);
  }

  private static Map<Object, Object> toMap(List<?> entries) {
    Map<Object, Object> map = new HashMap<>();
    entries.forEach(entry -> map.put(((List<?>) entry).get(0), ((List<?>) entry).get(1)));
    return map;
  }

  private static List<Sized> plain(List<?> values) {
    return values.stream().map(value -> new Sized(value, 0)).toList();
  }

  private static List<Sized> map(List<Sized> lists, int added, Function<List<?>, Object> build) {
    return lists.stream()
        .map(list -> new Sized(build.apply((List<?>) list.value()), list.size() + added))
        .toList();
  }

  private static List<Sized> join(List<Sized> a, List<Sized> b) {
    List<Sized> both = new ArrayList<>(a);
    both.addAll(b);
    return both;
  }
}
