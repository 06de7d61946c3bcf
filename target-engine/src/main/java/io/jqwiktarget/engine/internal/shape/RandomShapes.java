package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.eclipse.collections.impl.list.mutable.primitive.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * Draws shapes from the top down, each field by itself, so that the work grows with the number of
 * fields and not with the number of their combinations. A part that its siblings rule out is drawn
 * again. A shape may still turn out to have no value.
 */
public final class RandomShapes {
  /** The usual length of a field's container. Its elements share as much again between them. */
  private static final int USUAL_LENGTH = 32;

  private static final int TRIES_PER_SLOT = 24;

  /**
   * Recursive types that lie behind more states than this are tabulated when they are first met.
   */
  private static final int MAX_PREPARED = 2_000;

  /** The shape in one slot, with what its surroundings can see of it. */
  record Part(IntArrayList choices, int size, AttributeValues signature) {}

  private final TreeAutomaton automaton;
  private final ShapeTable table;
  private final int largest;
  private final IdentityHashMap<TemplateSlot, RandomTrees> trees = new IdentityHashMap<>();

  private RandomShapes(Goal goal, boolean unrolls, int largest, SolverSession session) {
    automaton = new TreeAutomaton(goal, Detail.SHAPES, unrolls, session);
    table = new ShapeTable(automaton, session, largest);
    this.largest = largest;
  }

  /** The goal's smallest value has the given size, or more. */
  public static RandomShapes of(Goal goal, int minSize, SolverSession session) {
    int largest = Math.min(SizeBounds.byScope(goal), RandomTrees.largest(minSize));
    for (boolean first = true; ; first = false) {
      RandomShapes shapes = new RandomShapes(goal, first, largest, session);
      try {
        shapes.prepareTrees();
        return shapes;
      } catch (TargetException failure) {
        // Smaller draws are better than none.
        if (!shapes.table.isFull() || (largest <= minSize && !shapes.automaton.hasUnrolled())) {
          throw failure;
        }
        largest = Math.max(minSize, largest / 2);
      }
    }
  }

  /** Whether a goal whose smallest value has some size needs no larger shapes than any other. */
  public static boolean reaches(int minSize) {
    return RandomTrees.largest(minSize) == RandomTrees.largest(0);
  }

  /** A shape of about some size at most. Null if the parts that were drawn did not fit together. */
  public synchronized @Nullable DrawnShape draw(int limit, SplittableRandom random) {
    ShapeChoices choices = new ShapeChoices(random);
    List<ShapeTemplate> roots = automaton.roots();
    Part whole = roots.isEmpty() ? null : fill(roots.get(0), null, USUAL_LENGTH, limit, choices);
    return whole == null
        ? null
        : new DrawnShape(whole.choices().toArray(), whole.size(), choices.odds);
  }

  /** Fills the table now, while there is still a way back if it runs out of room. */
  private void prepareTrees() {
    Set<TreeState> seen = new HashSet<>();
    Deque<ShapeTemplate> pending = new ArrayDeque<>(automaton.roots());
    while (!pending.isEmpty() && seen.size() < MAX_PREPARED) {
      ShapeTemplate template = pending.remove();
      for (int s = 0; s < template.slots.size(); s++) {
        TemplateSlot slot = template.slots.get(s);
        if (slot.entersRecursion()) {
          trees(template, s);
        } else if (slot.state().site.within().stream().anyMatch(Site::entersRecursion)
            && seen.add(slot.state())) {
          pending.addAll(automaton.templates(slot.state()));
        }
      }
    }
  }

  /** The classes of a slot that its template does not rule out, whatever the other slots get. */
  private RandomTrees trees(ShapeTemplate template, int slot) {
    return trees.computeIfAbsent(
        template.slots.get(slot),
        key -> {
          AttributeValues[] signatures = unknown(template);
          List<ShapeClass> fitting = new ArrayList<>();
          for (ShapeClass one : table.classes(key, ShapeTable.ANY_SIZE, 0, 0).values()) {
            signatures[slot] = one.signature;
            if (template.evaluate(signatures) != null) {
              fitting.add(one);
            }
          }
          return new RandomTrees(fitting, largest);
        });
  }

  /**
   * Fills the slots in a random order, so that none always has to make do with what is left.
   *
   * @param tail what the last slot holds, if that is the rest of a container. Its choices and its
   *     size are left out of the result.
   */
  private @Nullable Part fill(
      ShapeTemplate template,
      @Nullable AttributeValues tail,
      int usual,
      int limit,
      ShapeChoices choices) {
    AttributeValues[] signatures = unknown(template);
    Part[] parts = new Part[signatures.length - (tail == null ? 0 : 1)];
    if (tail != null) {
      signatures[parts.length] = tail;
    }
    int size = template.size;
    int[] rootSizes = new int[automaton.goal.roots().size()];
    for (int s : shuffled(parts.length, choices.random)) {
      int parameter = template.slots.get(s).root();
      int left = limit - size;
      if (automaton.roots().contains(template)) {
        left =
            Math.min(
                left,
                automaton.goal.roots().get(parameter).bounds().size().orElse(limit)
                    - rootSizes[parameter]);
      }
      Part part = fillSlot(template, s, signatures, usual, left, choices);
      if (part == null) {
        return null;
      }
      parts[s] = part;
      size += part.size();
      rootSizes[parameter] += part.size();
    }
    AttributeValues signature = template.evaluate(signatures);
    IntArrayList shape = IntArrayList.newListWith(template.choices.clone());
    for (Part part : parts) {
      shape.addAll(part.choices());
    }
    return signature == null ? null : new Part(shape, size, signature);
  }

  private @Nullable Part fillSlot(
      ShapeTemplate template,
      int s,
      AttributeValues[] signatures,
      int usual,
      int limit,
      ShapeChoices choices) {
    TemplateSlot slot = template.slots.get(s);
    double odds = choices.odds;
    for (int tries = 0; tries < TRIES_PER_SLOT; tries++) {
      choices.odds = odds;
      Part part =
          slot.entersRecursion()
              ? trees(template, s).draw(usual, limit, choices)
              : draw(slot.state(), usual, limit, choices);
      if (part != null) {
        signatures[s] = part.signature();
        if (slot.attributes().isEmpty() || template.evaluate(signatures) != null) {
          return part;
        }
      } else if (tries >= 2) {
        // Its own slots have had their tries, which would multiply with each level.
        return null;
      }
      choices.forget(slot.state().site);
    }
    return null;
  }

  private @Nullable Part draw(TreeState state, int usual, int limit, ShapeChoices choices) {
    boolean container = state.site.type() instanceof ContainerType;
    List<ShapeTemplate> bare = new ArrayList<>();
    List<ShapeTemplate> others = new ArrayList<>();
    for (ShapeTemplate template : automaton.templates(state)) {
      int alternative = template.choices[0];
      boolean holdsNothing =
          alternative == Site.NULL
              || (state.site.type() instanceof DataType
                  && state.site.fields(alternative).isEmpty());
      (holdsNothing ? bare : others).add(template);
    }
    boolean takesBare = choices.takesBare(bare.size(), others.size());
    if (container && !takesBare) {
      return drawElements(state, usual, limit, choices);
    }
    List<ShapeTemplate> open = takesBare ? bare : others;
    return open.isEmpty()
        ? null
        : fill(open.get(choices.among(open.size())), null, usual, limit, choices);
  }

  /** Chooses a length, and then the elements from the last, as each one may depend on its tail. */
  private @Nullable Part drawElements(TreeState start, int usual, int limit, ShapeChoices choices) {
    Domain lengths = start.site.lengths();
    if (lengths.isEmpty()) {
      return null;
    }
    int wanted =
        choices.length(start.site, lengths.within(0, Math.max(limit, lengths.min())), usual);
    List<ShapeTemplate> cells = new ArrayList<>();
    ShapeTemplate next = nextCell(start, wanted > 0);
    for (; next != null && next.takesRoom; next = nextCell(tailOf(next), cells.size() < wanted)) {
      if (cells.size() == start.site.maxLength()) {
        return null;
      }
      cells.add(next);
    }
    AttributeValues signature = next == null ? null : next.evaluate(new AttributeValues[0]);
    IntArrayList[] elements = new IntArrayList[cells.size()];
    int size = cells.size();
    for (int i = elements.length - 1; i >= 0 && signature != null; i--) {
      int share = 1 + Math.min(limit - size, 2 * (limit - size) / (i + 1));
      Part element =
          fill(
              cells.get(i),
              signature,
              Math.max(4, 4 * usual / (3 + elements.length)),
              share,
              choices);
      if (element == null) {
        return null;
      }
      elements[i] = element.choices();
      size += element.size() - 1;
      signature = element.signature();
    }
    if (signature == null) {
      return null;
    }
    IntArrayList shape = new IntArrayList();
    for (IntArrayList element : elements) {
      shape.addAll(element);
    }
    shape.add(Site.NIL);
    return new Part(shape, size, signature);
  }

  /** The template that goes on, or the one that ends, or the other if the state has only that. */
  private @Nullable ShapeTemplate nextCell(TreeState state, boolean goesOn) {
    ShapeTemplate found = null;
    for (ShapeTemplate template : automaton.templates(state)) {
      if (template.choices[0] != Site.NULL && (found == null || template.takesRoom == goesOn)) {
        found = template;
      }
    }
    return found;
  }

  private static TreeState tailOf(ShapeTemplate cell) {
    return cell.slots.get(cell.slots.size() - 1).state();
  }

  private static AttributeValues[] unknown(ShapeTemplate template) {
    AttributeValues[] signatures = new AttributeValues[template.slots.size()];
    Arrays.setAll(
        signatures, s -> AttributeValues.unknown(template.slots.get(s).attributes().size()));
    return signatures;
  }

  private static int[] shuffled(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 1; i < count; i++) {
      int other = random.nextInt(i + 1);
      order[i] = order[other];
      order[other] = i;
    }
    return order;
  }
}
