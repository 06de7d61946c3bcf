package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.loop.Sources;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.solver.ShortcutPolicy;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.Cursor;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.RunOptions;
import io.jqwiktarget.engine.spi.Sampler;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Some refined parameters in one scope, for a test to run. */
final class Trial {
  final RunOptions options = new RunOptions();
  final RunMonitor monitor = new RunMonitor(options);
  ShortcutPolicy shortcuts = ShortcutPolicy.EVEN_SHARES;

  private final Bounds bounds;
  private final List<Declaration> parameters = new ArrayList<>();
  private String specs = "";
  private @Nullable Contract contract;

  private Trial(Bounds bounds) {
    this.bounds = bounds;
  }

  static Trial in(Bounds bounds) {
    return new Trial(bounds);
  }

  static Bounds depth(int depth) {
    return Bounds.DEFAULT.withDepth(depth);
  }

  Trial specs(String text) {
    specs = text;
    contract = null;
    return this;
  }

  Trial with(String name, TypeUse type, String refinement) {
    SpecText text = new SpecText("the type of " + name, refinement);
    parameters.add(new Declaration(name, type.withRefinements(List.of(text)), true));
    contract = null;
    return this;
  }

  Contract contract() {
    contract = contract == null ? compile() : contract;
    return contract;
  }

  private Contract compile() {
    return Contracts.compile(
        new TypeModel(AnnotationReader.NONE, List.of()),
        List.of(
            List.of(new SpecText("specs", specs)),
            List.of(new SpecText("fixtures", Fixtures.SPECS))),
        parameters,
        null);
  }

  Checker checker() {
    return new Checker(contract());
  }

  SiteGraph sites() {
    return new SiteGraph(contract(), Collections.nCopies(parameters.size(), bounds));
  }

  InputSource source() {
    return Sources.of(new RunContext(sites(), noGivens(), options.seed(), monitor, shortcuts));
  }

  Object[] noGivens() {
    return new Object[parameters.size()];
  }

  Cursor cursor() {
    return source().list(options.shard(), null);
  }

  List<Object> decode(Input input) {
    Object[] tuple = noGivens();
    Arrays.setAll(tuple, input::decode);
    return Arrays.asList(tuple);
  }

  void forEach(Consumer<Input> action) {
    try (Cursor cursor = cursor()) {
      while (cursor.advance()) {
        action.accept(cursor.current());
      }
    }
  }

  List<List<Object>> tuples() {
    List<List<Object>> tuples = new ArrayList<>();
    forEach(input -> tuples.add(decode(input)));
    return tuples;
  }

  /** The values of the first parameter. */
  @SuppressWarnings("unchecked")
  <T> List<T> values() {
    List<T> values = new ArrayList<>();
    forEach(input -> values.add((T) input.decode(0)));
    return values;
  }

  long count() {
    return source().count(null).inputs().longValueExact();
  }

  Sampler sampler() {
    return source().sampler();
  }

  String whyEmpty() {
    return source().explainEmpty().getMessage();
  }
}
