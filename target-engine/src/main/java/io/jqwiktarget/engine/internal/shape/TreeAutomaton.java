package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Generaliser;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Hole;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.LongStream;

/**
 * A goal as a tree automaton, whose states and templates are made as they are first needed.
 *
 * <p>A sequence is unfolded one element at a time, which hides what {@code children[i]} is from its
 * node. So where a spec indexes a short sequence of a recursive constructor, as that of a B-tree
 * does, the constructor is <em>unrolled</em>: it gets a template for each length.
 */
final class TreeAutomaton {
  private static final int MAX_TEMPLATES = 40_000;
  private static final int DRAFTS_PER_TICK = 256;

  final Goal goal;
  final ShapeTemplate root;

  private final Predicate<Site> chosen;
  private final boolean unrolls;
  private final SolverSession session;
  private final Generaliser generaliser = new Generaliser();
  private final Map<TreeState, TreeState> states = new HashMap<>();
  private boolean hasUnrolled;
  private int drafts;
  private int kept;

  /** Structural and {@code chosen} scalars get a template for each value, not a variable. */
  TreeAutomaton(Goal goal, Predicate<Site> chosen, boolean unrolls, SolverSession session) {
    this.goal = goal;
    this.chosen = chosen;
    this.unrolls = unrolls;
    this.session = session;
    root = rootWith(Map.of());
  }

  /** The goal's template, where some of its scalar roots are known. */
  ShapeTemplate rootWith(Map<Site, Long> known) {
    return new TemplateBuilder(goal, known).finish(this::stateOf);
  }

  /** The simplest first, and none whose constraints plainly fail. */
  List<ShapeTemplate> templates(TreeState state) {
    if (state.templates == null) {
      List<ShapeTemplate> templates = new ArrayList<>();
      Site site = state.site;
      for (int alternative = site.isNullable() && !state.tail ? Site.NULL : 0;
          alternative < site.alternatives();
          alternative++) {
        new Alternative(state, alternative, templates).add(FieldChoices.NONE);
      }
      state.templates = templates;
    }
    return state.templates;
  }

  boolean hasUnrolled() {
    return hasUnrolled;
  }

  private TreeState stateOf(Hole hole, boolean tail) {
    TreeState state =
        new TreeState(
            hole.site(),
            tail,
            generaliser.generalise(hole.conditions()),
            List.copyOf(hole.attributes().keySet()));
    return states.computeIfAbsent(state, key -> key);
  }

  /** Makes the templates of one alternative, a decision at a time. */
  private final class Alternative {
    private final TreeState state;
    private final int alternative;
    private final List<ShapeTemplate> templates;
    private final List<Site> scalars = new ArrayList<>();
    private final List<Site> sequences = new ArrayList<>();

    Alternative(TreeState state, int alternative, List<ShapeTemplate> templates) {
      this.state = state;
      this.alternative = alternative;
      this.templates = templates;
      boolean hasFields = alternative != Site.NULL && state.site.type() instanceof DataType;
      boolean indexed = false;
      for (Site field : hasFields ? state.site.fields(alternative) : List.<Site>of()) {
        if (field.isStructural() || chosen.test(field)) {
          scalars.add(field);
        } else if (field.type() instanceof ContainerType
            && !field.isKeyed()
            && !field.isNullable()) {
          // Those of scalars come first, as their lengths tend to settle the others'.
          sequences.add(field.inner().isChoice() ? sequences.size() : 0, field);
          indexed |= field.isIndexed();
        }
      }
      boolean unrolled = unrolls && indexed && state.site.ownSize(alternative) > 0;
      sequences.removeIf(field -> !unrolled || !field.isRead());
      hasUnrolled |= unrolled;
    }

    void add(FieldChoices decided) {
      for (Site field : sequences) {
        if (decided.get(field, FieldChoices.ITSELF) == null) {
          branch(decided, field, FieldChoices.ITSELF, lengths(decided, field));
          return;
        }
      }
      for (Site field : scalars) {
        if (decided.get(field, FieldChoices.ITSELF) == null) {
          branch(decided, field, FieldChoices.ITSELF, field.window().values());
          return;
        }
      }
      for (Site field : sequences) {
        Long length = chosen.test(field.inner()) ? decided.get(field, FieldChoices.ITSELF) : null;
        for (int i = 0; length != null && i < length; i++) {
          if (decided.get(field, i) == null) {
            branch(decided, field, i, field.inner().window().values());
            return;
          }
        }
      }
      keep(draft(decided));
    }

    private void branch(FieldChoices decided, Site field, int element, long[] options) {
      if (decided == FieldChoices.NONE || !draft(decided).isRefuted()) {
        for (long option : options) {
          add(decided.with(field, element, option));
        }
      }
    }

    private long[] lengths(FieldChoices decided, Site sequence) {
      int depth = sequence.maxLength();
      int most = FieldChoices.MAX_UNROLLED;
      return depth <= most
              || draft(decided.with(sequence, FieldChoices.ITSELF, most + 1)).isRefuted()
          ? LongStream.rangeClosed(0, Math.min(depth, most)).toArray()
          : new long[] {FieldChoices.ROLLED};
    }

    private TemplateBuilder draft(FieldChoices decided) {
      if (++drafts % DRAFTS_PER_TICK == 0) {
        session.tick();
      }
      return new TemplateBuilder(state, alternative, decided);
    }

    private void keep(TemplateBuilder draft) {
      if (draft.isRefuted()) {
        return;
      }
      if (++kept > MAX_TEMPLATES) {
        throw new TargetException(
            ("The type of %s unfolds into more than 40,000 different cases, which is the limit."
                    + " Lower the depth in its scope, or give its aliases fewer different arguments.")
                .formatted(state.site));
      }
      templates.add(draft.finish(TreeAutomaton.this::stateOf));
    }
  }
}
