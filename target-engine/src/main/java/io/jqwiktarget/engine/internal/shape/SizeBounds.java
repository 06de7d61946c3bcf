package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Proofs that a goal has no value past some size. A depth of 20 allows a million nodes, and a run
 * must not go through a million empty sizes to learn that its refinement allows ten.
 */
public final class SizeBounds {
  private static final int NONE = -1;
  private static final int NARROW = 64;
  private static final int MAX_SETTINGS = 256;

  private final Goal goal;
  private final SolverSession session;
  private final ShapeSpace space;

  public SizeBounds(Goal goal, ShapeSpace space, SolverSession session) {
    this.goal = goal;
    this.space = space;
    this.session = session;
  }

  /** From the depth and size in the scope alone. */
  public static int byScope(Goal goal) {
    MaxSizes capacity = new MaxSizes();
    return goal.roots().stream().mapToInt(capacity::of).reduce(0, MaxSizes::add);
  }

  /** From what measures say of shapes, as in {@code height(v) <= 3}. */
  public int byMeasures() {
    InheritedBounds ceilings = new InheritedBounds(space.automaton, session);
    ShapeTable table = new ShapeTable(space.automaton, session, MaxSizes.HUGE, ceilings::admit);
    ShapeClass all = ShapeSpace.ofGoal(space.automaton, table, ShapeTable.ANY_SIZE);
    return all.productions.isEmpty() ? NONE : all.maxSize;
  }

  /** From running out of numbers, as a search tree does in a narrow window. */
  public int byWindows() {
    TreeAutomaton concrete = new TreeAutomaton(goal, SizeBounds::isNarrow, true, session);
    List<Map<Site, Long>> settings = List.of(Map.of());
    for (Site root : goal.roots()) {
      if (isNarrow(root) && settings.size() * root.window().size() <= MAX_SETTINGS) {
        settings = withEachValue(settings, root);
      }
    }
    Map<List<Object>, Integer> known = new HashMap<>();
    int most = NONE;
    for (Map<Site, Long> setting : settings) {
      ShapeTemplate root = concrete.rootWith(setting);
      most = Math.max(most, root.query.isRefuted() ? NONE : largest(concrete, root, 0, 0, known));
    }
    return most;
  }

  private static List<Map<Site, Long>> withEachValue(List<Map<Site, Long>> settings, Site scalar) {
    List<Map<Site, Long>> more = new ArrayList<>();
    for (Map<Site, Long> setting : settings) {
      for (long value : scalar.window().values()) {
        Map<Site, Long> longer = new HashMap<>(setting);
        longer.put(scalar, value);
        more.add(longer);
      }
    }
    return more;
  }

  private int largest(
      TreeAutomaton automaton,
      ShapeTemplate template,
      int nesting,
      int room,
      Map<List<Object>, Integer> known) {
    int total = template.size;
    for (TemplateSlot slot : template.slots) {
      int part = largest(automaton, slot.state(), slot.nesting(nesting), slot.room(room), known);
      if (part == NONE) {
        return NONE;
      }
      total = MaxSizes.add(total, Math.min(part, slot.state().site.bounds().size().orElse(part)));
    }
    return total;
  }

  private int largest(
      TreeAutomaton automaton,
      TreeState state,
      int nesting,
      int room,
      Map<List<Object>, Integer> known) {
    List<Object> key = List.of(state, nesting, room);
    Integer most = known.get(key);
    if (most == null) {
      session.tick();
      most = NONE;
      for (ShapeTemplate template : automaton.templates(state)) {
        if (template.fits(nesting, room)) {
          most =
              Math.max(most, largest(automaton, template, nesting - template.nesting, room, known));
        }
      }
      known.put(key, most);
    }
    return most;
  }

  private static boolean isNarrow(Site site) {
    return site.type() instanceof ScalarType scalar
        && scalar.kind() != ScalarType.Kind.BOOLEAN
        && site.isRead()
        && !site.isStructural()
        && !site.isNullable()
        && !site.isComputable()
        && site.window().size() <= NARROW;
  }
}
