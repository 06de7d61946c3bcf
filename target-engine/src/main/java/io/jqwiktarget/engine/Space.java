package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.run.Cursor;
import io.jqwiktarget.engine.internal.run.Input;
import io.jqwiktarget.engine.internal.run.Options;
import io.jqwiktarget.engine.internal.run.Problem;
import io.jqwiktarget.engine.internal.run.SampledField;
import io.jqwiktarget.engine.internal.run.Shard;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The inputs of a contract within bounds, all of which the engine generates. */
final class Space {
  final Settings settings;
  final List<String> names = new ArrayList<>();
  private final Contract contract;
  private final List<Bounds> bounds;

  // Made on demand: a check needs no generator, and a stream no checker.
  private volatile @Nullable Problem problem;
  private volatile @Nullable Checker checker;

  Space(Settings settings, Contract contract, List<Bounds> bounds) {
    this.settings = settings;
    this.contract = contract;
    this.bounds = bounds;
    for (Binding parameter : contract.parameters()) {
      names.add(parameter.name());
    }
  }

  static Space of(Settings settings, List<Param<?>> parameters) {
    TypeModel model = settings.model();
    List<Declaration> declarations = new ArrayList<>();
    List<Bounds> bounds = new ArrayList<>();
    for (Param<?> parameter : parameters) {
      declarations.add(parameter.declare(model));
      bounds.add(parameter.bounds().within(settings.bounds));
    }
    return new Space(
        settings, Contracts.compile(model, settings.layers, declarations, null), bounds);
  }

  Space atDepth(int depth) {
    return new Space(settings, contract, bounds.stream().map(b -> b.withDepth(depth)).toList());
  }

  int depth() {
    return bounds.stream().mapToInt(Bounds::depth).max().orElse(settings.bounds.depth());
  }

  Problem problem() {
    Problem known = problem;
    if (known == null) {
      known = new Problem(contract, bounds);
      problem = known;
    }
    return known;
  }

  /** The problem, once it is sure that every value can be built. */
  Problem buildable() {
    for (SampledField field : problem().sampledFields()) {
      settings.suppliers.require(field);
    }
    return problem();
  }

  Checker checker() {
    Checker known = checker;
    if (known == null) {
      known = new Checker(contract);
      checker = known;
    }
    return known;
  }

  @Nullable Object[] noGivens() {
    return new Object[names.size()];
  }

  @Nullable Object[] decode(Input input) {
    @Nullable Object[] values = new Object[names.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = input.decode(i);
    }
    return values;
  }

  /** After a run that finished with no input: throws, unless the other shards have them all. */
  void requireInputs(Options options) {
    if (!options.shard().isWhole()) {
      Options whole = settings.options().shard(Shard.WHOLE).timeLimit(null);
      try (Cursor cursor = problem().enumerate(noGivens(), whole)) {
        if (cursor.advance()) {
          return;
        }
      }
    }
    throw problem().explainEmpty(noGivens(), options);
  }
}
