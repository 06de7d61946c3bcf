package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.shape.Skeleton;
import org.jspecify.annotations.Nullable;

/** A skeleton compiled into builders, one for each of its roots. */
public final class Decoder {
  private final Skeleton skeleton;
  private final ObjectBuilder[] roots;

  /** Root r has the variables from {@code starts[r]} up to {@code starts[r + 1]}. */
  private final int[] starts;

  private final boolean reuses;
  private final long[] previous;
  private final boolean[] current;

  public Decoder(Skeleton skeleton) {
    this.skeleton = skeleton;
    roots = new ObjectBuilder[skeleton.sites().size()];
    starts = new int[roots.length + 1];
    BuilderCompiler compiler = new BuilderCompiler();
    for (int r = 0; r < roots.length; r++) {
      roots[r] = compiler.compileRoot(skeleton.sites().get(r), skeleton.values().get(r));
      starts[r + 1] = compiler.variables();
    }
    reuses = compiler.reuses();
    previous = new long[compiler.variables()];
    current = new boolean[roots.length];
  }

  /** The last one, if that was for the same skeleton. */
  public static Decoder of(Skeleton skeleton, @Nullable Decoder last) {
    return last != null && last.skeleton == skeleton ? last : new Decoder(skeleton);
  }

  public Skeleton skeleton() {
    return skeleton;
  }

  /** Builds every part afresh. Any thread may call this, with a decoding of its own. */
  public @Nullable Object decode(int root, long[] values, Decoding decoding) {
    decoding.values = values;
    decoding.reuses = false;
    return roots[root].build(decoding);
  }

  /** Shares immutable parts with the value that this method last gave. For one thread only. */
  public @Nullable Object decodeNext(int root, long[] values, Decoding decoding) {
    ObjectBuilder builder = roots[root];
    if (reuses) {
      long changed = current[root] ? 0 : -1;
      for (int v = starts[root]; v < starts[root + 1]; v++) {
        changed |= previous[v] == values[v] ? 0 : Decoding.bit(v);
        previous[v] = values[v];
      }
      decoding.changed = changed;
    }
    decoding.values = values;
    decoding.reuses = true;
    // A constructor that throws leaves some parts stale.
    current[root] = false;
    Object value = builder.build(decoding);
    current[root] = true;
    return value;
  }
}
