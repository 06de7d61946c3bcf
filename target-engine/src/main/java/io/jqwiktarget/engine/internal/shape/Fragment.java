package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.symbolic.Sym;
import java.util.List;

/**
 * What a template adds to a value. Each hole in it has the index of its slot, and each variable
 * that of its value in a production.
 *
 * @param id tells it from the others of its automaton, and is small
 * @param values one for each site: the roots of a goal, or the one site of a state
 * @param tail whether it is the rest of a container
 */
public record Fragment(int id, List<Site> sites, List<Sym> values, boolean tail) {}
