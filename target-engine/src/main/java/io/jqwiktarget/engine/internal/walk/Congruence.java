package io.jqwiktarget.engine.internal.walk;

import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * What an equation leaves of a variable when the later ones can only add multiples of some number:
 * every {@code step}th value. So a walk along {@code 20011 * x + 12373 * y == 1} never fails.
 */
record Congruence(Level.Share share, long divisor, long step, long inverse) {
  /** Null where every value would do. */
  static @Nullable Congruence of(Level.Share share, long laterMultiple) {
    BigInteger factor = BigInteger.valueOf(share.factor);
    BigInteger divisor = factor.gcd(BigInteger.valueOf(laterMultiple));
    BigInteger step = BigInteger.valueOf(laterMultiple).divide(divisor);
    return step.compareTo(BigInteger.ONE) <= 0 || step.bitLength() >= Integer.SIZE
        ? null
        : new Congruence(
            share,
            divisor.longValue(),
            step.longValue(),
            factor.divide(divisor).modInverse(step).longValue());
  }

  /** The remainder that the variable must leave, given the earlier ones, or -1 if none will do. */
  long remainder() {
    return share.earlier % divisor != 0
        ? -1
        : Math.floorMod(-share.earlier / divisor, step) * inverse % step;
  }
}
