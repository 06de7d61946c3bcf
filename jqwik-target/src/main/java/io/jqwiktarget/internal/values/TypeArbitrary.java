package io.jqwiktarget.internal.values;

import io.jqwiktarget.engine.Engine;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spi.CompiledContract;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Filler;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.Sampler;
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
public final class TypeArbitrary<T> implements Arbitrary<T>, SelfConfiguringArbitrary<T> {
  /** Up to this many values are held in memory, which spares each iterator a solver. */
  private static final int MAX_HELD = 4096;

  private final InputSource source;
  private final RunningProperty property;
  private final boolean listable;
  private @Nullable Sampler sampler;
  private List<Input> smallest = List.of();
  private boolean holdsAll;

  public TypeArbitrary(DeclaredType type, Bounds bounds, RunningProperty property) {
    Engine.warmUp();
    this.property = property;
    CompiledContract contract = type.compile(bounds);
    Filler filler = new ArbitraryFiller(contract.sampledFields(), property.instances());
    source = contract.inputs(RunOptions.fromSystemProperties().filler(filler));
    listable = contract.sampledFields().isEmpty() && !contract.hasFunctions();
  }

  /** The values of a type that its annotations refine, within the scope that they name. */
  public static TypeArbitrary<Object> annotated(DeclaredType type) {
    return new TypeArbitrary<>(type, type.annotatedBounds(), RunningProperty.current());
  }

  @Override
  public RandomGenerator<T> generator(int genSize) {
    Sampler draws = sampler();
    return random -> new Drawn(draws.draw(random), true);
  }

  @Override
  public EdgeCases<T> edgeCases(int maxEdgeCases) {
    if (maxEdgeCases < 1) {
      return EdgeCases.none();
    }
    Input first = smallest(1).get(0);
    return EdgeCases.fromSupplier(() -> new Drawn(first, false));
  }

  @Override
  public Optional<ExhaustiveGenerator<T>> exhaustive(long limit) {
    if (!listable || limit < 1) {
      return Optional.empty();
    }
    int held = (int) Math.min(limit, MAX_HELD);
    List<Input> first = smallest(held + 1);
    if (first.size() <= held) {
      return listed(
          BigInteger.valueOf(first.size()),
          limit,
          () -> first.stream().map(this::decode).iterator());
    }
    return limit <= MAX_HELD
        ? Optional.empty()
        : listed(
            source.count(null).inputs(),
            limit,
            () -> new CursorIterator<>(open(), this::decode, property));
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

  /** At least so many of the first inputs, if there are. */
  private synchronized List<Input> smallest(int length) {
    if (!holdsAll && smallest.size() < length) {
      try (Cursor cursor = open()) {
        smallest = cursor.take(length);
        holdsAll = cursor.isFinished();
      }
    }
    if (smallest.isEmpty()) {
      throw source.explainEmpty();
    }
    return smallest;
  }

  private synchronized Sampler sampler() {
    if (sampler == null) {
      sampler = source.sampler();
    }
    if (sampler == null) {
      throw source.explainEmpty();
    }
    return sampler;
  }

  // Never a shard: jqwik would combine shares of several arbitraries, and call that exhaustive.
  private Cursor open() {
    return source.list(Shard.WHOLE, null);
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
      return other instanceof TypeArbitrary<?>.Drawn that
          && (this == that || Objects.deepEquals(value(), that.value()));
    }

    @Override
    public int hashCode() {
      return Objects.hash(input.size(), input.magnitude());
    }
  }
}
