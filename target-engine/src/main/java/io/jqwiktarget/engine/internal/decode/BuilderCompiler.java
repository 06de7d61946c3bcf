package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Compiles the values of a skeleton, or of a fragment, into builders. */
final class BuilderCompiler {
  private int variables;
  private int supplied;
  private boolean reuses;

  /** How many it has met. */
  int variables() {
    return variables;
  }

  /** Whether a builder so far gains by knowing which variables have changed. */
  boolean reuses() {
    return reuses;
  }

  /** For a whole parameter. */
  ObjectBuilder compileRoot(Site site, Sym value) {
    ObjectBuilder builder = compile(site, value);
    return site.holdsLink() ? new LinkingBuilder(site, builder) : builder;
  }

  ObjectBuilder compile(Site site, Sym value) {
    if (value instanceof Sym.Scalar scalar) {
      ScalarType type = (ScalarType) site.type();
      Var variable = Skeleton.variableOf(scalar);
      if (variable != null) {
        variables = Math.max(variables, variable.index() + 1);
        return new ObjectBuilder.Scalar(type, variable.index());
      }
      return new ObjectBuilder.Known(type, Query.numberOf(site, scalar));
    } else if (value instanceof Sym.Data data) {
      Sym.Variant variant = data.variants().get(0);
      List<Site> sites = site.fields(variant.constructor().index());
      ObjectBuilder[] fields = new ObjectBuilder[sites.size()];
      for (int i = 0; i < fields.length; i++) {
        fields[i] = compile(sites.get(i), variant.fields().get(i));
      }
      if (site.holdsLink()) {
        return new DraftBuilder(site, variant.constructor(), fields);
      }
      ObjectBuilder builder = new ConstructorBuilder(site, variant.constructor(), fields);
      reuses |= builder.immutable && builder.reads != 0;
      return builder;
    } else if (value instanceof SymbolicSequence items) {
      return ContainerBuilder.of(site, elements(site, items), rest(items));
    } else if (value instanceof Sym.Hidden hidden) {
      return new ObjectBuilder.Part(hidden.hole().index());
    }
    return value == Sym.NULL ? ObjectBuilder.NULL : new ObjectBuilder.Supplied(site, supplied++);
  }

  /** For the rest of a container, which its start takes the elements from. */
  ObjectBuilder compileTail(Site site, SymbolicSequence items) {
    return new ContainerBuilder.Tail(elements(site, items), rest(items));
  }

  private ObjectBuilder[] elements(Site site, SymbolicSequence items) {
    ObjectBuilder[] elements = new ObjectBuilder[items.size()];
    for (int i = 0; i < elements.length; i++) {
      elements[i] = compile(site.inner(), items.item(i));
    }
    return elements;
  }

  private static @Nullable ObjectBuilder rest(SymbolicSequence items) {
    Sym.Hidden rest = items.rest();
    return rest == null ? null : new ObjectBuilder.Part(rest.hole().index());
  }
}
