package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Every {@code count}th tuple of a scope, from tuple {@code index}, which counts from one. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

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
