package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.decode.Decoder;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.sample.Sample;
import io.jqwiktarget.engine.internal.scope.Site;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An input that stays as it is, but for the answers of its functions. */
final class Tuple implements Input {
  final Setting setting;
  final long seed;

  private final Decoder decoder;
  private final long[] values;
  private final Calls calls;

  Tuple(Setting setting, Decoder decoder, long[] values, long seed, Calls calls) {
    this.setting = setting;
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
    return decoder.decode(setting.roots[parameter], values, supplying(List.of()));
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
    return new Tuple(setting, decoder, values, seed, calls.copy());
  }

  /** Supplies the functions and sampled fields in this tuple, or in the answer to a call. */
  Decoding supplying(List<Object> call) {
    return new Decoding() {
      @Override
      protected @Nullable Object supply(Site site, int ordinal) {
        return Tuple.this.supply(site, ordinal, call);
      }
    };
  }

  @Nullable Object supply(Site site, int ordinal, List<Object> call) {
    if (site.type() instanceof FunctionType type) {
      return type.implement(new GeneratedFunction(this, calls, site, List.of(call, ordinal)));
    }
    return setting.fill(site, mix(mix(seed, ordinal), calls.salt(call)));
  }

  /** A seed that bears no likeness to those of its neighbours. */
  static long mix(long seed, long step) {
    long mixed = (seed + (step + 1) * 0x9E3779B97F4A7C15L) * 0xD6E8FEB86659FD93L;
    return mixed ^ (mixed >>> 32);
  }
}
