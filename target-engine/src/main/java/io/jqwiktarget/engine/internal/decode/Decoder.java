package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A skeleton compiled into builders, one for each of its roots. */
public final class Decoder {
  private final Skeleton skeleton;
  private final ObjectBuilder[] roots;

  /** Root r has the variables from {@code starts[r]} up to {@code starts[r + 1]}. */
  private final int[] starts;

  private final long[] previous;
  private final boolean[] current;
  private int variables;
  private int supplied;

  public Decoder(Skeleton skeleton) {
    this.skeleton = skeleton;
    roots = new ObjectBuilder[skeleton.sites().size()];
    starts = new int[roots.length + 1];
    for (int r = 0; r < roots.length; r++) {
      roots[r] = compile(skeleton.sites().get(r), skeleton.values().get(r));
      starts[r + 1] = variables;
    }
    previous = new long[variables];
    current = new boolean[roots.length];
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
    if (!(builder instanceof ObjectBuilder.Integers)) {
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

  private ObjectBuilder compile(Site site, Sym value) {
    if (value instanceof Sym.Scalar scalar) {
      ScalarType type = (ScalarType) site.type();
      Var variable = Skeleton.variableOf(scalar);
      variables += site.isStructural() ? 0 : 1;
      return variable == null
          ? new ObjectBuilder.Constant(type.decode(scalar.term().constant()))
          : new ObjectBuilder.Scalar(type, variable.index());
    } else if (value instanceof Sym.Data data) {
      Sym.Variant variant = data.variants().get(0);
      List<Site> sites = site.fields(variant.constructor().index());
      ObjectBuilder[] fields = new ObjectBuilder[sites.size()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = compile(sites.get(i), variant.fields().get(i));
      }
      return new ConstructorBuilder(site, variant.constructor(), fields);
    } else if (value instanceof SymbolicSequence items) {
      return compileContainer(site, items);
    }
    return value == Sym.NULL
        ? new ObjectBuilder.Constant(null)
        : new ObjectBuilder.Supplied(site, supplied++);
  }

  private ObjectBuilder compileContainer(Site site, SymbolicSequence items) {
    int first = variables;
    ObjectBuilder[] elements = new ObjectBuilder[items.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = compile(site.inner(), items.item(i));
    }
    ContainerType type = (ContainerType) site.type();
    boolean array = type.raw() == int[].class;
    boolean list = type.raw() == List.class && type.element().raw() == Integer.class;
    boolean plain =
        !site.inner().isNullable()
            && type.element() instanceof ScalarType scalar
            && scalar.kind() == ScalarType.Kind.INTEGER;
    return plain && (array || list)
        ? new ObjectBuilder.Integers(array, elements, first)
        : new ObjectBuilder.Container(type, elements);
  }
}
