package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.AnnotationReader;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;

/** Some refined parameters in one scope, for a test to run. */
final class Trial {
  final Options options = new Options();

  private final Bounds bounds;
  private final List<Declaration> parameters = new ArrayList<>();
  private String specs = "";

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
    return this;
  }

  Trial with(String name, TypeUse type, String refinement) {
    SpecText text = new SpecText("the type of " + name, refinement);
    parameters.add(new Declaration(name, type.withRefinements(List.of(text)), true));
    return this;
  }

  Contract contract() {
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

  Problem problem() {
    return new Problem(contract(), Collections.nCopies(parameters.size(), bounds));
  }

  Object[] noGivens() {
    return new Object[parameters.size()];
  }

  Cursor cursor() {
    return problem().enumerate(noGivens(), options);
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
    return problem().count(noGivens(), options).longValueExact();
  }

  Sampler sampler() {
    return problem().sampler(noGivens(), options);
  }

  String whyEmpty() {
    return problem().explainEmpty(noGivens(), options).getMessage();
  }
}
