package io.jqwiktarget.engine;

import io.jqwiktarget.engine.internal.loop.ScopedContract;
import io.jqwiktarget.engine.report.Violation;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Input;
import io.jqwiktarget.engine.spi.InputSource;
import io.jqwiktarget.engine.spi.Sampler;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/**
 * A Java type with a refinement and a scope. It is immutable and thread-safe.
 *
 * <pre>{@code
 * RefinedType<int[]> sorted = Target.create().type("Sorted", int[].class);
 * try (Stream<int[]> values = sorted.stream()) {
 *   values.forEach(xs -> System.out.println(Arrays.toString(xs)));
 * }
 * }</pre>
 *
 * @param <T> the Java type
 */
public final class RefinedType<T> {
  /**
   * What should be true of every value.
   *
   * @param <T> the Java type
   */
  @FunctionalInterface
  public interface Property<T> {
    /**
     * Tries one value.
     *
     * @param value a fresh value, which may be changed
     * @return whether the property holds
     * @throws Exception which makes the value a counterexample, as a failed assertion does
     */
    boolean holds(T value) throws Exception;
  }

  private final Settings settings;
  private final ScopedContract contract;
  private final boolean tuple;

  RefinedType(Settings settings, ScopedContract contract, boolean tuple) {
    this.settings = settings;
    this.contract = contract;
    this.tuple = tuple;
  }

  /**
   * Streams every value in scope once, smallest first. Close the stream if you may leave it before
   * its end, as it holds a solver.
   *
   * <p>A {@code parallel()} stream is no faster. To use several cores, call {@link #test} with
   * {@link Target#threads}.
   *
   * <p>The stream ends only when the scope does. It throws a {@link TargetException} where the
   * scope has no value or the time limit passes, and an {@link IllegalStateException} once closed.
   *
   * @return the values, each freshly built
   */
  public Stream<T> stream() {
    if (contract.hasFunctions()) {
      throw new TargetException(
          "Functions cannot be streamed, because their answers depend on the calls that are made."
              + " Use test(..), which tries every combination of answers, or sample(..).");
    }
    contract.sampledFields().forEach(settings.suppliers::require);
    ValueSpliterator<T> values = new ValueSpliterator<>(settings, contract, this::decode);
    return StreamSupport.stream(values, false).onClose(values);
  }

  /** {@return the number of values in the whole scope, without building them; a function is one} */
  public BigInteger count() {
    return contract.inputs(settings.options()).count(null).inputs();
  }

  /**
   * Draws values of many sizes and shapes from the scope. They may repeat.
   *
   * @param count how many
   * @param seed the same seed gives the same values
   * @return the values
   * @throws TargetException if the scope has none
   */
  public List<T> sample(int count, long seed) {
    if (count < 0) {
      throw new TargetException("A sample cannot have " + count + " values. Ask for 0 or more.");
    }
    InputSource source = contract.inputs(settings.options());
    Sampler sampler = source.sampler();
    if (sampler == null) {
      throw source.explainEmpty();
    }
    Supplier<Input> draws = sampler.draws(new Random(seed));
    List<T> values = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      values.add(decode(draws.get()));
    }
    return values;
  }

  /**
   * Checks a value of any size, in plain Java. The scope plays no part.
   *
   * @param value the value
   * @return whether it is in the type, and if not, why
   */
  public Verdict check(@Nullable T value) {
    Optional<Violation> wrong = violation(value);
    return new Verdict(wrong.isEmpty(), wrong.map(Violation::explanation).orElse(""));
  }

  /**
   * Checks a value as {@link #check} does, and gives what is wrong as data.
   *
   * @param value the value
   * @return the wrong part and the clause that fails, or nothing if the value is in the type
   */
  public Optional<Violation> violation(@Nullable T value) {
    @Nullable Object[] values =
        tuple && value instanceof Inputs inputs ? inputs.asList().toArray() : new Object[] {value};
    if (values.length != contract.names().size()) {
      throw new TargetException(
          "The tuple needs a value for each of %s, but has %s.".formatted(contract.names(), value));
    }
    return Optional.ofNullable(contract.checker().checkArguments(values));
  }

  /**
   * Tries a property on every value in scope, smallest first.
   *
   * @param property what should hold
   * @return the report, which has the counterexamples
   * @throws TargetException if the scope has no value
   */
  public TestReport test(Property<? super T> property) {
    return TestRun.run("property", settings, contract, new PropertySubject(property));
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // It was built as a T, which may allow null.
  private T decode(Input input) {
    return (T) (tuple ? new Inputs(contract.names(), contract.decode(input)) : input.decode(0));
  }

  private final class PropertySubject implements TestRun.Subject {
    private final Property<? super T> property;

    PropertySubject(Property<? super T> property) {
      this.property = property;
    }

    @Override
    @SuppressWarnings({"unchecked", "NullAway"}) // As in decode.
    public Object call(@Nullable Object[] arguments) throws Exception {
      return property.holds((T) (tuple ? new Inputs(contract.names(), arguments) : arguments[0]));
    }

    @Override
    public boolean isProperty() {
      return true;
    }
  }
}
