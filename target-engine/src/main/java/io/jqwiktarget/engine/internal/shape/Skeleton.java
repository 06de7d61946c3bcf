package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicOrder;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A goal's roots in one shape, with a variable for each scalar that the shape leaves open.
 *
 * <p>A shape lists, in preorder, the alternative at each site that is a choice. A container has
 * {@code CONS} before each element and {@code NIL} at its end, and the values of structural fields
 * follow their constructor. The variables are numbered in preorder too.
 */
public final class Skeleton {
  private final Goal goal;
  private final int[] shape;
  private final Query query = new Query();
  private final List<Sym> values = new ArrayList<>();
  private final int[] sizes;
  private final int[] ends;
  private int position;
  private int size;
  private int level;
  private int nesting;

  public Skeleton(Goal goal, int[] shape) {
    this.goal = goal;
    this.shape = shape;
    sizes = new int[goal.roots().size()];
    ends = new int[sizes.length];
    for (int i = 0; i < sizes.length; i++) {
      int before = size;
      values.add(read(goal.roots().get(i)));
      sizes[i] = size - before;
      ends[i] = position;
    }
  }

  /** The variable behind one of a skeleton's scalars, or null where the shape gives its value. */
  public static @Nullable Var variableOf(Sym.Scalar scalar) {
    Term term = scalar.term();
    while (term.arity() > 0) {
      term = term.argument(0);
    }
    return term instanceof Var variable ? variable : null;
  }

  /** Evaluates the goal on this shape. Call it once. */
  public Query constrain() {
    for (int i = 0; i < sizes.length; i++) {
      query.add(Logic.of(sizes[i] <= goal.roots().get(i).bounds().size().orElse(sizes[i])), null);
    }
    query.learnFromClauses();
    goal.constrain(query, values);
    query.closeWindows();
    return query;
  }

  /** The same for a goal with unknown parts. The query has all of its solutions, and maybe more. */
  public Query constrainLoosely() {
    query.learnFromClauses();
    goal.constrain(query, values);
    query.forgetUnknowns();
    return query;
  }

  /** Where in the shape the choices of a root end. */
  public int end(int root) {
    return ends[root];
  }

  public List<Site> sites() {
    return goal.roots();
  }

  /** One for each root. */
  public List<Sym> values() {
    return values;
  }

  public int[] shape() {
    return shape;
  }

  public Query query() {
    return query;
  }

  public int size() {
    return size;
  }

  /** How deep a measure may have to recurse on it. */
  public int nesting() {
    return nesting;
  }

  private Sym read(Site site) {
    int alternative = site.isChoice() ? shape[position++] : 0;
    if (alternative == Site.NULL) {
      return Sym.NULL;
    } else if (site.type() instanceof ScalarType) {
      return query.newScalar(site, Logic.TRUE);
    } else if (site.type() instanceof ContainerType container) {
      List<Sym> elements = new ArrayList<>();
      for (; alternative == Site.CONS; alternative = shape[position++]) {
        nesting = Math.max(nesting, ++level);
        elements.add(read(site.inner()));
      }
      level -= elements.size();
      size += elements.size();
      SymbolicSequence items = SymbolicSequence.of(elements, site.isKeyed());
      if (site.isKeyed()) {
        query.add(SymbolicOrder.ascending(items, container.kind() == ContainerType.Kind.MAP), null);
      }
      return items;
    }
    return site.type() instanceof DataType ? readFields(site, alternative) : Sym.Special.OPAQUE;
  }

  private Sym readFields(Site site, int constructor) {
    size += site.ownSize(constructor);
    nesting = Math.max(nesting, ++level);
    List<Site> sites = site.fields(constructor);
    Sym[] fields = new Sym[sites.size()];
    for (int i = 0; i < fields.length; i++) {
      if (sites.get(i).isStructural()) {
        fields[i] = Query.constant(sites.get(i), shape[position++]);
      }
    }
    for (int i = 0; i < fields.length; i++) {
      if (!sites.get(i).isStructural()) {
        fields[i] = read(sites.get(i));
      }
    }
    level--;
    return Sym.Data.of(site.constructor(constructor), Arrays.asList(fields));
  }
}
