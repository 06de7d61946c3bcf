package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * One generated value as a tree that is easy to edit.
 *
 * @param alternative a constructor, or {@link Site#NULL}, or else 0
 * @param parts the fields or the elements
 */
public record ValueTree(Site site, int alternative, long number, List<ValueTree> parts) {
  /** The roots of a skeleton, with a value for each variable. */
  public static List<ValueTree> of(Skeleton skeleton, long[] values) {
    return of(skeleton.sites(), skeleton.values(), values, List.of());
  }

  /** The same for values with holes, with a tree for each hole. */
  static List<ValueTree> of(
      List<Site> sites, List<Sym> roots, long[] values, List<ValueTree> holes) {
    List<ValueTree> trees = new ArrayList<>();
    for (int i = 0; i < sites.size(); i++) {
      trees.add(of(sites.get(i), roots.get(i), values, holes));
    }
    return trees;
  }

  private static ValueTree of(Site site, Sym value, long[] values, List<ValueTree> holes) {
    List<ValueTree> parts = new ArrayList<>();
    if (value instanceof Sym.Hidden hidden) {
      return holes.get(hidden.hole().index());
    } else if (value instanceof Sym.Scalar scalar) {
      Var variable = Skeleton.variableOf(scalar);
      return new ValueTree(
          site,
          0,
          variable == null ? Query.numberOf(site, scalar) : values[variable.index()],
          parts);
    } else if (value instanceof Sym.Data data) {
      Sym.Variant variant = data.variants().get(0);
      int constructor = variant.constructor().index();
      for (Site field : site.fields(constructor)) {
        parts.add(of(field, variant.fields().get(parts.size()), values, holes));
      }
      return new ValueTree(site, constructor, 0, parts);
    }
    for (int i = 0; value instanceof SymbolicSequence items && i < items.size(); i++) {
      parts.add(of(site.inner(), items.item(i), values, holes));
    }
    if (value instanceof SymbolicSequence items && items.rest() != null) {
      parts.addAll(of(site, items.rest(), values, holes).parts);
    }
    return new ValueTree(site, value == Sym.NULL ? Site.NULL : 0, 0, parts);
  }

  public boolean isScalar() {
    return alternative != Site.NULL && site.type() instanceof ScalarType;
  }

  public boolean isContainer() {
    return alternative != Site.NULL && site.type() instanceof ContainerType;
  }

  /** What it adds to the size, the sizes of its parts aside. */
  public int ownSize() {
    return isContainer() ? parts.size() : site.ownSize(alternative);
  }

  /** This and all that is in it, in preorder. */
  public Stream<ValueTree> stream() {
    Stream.Builder<ValueTree> all = Stream.builder();
    addTo(all);
    return all.build();
  }

  /** Appends its shape, and the values of the variables that a skeleton has for that shape. */
  public void write(IntArrayList shape, LongArrayList values) {
    if (isContainer()) {
      for (ValueTree element : parts) {
        shape.add(Site.CONS);
        element.write(shape, values);
      }
      shape.add(Site.NIL);
      return;
    }
    if (site.isChoice()) {
      shape.add(alternative);
    }
    if (isScalar()) {
      values.add(number);
    }
    parts.stream()
        .filter(field -> field.site.isStructural())
        .forEach(field -> shape.add((int) field.number));
    for (ValueTree field : parts) {
      if (!field.site.isStructural()) {
        field.write(shape, values);
      }
    }
  }

  private void addTo(Stream.Builder<ValueTree> all) {
    all.add(this);
    for (ValueTree part : parts) {
      part.addTo(all);
    }
  }
}
