package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.term.Var;
import java.util.List;

/**
 * A hole of a template.
 *
 * @param attributes the template's variable for each attribute of the state
 * @param entersRecursion whether recursive constructors get the whole depth again here
 * @param root which of a goal's roots it is in, for the template of a goal
 */
record TemplateSlot(TreeState state, List<Var> attributes, boolean entersRecursion, int root) {
  /** How deep recursive constructors may nest here, given what the template has left. */
  int nesting(int inherited) {
    return entersRecursion ? state.site.bounds().depth() : inherited;
  }

  /** How many elements a container here may hold, given the room of the template's own. */
  int room(int inherited) {
    return state.tail ? inherited - 1 : state.site.maxLength();
  }
}
