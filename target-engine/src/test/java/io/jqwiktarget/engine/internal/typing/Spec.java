package io.jqwiktarget.engine.internal.typing;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.adapter.Targetables;
import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.source.SpecFiles;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import java.util.Objects;

/** A refinement of one parameter {@code x}, compiled and then tried on values. */
final class Spec {
  static final SpecText REFERENCE = SpecFiles.read("reference.spec", Spec.class);

  private final Contract contract;

  private Spec(Contract contract) {
    this.contract = contract;
  }

  static TypeModel model() {
    return new TypeModel(
        AnnotationReader.NONE, List.of(Targetables.localDate(), Targetables.bigDecimal(2)));
  }

  static Spec of(String type, String refinement) {
    return of(type, refinement, "");
  }

  /** The type is one of {@link Samples#TYPES}. The definitions shadow those of the reference. */
  static Spec of(String type, String refinement, String definitions) {
    return of(
        model(),
        type,
        refinement,
        List.of(List.of(new SpecText("specs", definitions)), List.of(REFERENCE)));
  }

  static Spec of(String type, SpecText refinement, String definitions) {
    return of(model(), type, refinement, List.of(List.of(new SpecText("specs", definitions))));
  }

  static Spec of(TypeModel model, String type, String refinement, List<List<SpecText>> layers) {
    return of(model, type, new SpecText("@Refined on x", refinement), layers);
  }

  private static Spec of(
      TypeModel model, String type, SpecText refinement, List<List<SpecText>> layers) {
    TypeUse use = Samples.TYPES.get(type).withRefinements(List.of(refinement));
    return new Spec(
        Contracts.compile(model, layers, List.of(new Declaration("x", use, true)), null));
  }

  /** The message of the error that compiling must give. */
  static String error(String type, String refinement, String definitions) {
    try {
      of(type, refinement, definitions);
    } catch (TargetException e) {
      return e.getMessage();
    }
    throw new AssertionError("No error for " + refinement + " with " + definitions);
  }

  /** The characters that the first carets of a message stand under. */
  static String marked(String message) {
    String[] lines = message.split("\n", -1);
    String line = lines[1] + " ";
    return line.substring(lines[2].indexOf('^'), lines[2].length());
  }

  Contract contract() {
    return contract;
  }

  /** Null where the value is in the type. */
  String verdict(Object value) {
    return Objects.toString(new Checker(contract).checkArguments(new Object[] {value}), null);
  }

  Spec accepts(Object... values) {
    for (Object value : values) {
      assertThat(verdict(value)).isNull();
    }
    return this;
  }

  Spec rejects(Object... values) {
    for (Object value : values) {
      assertThat(verdict(value)).as("the verdict on %s", value).isNotNull();
    }
    return this;
  }
}
