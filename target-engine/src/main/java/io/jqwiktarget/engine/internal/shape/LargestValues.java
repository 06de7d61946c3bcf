package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import java.util.IdentityHashMap;
import org.eclipse.collections.impl.map.mutable.primitive.LongIntHashMap;

/**
 * Bounds sizes by the templates that each state has. Where these decide their numbers, a search
 * tree is seen to run out of keys.
 */
final class LargestValues implements SlotCapacity {
  private final TreeAutomaton automaton;
  private final SolverSession session;
  private final int horizon;
  private final IdentityHashMap<TreeState, LongIntHashMap> known = new IdentityHashMap<>();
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
    LongIntHashMap sizes = known.computeIfAbsent(state, key -> new LongIntHashMap());
    long key = (long) nesting << Integer.SIZE | room;
    int most = sizes.getIfAbsent(key, Integer.MIN_VALUE);
    if (most == Integer.MIN_VALUE) {
      session.tick();
      most = NONE;
      for (ShapeTemplate template : automaton.templates(state)) {
        if (template.fits(nesting, room)) {
          most = Math.max(most, of(template, nesting - template.nesting, room));
        }
      }
      sizes.put(key, most);
    }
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
