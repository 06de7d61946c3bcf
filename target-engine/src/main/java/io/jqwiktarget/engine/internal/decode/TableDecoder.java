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

  /** How many members it keeps, or a quarter as many places, before it forgets them all. */
  private static final int USUAL_ROOM = 1 << 18;

  private static final Object[] NOTHING = {};

  private final ShapeClass tuples;
  private final int room;

  /** By the id of a class, and then by offset. */
  private @Nullable Place[] @Nullable [] places = new Place[0][];

  private int placesMade;

  /** By the id of a fragment. */
  private ObjectBuilder[] @Nullable [] builders = new ObjectBuilder[0][];

  private Place top;
  private int kept;

  /** Counts the mutable objects built, as nothing that holds one may be kept. */
  private int mutables;

  /** There must be a tuple. */
  public TableDecoder(ShapeClass tuples) {
    this(tuples, USUAL_ROOM);
  }

  TableDecoder(ShapeClass tuples, int room) {
    this.room = room;
    this.tuples = tuples;
    top = new Place(tuples, 0);
  }

  public @Nullable Object decode(long rank, int root, Decoding decoding) {
    if (kept > room || placesMade > room / 4) {
      places = new Place[0][];
      placesMade = 0;
      kept = 0;
      top = new Place(tuples, 0);
    }
    decoding.reuses = false;
    top.buildParts(rank, root, decoding);
    return top.values[root].build(decoding);
  }

  private ObjectBuilder[] buildersOf(Fragment fragment, boolean isTuple) {
    if (fragment.id() >= builders.length) {
      builders = Arrays.copyOf(builders, 2 * fragment.id() + 1);
    }
    ObjectBuilder[] known = builders[fragment.id()];
    ObjectBuilder[] compiled = known != null ? known : compile(fragment, isTuple);
    builders[fragment.id()] = compiled;
    return compiled;
  }

  private static ObjectBuilder[] compile(Fragment fragment, boolean isTuple) {
    BuilderCompiler compiler = new BuilderCompiler();
    ObjectBuilder[] values = new ObjectBuilder[fragment.sites().size()];
    for (int i = 0; i < values.length; i++) {
      Site site = fragment.sites().get(i);
      Sym value = fragment.values().get(i);
      values[i] =
          fragment.tail()
              ? compiler.compileTail(site, (SymbolicSequence) value)
              : isTuple ? compiler.compileRoot(site, value) : compiler.compile(site, value);
    }
    return values;
  }

  /** The members of one class at one offset, and the production that it last read. */
  private final class Place {
    private static final int EVERY_ROOT = -1;

    private final ShapeClass members;
    private final int offset;
    private @Nullable Object[] byRank = NOTHING;
    private long lastRank = -1;
    private @Nullable Object last;

    private Production production;
    private long first;
    private long end;
    private ObjectBuilder[] values = {};
    private Place[] parts = {};
    private @Nullable Object[] objects = NOTHING;

    Place(ShapeClass members, int offset) {
      this.members = members;
      this.offset = offset;
      production = members.productionOf(0);
    }

    @Nullable Object build(long rank, Decoding decoding) {
      if (rank == lastRank) {
        return last;
      }
      Object known = rank < byRank.length ? byRank[(int) rank] : null;
      return known != null ? known : buildAnew(rank, decoding);
    }

    private @Nullable Object buildAnew(long rank, Decoding decoding) {
      int before = mutables;
      buildParts(rank, EVERY_ROOT, decoding);
      Object built = values[0].build(decoding);
      if (!values[0].immutable) {
        mutables++;
      } else if (mutables == before) {
        keep(rank, built);
      }
      return built;
    }

    private void keep(long rank, @Nullable Object built) {
      // A class that is gone through only once gains nothing by keeping its members.
      if (rank < lastRank && byRank == NOTHING && members.count() <= MAX_KEPT_OF_CLASS) {
        byRank = new Object[(int) members.count()];
        kept += byRank.length;
      }
      if (rank < byRank.length) {
        byRank[(int) rank] = built;
      }
      lastRank = rank;
      last = built;
    }

    /** Builds the parts that are in a root, and hands them to the decoding. */
    void buildParts(long rank, int root, Decoding decoding) {
      if (rank < first || rank >= end) {
        read(members.productionOf(rank));
      }
      long digits = rank - first;
      for (int i = production.parts().length - 1; i >= 0; i--) {
        long count = parts[i].members.count();
        long rest = digits < count ? 0 : count == 1 ? digits : digits / count;
        if (root == EVERY_ROOT || values.length == 1 || production.rootOf(i) == root) {
          objects[i] = parts[i].build(digits - rest * count, decoding);
        }
        digits = rest;
      }
      decoding.values = production.fields();
      decoding.parts = objects;
    }

    private void read(Production next) {
      values = buildersOf(next.fragment(), members == tuples);
      production = next;
      first = next.first();
      end = first + next.count();
      ShapeClass[] classes = next.parts();
      if (classes.length > parts.length) {
        parts = Arrays.copyOf(parts, classes.length);
        objects = new Object[classes.length];
      }
      int at = offset + next.ownSize();
      for (int i = 0; i < classes.length; i++) {
        if (parts[i] == null || parts[i].members != classes[i] || parts[i].offset != at) {
          parts[i] = place(classes[i], at);
        }
        at += classes[i].size();
      }
    }
  }

  /** Parts of no size may stand at the same offset, so each belongs to the place that holds it. */
  private Place place(ShapeClass members, int offset) {
    if (members.size() == 0) {
      return new Place(members, offset);
    } else if (members.id() >= places.length) {
      places = Arrays.copyOf(places, 2 * members.id() + 1);
    }
    @Nullable Place[] known = places[members.id()];
    @Nullable Place[] byOffset =
        known != null ? known : new Place[tuples.size() - members.size() + 1];
    places[members.id()] = byOffset;
    Place place = byOffset[offset];
    if (place == null) {
      place = new Place(members, offset);
      byOffset[offset] = place;
      placesMade++;
    }
    return place;
  }
}
