package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Filler;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.internal.run.Sampler;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.internal.declared.DeclaredType;
import java.math.BigInteger;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.EdgeCases;
import net.jqwik.api.ExhaustiveGenerator;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.ShrinkingDistance;
import net.jqwik.api.configurators.ArbitraryConfigurator;
import net.jqwik.api.configurators.SelfConfiguringArbitrary;
import net.jqwik.api.providers.TypeUsage;
import org.jspecify.annotations.Nullable;

/** The values of one refined type, as a plain arbitrary. */
public final class TypeValues<T> implements Arbitrary<T>, SelfConfiguringArbitrary<T> {
  /** Up to this many values are held in memory, which spares each iterator a solver. */
  private static final int MAX_HELD = 4096;

  private final Problem problem;
  private final Filler filler;
  private final RunningProperty surroundings;
  private final boolean listable;
  private @Nullable Sampler sampler;
  private @Nullable Head head;

  public TypeValues(DeclaredType type, Bounds bounds, RunningProperty surroundings) {
    Problem.warmUp();
    this.surroundings = surroundings;
    problem = new Problem(type.compile(bounds), List.of(bounds));
    filler = new ArbitraryFiller(problem.sampledFields(), surroundings.instances());
    listable = problem.sampledFields().isEmpty() && !problem.hasFunctions();
  }

  /** The values of a type that its annotations refine, within the scope that they name. */
  public static TypeValues<Object> annotated(DeclaredType type) {
    return new TypeValues<>(type, type.annotatedBounds(), RunningProperty.current());
  }

  @Override
  public RandomGenerator<T> generator(int genSize) {
    Sampler source = sampler();
    return random -> new Drawn(source.draw(random), true);
  }

  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    if (maxEdgeCases < 1) {
      return EdgeCases.none();
    }
    Input smallest = head(1).inputs().get(0);
    return EdgeCases.fromSupplier(() -> new Drawn(smallest, false));
  }

  @Override
  public Optional<ExhaustiveGenerator<T>> exhaustive(long limit) {
    if (!listable || limit < 1) {
      return Optional.empty();
    }
    Head first = head((int) Math.min(limit, MAX_HELD));
    if (first.isAll()) {
      return listed(
          BigInteger.valueOf(first.inputs().size()),
          limit,
          () -> first.inputs().stream().map(this::decode).iterator());
    }
    return limit <= MAX_HELD
        ? Optional.empty()
        : listed(
            problem.count(noGivens(), options()),
            limit,
            () -> new CursorIterator<>(open(), this::decode, surroundings));
  }

  // The annotations are already part of the type.
  @Override
  public Arbitrary<T> configure(ArbitraryConfigurator configurator, TypeUsage type) {
    return this;
  }

  private Optional<ExhaustiveGenerator<T>> listed(
      BigInteger count, long limit, Supplier<Iterator<T>> values) {
    return count.compareTo(BigInteger.valueOf(limit)) > 0
        ? Optional.empty()
        : Optional.of(new Listed<>(count.longValueExact(), values));
  }

  private synchronized Head head(int length) {
    if (head == null || (!head.isAll() && head.inputs().size() < length)) {
      try (Cursor cursor = open()) {
        head = Head.of(cursor, length);
      }
    }
    if (head.inputs().isEmpty()) {
      throw problem.explainEmpty(noGivens(), options());
    }
    return head;
  }

  private synchronized Sampler sampler() {
    if (sampler == null) {
      sampler = problem.sampler(noGivens(), options());
    }
    if (sampler == null) {
      throw problem.explainEmpty(noGivens(), options());
    }
    return sampler;
  }

  private Cursor open() {
    return problem.enumerate(noGivens(), options());
  }

  // Never a shard: jqwik would combine shares of several arbitraries, and call that exhaustive.
  private Options options() {
    return Options.fromSystemProperties().shard(Shard.WHOLE).filler(filler);
  }

  private static @Nullable Object[] noGivens() {
    return new Object[1];
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The contract was compiled for T, null or not.
  private T decode(Input input) {
    return (T) input.decode(0);
  }

  private record Listed<T>(long maxCount, Supplier<Iterator<T>> values)
      implements ExhaustiveGenerator<T> {
    @Override
    public Iterator<T> iterator() {
      return values.get();
    }
  }

  private final class Drawn implements Shrinkable<T> {
    private final Input input;
    private final boolean shrinks;

    Drawn(Input input, boolean shrinks) {
      this.input = input;
      this.shrinks = shrinks;
    }

    @Override
    public T value() {
      return decode(input);
    }

    @Override
    public Stream<Shrinkable<T>> shrink() {
      return shrinks ? sampler().shrink(input).map(each -> new Drawn(each, true)) : Stream.empty();
    }

    @Override
    public ShrinkingDistance distance() {
      return ShrinkingDistance.of(input.size(), input.magnitude());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof TypeValues<?>.Drawn that
          && (this == that || Objects.deepEquals(value(), that.value()));
    }

    @Override
    public int hashCode() {
      return Objects.hash(input.size(), input.magnitude());
    }
  }
}
