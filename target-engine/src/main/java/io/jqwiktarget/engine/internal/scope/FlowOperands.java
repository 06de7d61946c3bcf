package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.scope.Flow.Source;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import java.math.BigInteger;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** What the operands of one operation may be, and what the operation tells of their sites. */
public final class FlowOperands {
  private static final int MAX_FOLDED = 64;

  private final Expr expr;
  private final List<Flow> flows;
  private final Set<BigInteger> compared;

  FlowOperands(Expr expr, List<Flow> flows, Set<BigInteger> compared) {
    this.expr = expr;
    this.flows = flows;
    this.compared = compared;
    flows.forEach(FlowOperators::markRead);
  }

  public int count() {
    return flows.size();
  }

  public Flow get(int operand) {
    return flows.get(operand);
  }

  /** A result that depends on the operands, but is none of them, such as a truth value. */
  public Flow decided() {
    return isMeasured() ? Flow.of(Source.MEASURE) : Flow.NONE;
  }

  /** A number that sums up a collection. A field that is equated with it is computed. */
  public Flow summary() {
    return Flow.of(Source.DERIVED);
  }

  /**
   * Arithmetic on the first and the last operand. The function gives null where it is undefined.
   */
  public Flow arithmetic(BiFunction<BigInteger, BigInteger, @Nullable BigInteger> function) {
    Set<BigInteger> folded = new LinkedHashSet<>();
    for (BigInteger x : flows.get(0).constants()) {
      for (BigInteger y : flows.size() == 1 ? Set.of(x) : flows.get(1).constants()) {
        BigInteger result = folded.size() < MAX_FOLDED ? function.apply(x, y) : null;
        if (result != null) {
          folded.add(result);
        }
      }
    }
    return Flow.of(folded).or(isMeasured() ? summary() : Flow.NONE);
  }

  Flow anything() {
    boolean summarises = isMeasured();
    for (Expr operand : expr.parts()) {
      summarises |= Sorts.isCollection(operand.sort());
    }
    return Flow.NULL.or(Flow.NULL.collected()).or(summarises ? summary() : Flow.NONE);
  }

  /** Says that the operation goes by position into a sequence. */
  public void index(int operand) {
    flows.get(operand).sites().forEach(site -> site.indexed = true);
  }

  /**
   * Says that two values are compared, so that each one's sites take the other's constants. To
   * compare collections is to compare their members, down to the characters of a string.
   */
  public void compare(Flow a, Flow b) {
    compared.addAll(a.constants());
    compared.addAll(b.constants());
    a.sites().forEach(site -> b.constants().forEach(constant -> addNear(site, constant)));
    b.sites().forEach(site -> a.constants().forEach(constant -> addNear(site, constant)));
    if (a.members() != null || b.members() != null) {
      compare(a.element(), b.element());
    }
  }

  /**
   * Says that a string is held against a pattern, whose characters count as stated ranges.
   *
   * @param lengths those of its matches
   */
  public void statePattern(int operand, Domain characters, Domain lengths) {
    for (Site text : flows.get(operand).sites()) {
      Site letter = text.inner();
      letter.read = true;
      if (letter.bounds.wholeRanges()) {
        letter.nearConstants = letter.nearConstants.union(characters);
      }
      for (int range = 0; range < Math.min(characters.ranges(), MAX_FOLDED); range++) {
        addNear(letter, BigInteger.valueOf(characters.from(range)));
        addNear(letter, BigInteger.valueOf(characters.to(range)));
      }
      if (!text.bounds.hasDepth() && !lengths.isEmpty()) {
        boolean isWhole = text.bounds.wholeRanges() && lengths.max() < Long.MAX_VALUE;
        long longest = Math.min(lengths.max(), lengths.min() + text.bounds.depth());
        text.maxLength = (int) Math.max(text.maxLength, isWhole ? lengths.max() : longest);
      }
    }
  }

  private boolean isMeasured() {
    return flows.stream().anyMatch(Flow::isMeasured);
  }

  private void addNear(Site site, BigInteger constant) {
    site.constants.add(constant);
    for (int step = -1; step <= 1; step++) {
      BigInteger near = constant.add(BigInteger.valueOf(step));
      boolean cut = (near.signum() < 0 ? site.bounds.min() : site.bounds.max()).isPresent();
      if (near.bitLength() < Long.SIZE) {
        site.nearConstants =
            site.nearConstants.union(Domain.range(near.longValue(), near.longValue()));
      } else if (site.type.raw() == BigInteger.class && !cut) {
        throw expr.span()
            .error(
                ("%s would take values near %s, but generated integers stay within the range of"
                        + " long. Set min and max in its scope.")
                    .formatted(site.path, constant));
      }
    }
  }
}
