package io.jqwiktarget.engine.spec;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One of several disjoint shares of a scope, which together are the whole.
 *
 * @param index the share, from 1
 * @param count the number of shares
 */
public record Shard(int index, int count) {
  /** The only share of one. */
  public static final Shard WHOLE = new Shard(1, 1);

  /** Throws unless the index is from 1 to the count. */
  public Shard {
    if (index < 1 || index > count) {
      throw malformed(index + "/" + count);
    }
  }

  /** Reads text such as {@code 2/8}. */
  public static Shard parse(String text) {
    Matcher parts = Pattern.compile("\\s*(\\d{1,9})\\s*/\\s*(\\d{1,9})\\s*").matcher(text);
    if (!parts.matches()) {
      throw malformed(text);
    }
    return new Shard(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
  }

  /**
   * One of some equal pieces of this share, which together are this share.
   *
   * @param piece from 0
   */
  public Shard piece(int piece, int pieces) {
    return new Shard(index + count * piece, Math.multiplyExact(count, pieces));
  }

  /** Whether there is no other share. */
  public boolean isWhole() {
    return count == 1;
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }

  private static TargetException malformed(String text) {
    return new TargetException(
        "'%s' is not a shard. Write i/n with i from 1 to n, as in -Djqwik.target.shard=2/8."
            .formatted(text));
  }
}
