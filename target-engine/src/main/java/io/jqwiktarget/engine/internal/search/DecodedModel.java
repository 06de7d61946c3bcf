package io.jqwiktarget.engine.internal.search;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.Solver;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import io.jqwiktarget.engine.internal.symbolic.SymbolicSequence;
import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.eclipse.collections.impl.list.mutable.primitive.LongArrayList;

/**
 * A model of an unfolding, read as a shape and its scalars. Only the variables that the choices
 * lead to are read, and so only those are refuted.
 */
final class DecodedModel {
  private final Solver model;
  private final boolean withScalars;
  private final IntArrayList shape = new IntArrayList();
  private final LongArrayList values = new LongArrayList();
  private final List<Term> facts = new ArrayList<>();

  DecodedModel(Unfolding unfolding, Solver model, boolean withScalars) {
    this.model = model;
    this.withScalars = withScalars;
    for (int i = 0; i < unfolding.values.size(); i++) {
      read(unfolding.goal.roots().get(i), unfolding.values.get(i));
    }
  }

  int[] shape() {
    return shape.toArray();
  }

  long[] values() {
    return values.toArray();
  }

  /** Holds of every model that reads otherwise. */
  Term refutation() {
    return Logic.or(facts.stream().map(Logic::not).toList());
  }

  private void read(Site site, Sym unfolded) {
    if (unfolded instanceof Sym.Maybe maybe && holds(maybe.isNull())) {
      shape.add(Site.NULL);
      return;
    }
    Sym value = unfolded instanceof Sym.Maybe maybe ? maybe.value() : unfolded;
    if (value instanceof SymbolicSequence items) {
      for (int i = 0; holds(items.has(i)); i++) {
        shape.add(Site.CONS);
        read(site.inner(), items.item(i));
      }
      shape.add(Site.NIL);
    } else if (value instanceof Sym.Data data) {
      readFields(
          site,
          data.variants().stream().filter(one -> holds(one.guard())).findFirst().orElseThrow());
    } else {
      if (site.isChoice()) {
        shape.add(0);
      }
      if (withScalars && value instanceof Sym.Scalar scalar) {
        values.add(number(scalar.term()));
      }
    }
  }

  private void readFields(Site site, Sym.Variant variant) {
    List<Site> fields = site.fields(variant.constructor().index());
    if (site.isChoice()) {
      shape.add(variant.constructor().index());
    }
    for (int i = 0; i < fields.size(); i++) {
      if (fields.get(i).isStructural()) {
        shape.add((int) number(((Sym.Scalar) variant.fields().get(i)).term()));
      }
    }
    for (int i = 0; i < fields.size(); i++) {
      if (!fields.get(i).isStructural()) {
        read(fields.get(i), variant.fields().get(i));
      }
    }
  }

  private boolean holds(Term formula) {
    return number(formula) == 1;
  }

  private long number(Term term) {
    long value = term.isConstant() ? term.constant() : model.value(term);
    facts.add(term.isFormula() ? (value == 1 ? term : Logic.not(term)) : Logic.equal(term, value));
    return value;
  }
}
