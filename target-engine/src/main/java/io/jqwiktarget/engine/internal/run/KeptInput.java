package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.sample.Sample;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spi.Input;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** An input that stays as it is, but for the answers of its functions. */
final class KeptInput implements Input {
  final RunContext context;
  final long seed;

  private final Decoder decoder;
  private final long[] values;
  private final CallHistory calls;
  private final Map<Variable, Map<Variable, Object>> named = new ConcurrentHashMap<>(0);

  KeptInput(RunContext context, Decoder decoder, long[] values, long seed, CallHistory calls) {
    this.context = context;
    this.decoder = decoder;
    this.values = values;
    this.seed = seed;
    this.calls = calls;
  }

  Sample sample() {
    return new Sample(decoder.skeleton(), values);
  }

  @Override
  public @Nullable Object decode(int parameter) {
    return decoder.decode(context.roots[parameter], values, supplying(List.of(), () -> seed));
  }

  @Override
  public int size() {
    return decoder.skeleton().size();
  }

  @Override
  public long magnitude() {
    return sample().magnitude();
  }

  @Override
  public boolean nextAnswers() {
    return calls.next();
  }

  @Override
  public @Nullable AssertionError brokenPrecondition() {
    return calls.brokenPrecondition();
  }

  @Override
  public Input keep() {
    return new KeptInput(context, decoder, values, seed, calls.copy());
  }

  @Override
  public Input resample(long other) {
    return new KeptInput(context, decoder, values, other, new CallHistory(calls.isRandom()));
  }

  /** Snapshots of the other parameters that a function's type names. */
  Map<Variable, Object> namedBy(FunctionParameter function) {
    return named.computeIfAbsent(
        function.binding().variable(),
        own -> {
          Map<Variable, Object> values = new LinkedHashMap<>(context.givens);
          for (int position : context.scope.generated()) {
            Binding other = context.scope.contract().parameters().get(position);
            if (other.variable() != own && function.typeReads().contains(other.variable())) {
              values.put(other.variable(), Values.snapshot(decode(position), other.type()));
            }
          }
          return values;
        });
  }

  /** Supplies the functions and sampled fields in this tuple, or in the answer to a call. */
  Decoding supplying(List<Object> call, LongSupplier seeds) {
    return new Decoding() {
      @Override
      protected @Nullable Object supply(Site site, int ordinal) {
        return KeptInput.this.supply(site, ordinal, call, seeds);
      }
    };
  }

  @Nullable Object supply(Site site, int ordinal, List<Object> call, LongSupplier seeds) {
    if (site.type() instanceof FunctionType type) {
      return type.implement(new GeneratedFunction(this, calls, site, List.of(call, ordinal)));
    }
    return context.fill(site, mix(seeds.getAsLong(), ordinal));
  }

  /** A seed that bears no likeness to those of its neighbours. */
  static long mix(long seed, long step) {
    long mixed = (seed + (step + 1) * 0x9E3779B97F4A7C15L) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
