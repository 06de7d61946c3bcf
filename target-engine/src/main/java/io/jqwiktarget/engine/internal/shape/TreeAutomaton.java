package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Attribute;
import io.jqwiktarget.engine.internal.symbolic.Generaliser;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.symbolic.Hole;
import io.jqwiktarget.engine.internal.term.Var;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/**
 * A goal as a tree automaton, whose states and templates are made as they are first needed.
 *
 * <p>A sequence is unfolded one element at a time, which hides what {@code children[i]} is from its
 * node. So where a spec indexes a short sequence of a recursive constructor, as that of a B-tree
 * does, the constructor is <em>unrolled</em>: it gets a template for each length.
 */
final class TreeAutomaton {
  private static final int MAX_TEMPLATES = 40_000;

  /** Of those that have constraints of their own, which take far more memory. */
  private static final int MAX_VALUE_TEMPLATES = 12_000;

  /** The terms in all their constraints, which then take about 60 MB. */
  private static final int MAX_VALUE_TERMS = 300_000;

  private static final int MAX_VALUE_DRAFTS = 100_000;
  private static final int DRAFTS_PER_TICK = 256;

  final Goal goal;
  final Detail detail;

  /** The goal's template, with no scalar decided. */
  final ShapeTemplate root;

  private final boolean unrolls;
  private final SolverSession session;
  private final Generaliser generaliser = new Generaliser();
  private final Map<TreeState, TreeState> states = new HashMap<>();
  private final Map<Site, Site> representatives = new HashMap<>();
  private final Map<List<Object>, Site> byFields = new HashMap<>();
  private @Nullable List<ShapeTemplate> roots;
  private boolean hasUnrolled;
  private int drafts;
  private int kept;
  private int unshared;
  private int terms;

  TreeAutomaton(Goal goal, Detail detail, boolean unrolls, SolverSession session) {
    this.goal = goal;
    this.detail = detail;
    this.unrolls = unrolls;
    this.session = session;
    root = new TemplateBuilder(goal, Detail.SHAPES, FieldChoices.NONE).finish(0, 0, this::stateOf);
  }

  /** The goal's templates, one for each way to decide its own scalars. */
  List<ShapeTemplate> roots() {
    if (roots == null) {
      List<ShapeTemplate> found = new ArrayList<>();
      decideScalars(
          FieldChoices.NONE, decided -> new TemplateBuilder(goal, detail, decided), found);
      roots = found;
    }
    return roots;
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

  /** The state at the same place that asks one question of any value. */
  TreeState unconstrained(TreeState like, Attribute attribute) {
    TreeState state =
        new TreeState(like.site, like.tail, generaliser.generalise(List.of()), List.of(attribute));
    return states.computeIfAbsent(state, key -> key);
  }

  boolean hasUnrolled() {
    return hasUnrolled;
  }

  private TreeState stateOf(Hole hole, boolean tail) {
    TreeState state =
        new TreeState(
            representative(hole.site()),
            tail,
            generaliser.generalise(hole.conditions()),
            List.copyOf(hole.attributes().keySet()));
    return states.computeIfAbsent(state, key -> key);
  }

  /** The first site met that has the same values, as a tree's left and right have. */
  private Site representative(Site site) {
    return representatives.computeIfAbsent(
        site,
        unused -> {
          if (!(site.type() instanceof DataType)) {
            return site;
          }
          List<Object> key =
              new ArrayList<>(List.of(site.type(), site.isNullable(), site.bounds()));
          for (int constructor = 0; constructor < site.alternatives(); constructor++) {
            key.addAll(site.fields(constructor));
          }
          return byFields.computeIfAbsent(key, same -> site);
        });
  }

  /** Adds a template for each way to decide the scalars that a draft leaves open. */
  private void decideScalars(
      FieldChoices decided,
      Function<FieldChoices, TemplateBuilder> drafter,
      List<ShapeTemplate> templates) {
    countDraft();
    TemplateBuilder draft = drafter.apply(decided);
    if (draft.isRefuted()) {
      return;
    }
    TemplateBuilder.OpenScalar open = draft.firstOpenScalar();
    if (open == null) {
      unshared++;
      ShapeTemplate template = finish(draft, null, 0);
      if (detail == Detail.VALUES && (template == null || !draft.isExact())) {
        throw new NoTable();
      }
      templates.add(Objects.requireNonNull(template));
      return;
    }
    boolean shared = draft.servesEachValue(open);
    for (long value : draft.candidates(open)) {
      ShapeTemplate template = shared ? finish(draft, open.variable(), value) : null;
      if (template != null) {
        templates.add(template);
      } else {
        decideScalars(decided.with(open.site(), open.index(), value), drafter, templates);
      }
    }
  }

  private void countDraft() {
    if (++drafts % DRAFTS_PER_TICK == 0) {
      session.tick();
    }
    if (detail == Detail.VALUES
        && (drafts > MAX_VALUE_DRAFTS
            || unshared > MAX_VALUE_TEMPLATES
            || terms > MAX_VALUE_TERMS)) {
      throw new NoTable();
    }
  }

  /** Null if it must be exact, and the states of its slots say less than their holes. */
  private @Nullable ShapeTemplate finish(TemplateBuilder draft, @Nullable Var open, long value) {
    if (++kept > MAX_TEMPLATES) {
      throw new TargetException(
          ("The type of %s unfolds into more than 40,000 different cases, which is the limit."
                  + " Lower the depth in its scope, or give its aliases fewer different arguments.")
              .formatted(draft.sites().get(0)));
    }
    int losses = generaliser.losses();
    generaliser.give(open, value);
    int before = draft.terms();
    ShapeTemplate template = draft.finish(kept, value, this::stateOf);
    terms += draft.terms() - before;
    return detail == Detail.VALUES && generaliser.losses() > losses ? null : template;
  }

  /** Makes the templates of one alternative, a decision at a time. */
  private final class Alternative {
    private final TreeState state;
    private final int alternative;
    private final List<ShapeTemplate> templates;
    private final List<Site> flags = new ArrayList<>();
    private final List<Site> sequences = new ArrayList<>();

    Alternative(TreeState state, int alternative, List<ShapeTemplate> templates) {
      this.state = state;
      this.alternative = alternative;
      this.templates = templates;
      boolean hasFields = alternative != Site.NULL && state.site.type() instanceof DataType;
      boolean indexed = false;
      for (Site field : hasFields ? state.site.fields(alternative) : List.<Site>of()) {
        if (field.isStructural()) {
          flags.add(field);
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
          branch(decided, field, lengths(decided, field));
          return;
        }
      }
      for (Site field : flags) {
        if (decided.get(field, FieldChoices.ITSELF) == null) {
          branch(decided, field, field.window().values());
          return;
        }
      }
      decideScalars(decided, this::draft, templates);
    }

    private void branch(FieldChoices decided, Site field, long[] options) {
      if (decided == FieldChoices.NONE || !isRefuted(decided)) {
        for (long option : options) {
          add(decided.with(field, FieldChoices.ITSELF, option));
        }
      }
    }

    private long[] lengths(FieldChoices decided, Site sequence) {
      int longest = sequence.maxLength();
      int most = FieldChoices.MAX_UNROLLED;
      return longest <= most || isRefuted(decided.with(sequence, FieldChoices.ITSELF, most + 1))
          ? LongStream.rangeClosed(0, Math.min(longest, most)).toArray()
          : new long[] {FieldChoices.ROLLED};
    }

    private boolean isRefuted(FieldChoices decided) {
      countDraft();
      return draft(decided).isRefuted();
    }

    private TemplateBuilder draft(FieldChoices decided) {
      return new TemplateBuilder(state, alternative, detail, decided);
    }
  }
}
