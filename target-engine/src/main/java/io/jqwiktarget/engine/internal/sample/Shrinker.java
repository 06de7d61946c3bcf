package io.jqwiktarget.engine.internal.sample;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.ValueTree;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.LongUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Smaller values of a goal. It edits a value, and then solves the edited shape for the nearest
 * valid numbers. So stored sizes and dependent parameters follow, and no candidate leaves the type.
 */
public final class Shrinker {
  private static final int SMALLEST = 32;
  private static final int ALL_OF_A_SMALL_SCOPE = 1024;
  private static final int REDRAWS = 32;
  private static final long NANOS_PER_EDIT = 1_000_000_000;
  private static final long NANOS_TO_LIST = 3_000_000_000L;

  private final RandomSampler draws;
  private @Nullable List<Sample> smallest;

  public Shrinker(RandomSampler draws) {
    this.draws = draws;
  }

  /** The boldest first, and none twice. */
  public Stream<Sample> shrink(Sample sample) {
    List<ValueTree> roots = ValueTree.of(sample.skeleton(), sample.values());
    List<ValueTree> parts = roots.stream().flatMap(ValueTree::stream).toList();
    Stream<UnaryOperator<ValueTree>> edits =
        Stream.of(
                parts.stream()
                    .flatMap(part -> smallerShapes(part).map(smaller -> replace(part, smaller))),
                editsOfAll(parts),
                parts.stream()
                    .flatMap(part -> smallerNumbers(part).map(smaller -> replace(part, smaller))),
                // Last, or a large number would crawl down by ones.
                Stream.of(movingAll(offset -> offset - Long.signum(offset))))
            .reduce(Stream::concat)
            .orElseThrow();
    Set<String> seen = new HashSet<>();
    return Stream.concat(
            Stream.concat(
                smallest().stream().limit(SMALLEST), edits.map(edit -> repair(roots, edit))),
            others(sample))
        .filter(Objects::nonNull)
        .filter(candidate -> candidate.isSmallerThan(sample))
        .filter(
            candidate ->
                seen.add(
                    Arrays.toString(candidate.skeleton().shape())
                        + Arrays.toString(candidate.values())));
  }

  /** Smaller values that no edit leads to, as a balanced tree seldom stays so when it is cut. */
  private Stream<@Nullable Sample> others(Sample sample) {
    SplittableRandom random = new SplittableRandom(sample.magnitude());
    return Stream.concat(
        smallest().stream().skip(SMALLEST),
        IntStream.range(0, REDRAWS)
            .mapToObj(i -> draws.drawSmaller(random, sample.skeleton().size() - 1)));
  }

  private synchronized List<Sample> smallest() {
    if (smallest == null) {
      List<Sample> first = draws.solver.smallest(ALL_OF_A_SMALL_SCOPE + 1, NANOS_TO_LIST);
      smallest =
          first.size() > ALL_OF_A_SMALL_SCOPE ? List.copyOf(first.subList(0, SMALLEST)) : first;
    }
    return smallest;
  }

  private static Stream<ValueTree> smallerShapes(ValueTree part) {
    Site site = part.site();
    List<ValueTree> smaller = new ArrayList<>();
    if (site.isNullable() && part.alternative() != Site.NULL) {
      smaller.add(new ValueTree(site, Site.NULL, 0, List.of()));
    }
    if (part.isContainer()) {
      int length = part.parts().size();
      for (int cut = length; cut > 0; cut /= 2) {
        for (int from = 0; from < length; from += cut) {
          smaller.add(without(part, from, cut));
        }
      }
    } else if (site.type() instanceof DataType && part.alternative() != Site.NULL) {
      for (int c = 0; c < site.alternatives(); c++) {
        if (c != part.alternative() && site.fields(c).isEmpty()) {
          smaller.add(new ValueTree(site, c, 0, List.of()));
        }
      }
      part.parts().forEach(inner -> addNearestOfSameType(inner, site, smaller));
    }
    return smaller.stream();
  }

  private static void addNearestOfSameType(ValueTree part, Site site, List<ValueTree> found) {
    if (part.site().type() == site.type() && part.alternative() != Site.NULL) {
      found.add(new ValueTree(site, part.alternative(), 0, part.parts()));
    } else {
      part.parts().forEach(inner -> addNearestOfSameType(inner, site, found));
    }
  }

  /** Edits of all parts at once, for lists that must keep one length and numbers that are tied. */
  private static Stream<UnaryOperator<ValueTree>> editsOfAll(List<ValueTree> parts) {
    int longest =
        parts.stream().filter(ValueTree::isContainer).mapToInt(ValueTree::ownSize).max().orElse(0);
    Stream<UnaryOperator<ValueTree>> cuts =
        IntStream.range(0, longest)
            .mapToObj(at -> part -> part.isContainer() ? without(part, at, 1) : part);
    return Stream.concat(cuts, Stream.of(movingAll(offset -> 0), movingAll(offset -> offset / 2)));
  }

  private static UnaryOperator<ValueTree> movingAll(LongUnaryOperator move) {
    return part ->
        part.isScalar() && !part.site().isStructural()
            ? moved(part, move.applyAsLong(offset(part)))
            : part;
  }

  private static Stream<ValueTree> smallerNumbers(ValueTree part) {
    long offset = part.isScalar() ? offset(part) : 0;
    LongStream closer =
        LongStream.iterate(offset, step -> step != 0, step -> step / 2).map(step -> offset - step);
    return LongStream.concat(closer, offset < 0 ? LongStream.of(-offset) : LongStream.empty())
        .mapToObj(to -> moved(part, to));
  }

  private @Nullable Sample repair(List<ValueTree> roots, UnaryOperator<ValueTree> edit) {
    IntArrayList shape = new IntArrayList();
    LongArrayList values = new LongArrayList();
    roots.forEach(root -> apply(edit, root).write(shape, values));
    return draws.solver.solve(
        shape.toArray(),
        NANOS_PER_EDIT,
        (skeleton, solutions) ->
            solutions.approach(values.toArray()) ? new Sample(skeleton, solutions.values()) : null);
  }

  private static ValueTree apply(UnaryOperator<ValueTree> edit, ValueTree part) {
    ValueTree edited = edit.apply(part);
    List<ValueTree> parts = new ArrayList<>();
    for (ValueTree inner : edited.parts()) {
      parts.add(apply(edit, inner));
    }
    return new ValueTree(edited.site(), edited.alternative(), edited.number(), parts);
  }

  private static UnaryOperator<ValueTree> replace(ValueTree old, ValueTree replacement) {
    return part -> part == old ? replacement : part;
  }

  private static ValueTree without(ValueTree container, int from, int count) {
    List<ValueTree> kept = new ArrayList<>(container.parts());
    kept.subList(Math.min(from, kept.size()), Math.min(from + count, kept.size())).clear();
    return new ValueTree(container.site(), 0, 0, kept);
  }

  private static long offset(ValueTree scalar) {
    return scalar.number() - scalar.site().origin();
  }

  private static ValueTree moved(ValueTree scalar, long offset) {
    return new ValueTree(scalar.site(), 0, scalar.site().origin() + offset, List.of());
  }
}
