package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Fragment;
import io.jqwiktarget.engine.internal.shape.ShapeClass;
import io.jqwiktarget.engine.internal.shape.ShapeClass.Production;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Builds the tuples of one size straight from a table of values, by their rank. For one thread.
 *
 * <p>Immutable parts are kept for later tuples. Each is kept for its <em>offset</em>, the size of
 * all that comes before it in the tuple, so no object stands twice in one tuple.
 */
public final class TableDecoder {
  /** A class up to this count keeps every member, and a larger one only its last. */
  private static final int MAX_KEPT_OF_CLASS = 2048;

  private static final int MAX_KEPT = 1 << 18;

  /** What is known of one class at one offset. */
  private static final class Place {
    final @Nullable Object[] kept;
    Production production;
    ObjectBuilder builder;
    long lastRank = -1;
    @Nullable Object last;

    Place(int room, Production production, ObjectBuilder builder) {
      kept = new Object[room];
      this.production = production;
      this.builder = builder;
    }
  }

  private final ShapeClass tuples;
  private final int size;
  private Production production;
  private ObjectBuilder[] roots;

  /** By the id of a fragment, and by the id of a class and an offset. */
  private @Nullable ObjectBuilder[] builders = {};

  private @Nullable Place[] @Nullable [] places = new Place[0][];
  private int room = MAX_KEPT;

  /** The parts that wait for what holds them. */
  private @Nullable Object[] stack = new Object[64];

  /** Counts the mutable objects built, as nothing that holds one may be kept. */
  private int mutables;

  /** There must be a tuple. */
  public TableDecoder(ShapeClass tuples) {
    this.tuples = tuples;
    size = tuples.size();
    production = tuples.productionOf(0);
    roots = compileRoots(production.fragment());
  }

  public @Nullable Object decode(long rank, int root, Decoding decoding) {
    if (!has(production, rank)) {
      Fragment before = production.fragment();
      production = tuples.productionOf(rank);
      roots = production.fragment() == before ? roots : compileRoots(production.fragment());
    }
    decoding.reuses = false;
    buildParts(production, rank, size, 0, roots.length > 1 ? root : -1, decoding);
    return roots[root].build(decoding);
  }

  /** Leaves them on the stack from a base, for a builder to read. Takes those of a root, or all. */
  private void buildParts(
      Production whole, long rank, int end, int base, int root, Decoding decoding) {
    ShapeClass[] parts = whole.parts();
    int top = base + parts.length;
    if (top > stack.length) {
      stack = Arrays.copyOf(stack, 2 * top);
    }
    long digits = rank - whole.first();
    for (int i = parts.length - 1, offset = end; i >= 0; i--) {
      long count = parts[i].count();
      long rest = digits < count ? 0 : count == 1 ? digits : digits / count;
      offset -= parts[i].size();
      if (root < 0 || whole.rootOf(i) == root) {
        Object part = build(parts[i], digits - rest * count, offset, top, decoding);
        stack[base + i] = part;
      }
      digits = rest;
    }
    decoding.values = whole.fields();
    decoding.parts = stack;
    decoding.firstPart = base;
  }

  private @Nullable Object build(
      ShapeClass of, long rank, int offset, int base, Decoding decoding) {
    Place place = place(of, offset);
    if (rank < place.kept.length && place.kept[(int) rank] != null) {
      return place.kept[(int) rank];
    } else if (rank == place.lastRank) {
      return place.last;
    }
    if (!has(place.production, rank)) {
      place.production = of.productionOf(rank);
      place.builder = builder(place.production.fragment());
    }
    ObjectBuilder builder = place.builder;
    int before = mutables;
    buildParts(place.production, rank, offset + of.size(), base, -1, decoding);
    Object built = builder.build(decoding);
    if (!builder.immutable) {
      mutables++;
    } else if (mutables == before && (of.size() > 0 || built == null)) {
      // Parts of no size are not kept, as several of them have the same offset.
      if (rank < place.kept.length && built != null) {
        place.kept[(int) rank] = built;
      } else {
        place.lastRank = rank;
        place.last = built;
      }
    }
    return built;
  }

  private static boolean has(Production production, long rank) {
    return production.first() <= rank && rank - production.first() < production.count();
  }

  private Place place(ShapeClass of, int offset) {
    @Nullable Place[] byOffset = of.id() < places.length ? places[of.id()] : null;
    Place place = byOffset == null ? null : byOffset[offset];
    return place != null ? place : newPlace(of, offset);
  }

  private Place newPlace(ShapeClass of, int offset) {
    if (of.id() >= places.length) {
      places = Arrays.copyOf(places, 2 * of.id() + 1);
    }
    @Nullable Place[] known = places[of.id()];
    @Nullable Place[] byOffset = known == null ? new Place[size + 1] : known;
    places[of.id()] = byOffset;
    int kept =
        of.size() > 0 && of.count() <= Math.min(room, MAX_KEPT_OF_CLASS) ? (int) of.count() : 0;
    room -= kept;
    Production first = of.productionOf(0);
    Place place = new Place(kept, first, builder(first.fragment()));
    byOffset[offset] = place;
    return place;
  }

  private ObjectBuilder builder(Fragment fragment) {
    if (fragment.id() >= builders.length) {
      builders = Arrays.copyOf(builders, 2 * fragment.id() + 1);
    }
    ObjectBuilder builder = builders[fragment.id()];
    if (builder == null) {
      Site site = fragment.sites().get(0);
      Sym value = fragment.values().get(0);
      builder =
          fragment.tail()
              ? new BuilderCompiler().compileTail(site, (SymbolicSequence) value)
              : new BuilderCompiler().compile(site, value);
      builders[fragment.id()] = builder;
    }
    return builder;
  }

  private static ObjectBuilder[] compileRoots(Fragment fragment) {
    BuilderCompiler compiler = new BuilderCompiler();
    ObjectBuilder[] compiled = new ObjectBuilder[fragment.sites().size()];
    for (int r = 0; r < compiled.length; r++) {
      compiled[r] = compiler.compile(fragment.sites().get(r), fragment.values().get(r));
    }
    return compiled;
  }
}
