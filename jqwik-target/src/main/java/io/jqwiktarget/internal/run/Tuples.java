package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Filler;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.internal.run.Sampler;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.values.Head;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.jqwik.api.Shrinkable;
import org.jspecify.annotations.Nullable;

/** A property's valid refined tuples, for any values of the ordinary parameters that they name. */
final class Tuples {
  private static final int HEAD_LENGTH = 256;

  private final DeclaredProperty property;
  private final Layout layout;
  private final Problem problem;
  private final Filler filler;
  private final Log log;
  private final Recent<Head> heads = new Recent<>();
  private final Recent<Optional<Sampler>> samplers = new Recent<>();
  private @Nullable Checker checker;
  private long seed;

  Tuples(DeclaredProperty property, Layout layout, Problem problem, Filler filler, Log log) {
    this.property = property;
    this.layout = layout;
    this.problem = problem;
    this.filler = filler;
    this.log = log;
  }

  /** Sets the source of sampled fields. */
  void seed(long value) {
    seed = value;
  }

  String scope() {
    return problem.describeScope();
  }

  boolean hasFunctions() {
    return problem.hasFunctions();
  }

  /** The caller hands the cursor back to {@link #close}. */
  Cursor open(List<Shrinkable<Object>> givens, @Nullable Duration timeLimit) {
    return problem.enumerate(arguments(givens), options().timeLimit(timeLimit));
  }

  void close(Cursor cursor) {
    try (cursor) {
      log.add(cursor.statistics());
    }
  }

  /** The smallest tuples of this shard. */
  synchronized Head head(List<Shrinkable<Object>> givens, @Nullable Duration timeLimit) {
    return heads.get(
        key(givens),
        () -> {
          Cursor cursor = open(givens, timeLimit);
          try {
            return Head.of(cursor, HEAD_LENGTH);
          } finally {
            close(cursor);
          }
        });
  }

  synchronized Optional<Sampler> sampler(List<Shrinkable<Object>> givens) {
    return samplers.get(
        key(givens),
        () ->
            Optional.ofNullable(problem.sampler(arguments(givens), options().shard(Shard.WHOLE))));
  }

  /** Whether any shard has a tuple. */
  boolean exist(List<Shrinkable<Object>> givens) {
    try (Cursor cursor = problem.enumerate(arguments(givens), options().shard(Shard.WHOLE))) {
      return cursor.advance();
    }
  }

  /** Whether a tuple that was made for other givens is valid for these too. */
  synchronized boolean fits(Input input, List<Shrinkable<Object>> givens) {
    if (hasFunctions()) {
      return false;
    }
    @Nullable Object[] arguments = arguments(givens);
    layout.refined().forEach(index -> arguments[index] = input.decode(index));
    checker = checker == null ? new Checker(property.contract()) : checker;
    return checker.checkArguments(arguments) == null;
  }

  /** The error for a run that found no tuple for these givens, nor for as many as it tried. */
  TargetException explainEmpty(List<Shrinkable<Object>> givens, long tried) {
    TargetException reason = problem.explainEmpty(arguments(givens), options().shard(Shard.WHOLE));
    if (givens.isEmpty()) {
      return reason;
    }
    List<String> values = new ArrayList<>();
    List<Object> snapshots = key(givens);
    for (int i = 0; i < givens.size(); i++) {
      String name = property.names(layout.givens().subList(i, i + 1));
      values.add(name + " = " + Values.show(snapshots.get(i), typeOfGiven(i)));
    }
    return new TargetException(
        "There is no valid input for %s with any of the %s of %s that jqwik gave. With %s:\n%s"
            .formatted(
                property.names(layout.refined()),
                Log.count(tried, "value"),
                property.names(layout.givens()),
                String.join(", ", values),
                reason.getMessage()));
  }

  private Options options() {
    return Options.fromSystemProperties().filler(filler).seed(seed).log(log::fromEngine);
  }

  private @Nullable Object[] arguments(List<Shrinkable<Object>> givens) {
    @Nullable Object[] arguments = new Object[property.roles().size()];
    for (int i = 0; i < givens.size(); i++) {
      arguments[layout.givens().get(i)] = givens.get(i).value();
    }
    return arguments;
  }

  // Snapshots, because a try may change a given, and its equals may say less than a spec can see.
  private List<Object> key(List<Shrinkable<Object>> givens) {
    List<Object> key = new ArrayList<>();
    for (int i = 0; i < givens.size(); i++) {
      key.add(Values.snapshot(givens.get(i).value(), typeOfGiven(i)));
    }
    return key;
  }

  private JavaType typeOfGiven(int position) {
    return property.contract().parameters().get(layout.givens().get(position)).type();
  }
}
