package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A part of a value that is not unfolded. Evaluation leaves here what it demands of that part and
 * what it wants to know of it. What cannot be put so is taken to hold, so a query with holes has
 * every model that the full query has. It then {@linkplain Query#isApproximate says so}.
 */
public final class Hole {
  private static final int MAX_ATTRIBUTES = 24;

  private final Site site;
  private final int index;

  /** Whether reading it also asks if what is read is defined, and not null. */
  final boolean exact;

  final List<Condition> conditions = new ArrayList<>();
  final Map<Attribute, Var> attributes = new LinkedHashMap<>();

  public Hole(Site site, int index, boolean exact) {
    this.site = site;
    this.index = index;
    this.exact = exact;
  }

  /** Its place among the holes of one query. */
  public int index() {
    return index;
  }

  boolean isFull() {
    return attributes.size() >= (exact ? 3 : 1) * MAX_ATTRIBUTES;
  }

  public Site site() {
    return site;
  }

  public Sym.Hidden value() {
    return new Sym.Hidden(this, List.of());
  }

  public List<Condition> conditions() {
    return conditions;
  }

  /** Each with the variable that stands for it. */
  public Map<Attribute, Var> attributes() {
    return attributes;
  }
}
