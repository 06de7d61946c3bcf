package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.run.RunMonitor;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.report.Coverage;
import io.jqwiktarget.engine.spec.Shard;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Filler;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.SampledField;
import io.jqwiktarget.engine.spi.Sampler;
import io.jqwiktarget.engine.spi.SuppliedValues;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Random;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** All that a run can try: the supplied values, and the valid inputs for any givens among them. */
final class RunInputs<V> {
  /** How many random values of the givens in a row may have no input. */
  static final int MAX_MISSES = 1000;

  private static final int MAX_HELD = 256;

  final ScopedContract contract;
  final SuppliedValues<V> supplied;
  final RunMonitor monitor;
  final Shard shard;
  final List<Integer> givens = new ArrayList<>();
  final List<Integer> others = new ArrayList<>();
  final boolean hasSampledFields;

  private final RecentGivens<Smallest> smallest = new RecentGivens<>();
  private final RecentGivens<Optional<Sampler>> samplers = new RecentGivens<>();
  private long seed;
  private long withoutInput;
  private @Nullable List<V> firstWithoutInput;

  /**
   * The first inputs of a shard, which need no solver any more.
   *
   * @param isAll whether it has no others
   */
  record Smallest(List<Input> inputs, boolean isAll) {}

  RunInputs(ScopedContract contract, SuppliedValues<V> supplied, RunMonitor monitor, Shard shard) {
    this.contract = contract;
    this.supplied = supplied;
    this.monitor = monitor;
    this.shard = shard;
    for (int parameter : supplied.parameters()) {
      (contract.isGiven(parameter) ? givens : others).add(parameter);
    }
    hasSampledFields = !contract.sampledFields().isEmpty();
  }

  /** Sets the source of sampled fields for the passes to come. */
  void seed(long value) {
    seed = value;
  }

  long seed() {
    return seed;
  }

  InputSource source(List<V> values) {
    return contract.inputs(arguments(values), seed, monitor);
  }

  /** A source whose work and skipped values are no part of the run. */
  InputSource unmonitored(List<V> values) {
    RunOptions options = new RunOptions().solverTimeout(monitor.options.solverTimeout());
    Filler filler = monitor.options.filler();
    return contract.inputs(
        arguments(values), seed, new RunMonitor(filler == null ? options : options.filler(filler)));
  }

  synchronized Smallest smallest(List<V> values, @Nullable Duration timeLimit) {
    return smallest.get(
        snapshots(values),
        () -> {
          try (Cursor cursor = source(values).list(shard, timeLimit)) {
            return new Smallest(cursor.take(MAX_HELD), cursor.isFinished());
          }
        });
  }

  synchronized Optional<Sampler> sampler(List<V> values) {
    return samplers.get(snapshots(values), () -> Optional.ofNullable(source(values).sampler()));
  }

  /** Random values for the givens or the others, whether they are listed or not. */
  List<V> draw(List<Integer> group, Random random) {
    if (group.isEmpty()) {
      return List.of();
    }
    return supplied.isListed()
        ? supplied.combination(group, random.nextLong(supplied.combinations(group)))
        : supplied.draw(group, random);
  }

  /** Whether an input that was made for other givens is valid for these too. */
  boolean fits(Input input, List<V> values) {
    if (contract.hasFunctions()) {
      return false;
    }
    @Nullable Object[] arguments = arguments(values);
    contract.sites().generated().forEach(index -> arguments[index] = input.decode(index));
    return contract.checker().checkArguments(arguments) == null;
  }

  /** Notes values of the givens that have no input in this shard. */
  void passOver(List<V> values) {
    withoutInput++;
    firstWithoutInput = firstWithoutInput == null ? values : firstWithoutInput;
  }

  boolean existInAnyShard(List<V> values) {
    try (Cursor cursor = unmonitored(values).list(Shard.WHOLE, null)) {
      return cursor.advance();
    }
  }

  /**
   * The error for a run in which no values of the givens had an input, or null if none was seen.
   */
  @Nullable TargetException explainEmpty() {
    List<V> values = firstWithoutInput;
    if (values == null) {
      return null;
    }
    TargetException reason = unmonitored(values).explainEmpty();
    if (givens.isEmpty()) {
      return reason;
    }
    StringJoiner shown = new StringJoiner(", ");
    for (int i = 0; i < givens.size(); i++) {
      int index = givens.get(i);
      shown.add(
          contract.names().get(index)
              + " = "
              + contract.show(index, supplied.valueOf(values.get(i))));
    }
    return new TargetException(
        String.format(
            Locale.ROOT,
            "There is no valid input for %s with any of the %,d value%s of %s that were tried."
                + " With %s:\n%s",
            String.join(", ", contract.names(contract.sites().generated())),
            withoutInput,
            withoutInput == 1 ? "" : "s",
            String.join(", ", contract.names(givens)),
            shown,
            reason.getMessage()));
  }

  Coverage.Parameters describe() {
    List<Integer> all = supplied.parameters();
    return new Coverage.Parameters(
        contract.names(contract.sites().generated()),
        contract.sampledFields().stream().map(SampledField::path).toList(),
        contract.names(all),
        contract.names(givens),
        supplied.isListed() ? OptionalLong.of(supplied.combinations(all)) : OptionalLong.empty(),
        givens.isEmpty() ? 0 : withoutInput);
  }

  private @Nullable Object[] arguments(List<V> values) {
    @Nullable Object[] arguments = new Object[contract.names().size()];
    for (int i = 0; i < values.size(); i++) {
      arguments[givens.get(i)] = supplied.valueOf(values.get(i));
    }
    return arguments;
  }

  // A try may change a given, and its equals may say less than a spec can see.
  private Object[] snapshots(List<V> values) {
    Object[] key = new Object[values.size()];
    for (int i = 0; i < key.length; i++) {
      key[i] = Values.snapshot(supplied.valueOf(values.get(i)), contract.typeOf(givens.get(i)));
    }
    return key;
  }
}
