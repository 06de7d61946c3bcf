package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Bounds sizes by the templates that each state has. Where these decide their numbers, a search
 * tree is seen to run out of keys.
 */
final class LargestValues implements SlotCapacity {
  private static final int UNKNOWN = Integer.MIN_VALUE;

  private static final class Known {
    /** The bound where neither nesting nor room is a limit, if the state has one. */
    int atAnyDepth = UNKNOWN;

    final Map<Long, Integer> byDepth = new HashMap<>(2);
  }

  private final TreeAutomaton automaton;
  private final SolverSession session;
  private final int horizon;
  private final IdentityHashMap<TreeState, Known> known = new IdentityHashMap<>();

  /** How often a bound has depended on the nesting or the room. */
  private int limitsMet;

  private boolean cut;

  /** It looks no deeper than the horizon, so its bounds hold for the values up to that size. */
  LargestValues(TreeAutomaton automaton, int horizon, SolverSession session) {
    this.automaton = automaton;
    this.horizon = horizon;
    this.session = session;
  }

  int ofGoal() {
    int most = NONE;
    for (ShapeTemplate root : automaton.roots()) {
      most = Math.max(most, of(root, 0, 0));
    }
    return most;
  }

  /** Whether the horizon has hidden anything so far. */
  boolean isCut() {
    return cut;
  }

  @Override
  public int of(TreeState state, int nesting, int room) {
    int length = state.site.type() instanceof ContainerType ? room : 0;
    cut |= Math.max(nesting, length) > horizon;
    return within(state, Math.min(nesting, horizon), Math.min(length, horizon));
  }

  private int within(TreeState state, int nesting, int room) {
    Known sizes = known.computeIfAbsent(state, key -> new Known());
    boolean isContainer = state.site.type() instanceof ContainerType;
    if (sizes.atAnyDepth != UNKNOWN
        && sizes.atAnyDepth <= (isContainer ? Math.min(nesting, room) : nesting)) {
      return sizes.atAnyDepth;
    }
    long key = (long) room << Integer.SIZE | nesting;
    int most = sizes.byDepth.getOrDefault(key, UNKNOWN);
    if (most != UNKNOWN) {
      limitsMet++;
      return most;
    }
    session.tick();
    int before = limitsMet;
    most = NONE;
    for (ShapeTemplate template : automaton.templates(state)) {
      if (template.fits(nesting, room)) {
        most = Math.max(most, of(template, nesting - template.nesting, room));
      } else {
        limitsMet++;
      }
    }
    sizes.byDepth.put(key, most);
    sizes.atAnyDepth = limitsMet == before ? most : sizes.atAnyDepth;
    return most;
  }

  private int of(ShapeTemplate template, int nesting, int room) {
    int total = template.size;
    for (TemplateSlot slot : template.slots) {
      int part = of(slot.state(), slot.nesting(nesting), slot.room(room));
      if (part == NONE) {
        return NONE;
      }
      total = MaxSizes.add(total, Math.min(part, slot.state().site.bounds().size().orElse(part)));
    }
    return total;
  }
}
