package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.scope.MaxSizes;
import io.jqwiktarget.engine.internal.solver.SolverSession;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * For each state, size and depth, the classes of shapes that no constraint on shape rules out. It
 * is filled from the leaves up, only as far as it is read.
 */
final class ShapeTable {
  /** In place of a size: the shapes of all sizes together. */
  static final int ANY_SIZE = -1;

  /** Past this, a cell stops telling classes apart. That loses pruning, and never a shape. */
  private static final int MAX_CLASSES = 1024;

  private static final int MAX_PRODUCTIONS = 1_500_000;

  /** A table of values may try so many combinations for each production that it may hold. */
  private static final int STEPS_PER_PRODUCTION = 16;

  /** So many values in the signature of a class take as much memory as a production does. */
  private static final int VALUES_PER_PRODUCTION = 16;

  private static final long[] NO_FIELDS = {};

  private record Cell(TreeState state, int size, int nesting, int room) {
    @Override
    public boolean equals(Object other) {
      return other instanceof Cell that
          && state == that.state
          && size == that.size
          && nesting == that.nesting
          && room == that.room;
    }

    @Override
    public int hashCode() {
      return ((System.identityHashCode(state) * 1021 + size) * 1021 + nesting) * 1021 + room;
    }
  }

  private final TreeAutomaton automaton;
  private final SolverSession session;
  private final int largest;
  private final BiPredicate<TreeState, AttributeValues> admits;
  private final SlotCapacity capacity;
  private final Map<Cell, Map<AttributeValues, ShapeClass>> cells = new HashMap<>();
  private int limit = MAX_PRODUCTIONS;
  private int productions;
  private int ids;
  private int steps;

  /**
   * Creates an empty table.
   *
   * @param largest a production with no shape up to this size is left out
   * @param admits which classes to keep
   */
  ShapeTable(
      TreeAutomaton automaton,
      SolverSession session,
      int largest,
      BiPredicate<TreeState, AttributeValues> admits,
      SlotCapacity capacity) {
    this.capacity = capacity;
    this.automaton = automaton;
    this.session = session;
    this.largest = largest;
    this.admits = admits;
  }

  ShapeTable(TreeAutomaton automaton, SolverSession session, int largest) {
    this(automaton, session, largest, (state, signature) -> true, SlotCapacity.byDepth());
  }

  /** The classes for a slot of a template that has so much nesting and room left. */
  Map<AttributeValues, ShapeClass> classes(TemplateSlot slot, int size, int nesting, int room) {
    // A shape nests no deeper than it is large, so all greater depths share their cells.
    int most = size == ANY_SIZE ? largest : size;
    boolean container = slot.state().site.type() instanceof ContainerType;
    Cell cell =
        new Cell(
            slot.state(),
            size,
            Math.min(slot.nesting(nesting), most),
            container ? Math.min(slot.room(room), most) : 0);
    Map<AttributeValues, ShapeClass> classes = cells.get(cell);
    if (classes == null) {
      classes = fill(cell);
      cells.put(cell, classes);
    }
    return classes;
  }

  /** Whether it has thrown for want of room. */
  boolean isFull() {
    return productions > limit
        || (automaton.detail == Detail.VALUES && steps / STEPS_PER_PRODUCTION > limit);
  }

  /** Sets how many productions it may hold in all. */
  void limitTo(int most) {
    limit = most;
  }

  /** No value in a slot is larger. */
  int capacity(TemplateSlot slot, int nesting, int room) {
    return capacity.of(slot.state(), slot.nesting(nesting), slot.room(room));
  }

  /** An empty class, for whole tuples. */
  ShapeClass newTuples() {
    return new ShapeClass(AttributeValues.unknown(0), ids++);
  }

  /**
   * Adds the tuples of a size that a template of the goal gives.
   *
   * @param only the signature that each slot must have, if any
   */
  void addTuples(
      ShapeClass tuples, ShapeTemplate root, int size, AttributeValues @Nullable [] only) {
    combine(
        root,
        size,
        0,
        0,
        only,
        parts -> {
          if (fitsSizeBounds(root, parts) && root.evaluate(signatures(parts)) != null) {
            long[] fields = settle(root);
            if (fields != null) {
              tuples.add(root, fields, parts);
            }
          }
        });
  }

  private boolean fitsSizeBounds(ShapeTemplate root, ShapeClass[] parts) {
    long[] sizes = new long[automaton.goal.roots().size()];
    for (int i = 0; i < parts.length; i++) {
      TemplateSlot slot = root.slots.get(i);
      sizes[slot.root()] += parts[i].minSize;
      if (sizes[slot.root()] > slot.state().site.bounds().size().orElse(Integer.MAX_VALUE)) {
        return false;
      }
    }
    return true;
  }

  private static AttributeValues[] signatures(ShapeClass[] parts) {
    AttributeValues[] signatures = new AttributeValues[parts.length];
    for (int i = 0; i < parts.length; i++) {
      signatures[i] = parts[i].signature;
    }
    return signatures;
  }

  /** The fields that a template has just computed, or null if it has no value after all. */
  private long @Nullable [] settle(ShapeTemplate template) {
    if (automaton.detail != Detail.VALUES) {
      return NO_FIELDS;
    } else if (++productions > limit) {
      throw new NoTable();
    }
    return template.constraints.settle();
  }

  /**
   * Gives each way to fill a template's slots with classes whose sizes add up.
   *
   * @param only the signature that each slot must have, if any
   * @param sink gets the same array each time
   */
  private void combine(
      ShapeTemplate template,
      int size,
      int nesting,
      int room,
      AttributeValues @Nullable [] only,
      Consumer<ShapeClass[]> sink) {
    List<TemplateSlot> slots = template.slots;
    int[] rest = new int[slots.size() + 1];
    for (int i = slots.size() - 1; i >= 0; i--) {
      rest[i] = MaxSizes.add(rest[i + 1], capacity(slots.get(i), nesting, room));
    }
    if (size <= rest[0]) {
      new Combination(template, nesting, room, rest, only, sink).fill(0, size);
    }
  }

  private Map<AttributeValues, ShapeClass> fill(Cell cell) {
    Map<AttributeValues, ShapeClass> classes = new LinkedHashMap<>();
    boolean sized = cell.size() != ANY_SIZE;
    for (ShapeTemplate template : automaton.templates(cell.state())) {
      if (template.fits(cell.nesting(), cell.room()) && (!sized || template.size <= cell.size())) {
        combine(
            template,
            sized ? cell.size() - template.size : ANY_SIZE,
            cell.nesting() - template.nesting,
            cell.room(),
            null,
            parts -> produce(cell.state(), template, parts, classes));
      }
    }
    return classes;
  }

  private void produce(
      TreeState state,
      ShapeTemplate template,
      ShapeClass[] parts,
      Map<AttributeValues, ShapeClass> found) {
    long least = template.size;
    for (ShapeClass part : parts) {
      least += part.minSize;
    }
    AttributeValues signature = least > largest ? null : template.evaluate(signatures(parts));
    long[] fields = signature == null || !admits.test(state, signature) ? null : settle(template);
    if (signature == null || fields == null) {
      return;
    }
    if (automaton.detail != Detail.VALUES) {
      if (++productions > limit) {
        throw new TargetException(
            "The shapes of %s combine in more than 1,500,000 ways, which is the limit. Lower the depth or the size in its scope."
                .formatted(state.site));
      }
      if (found.size() >= MAX_CLASSES && !found.containsKey(signature)) {
        signature = AttributeValues.unknown(state.attributes.size());
      }
    } else if (!found.containsKey(signature)) {
      productions += state.attributes.size() / VALUES_PER_PRODUCTION;
    }
    found
        .computeIfAbsent(signature, key -> new ShapeClass(key, ids++))
        .add(template, fields, parts);
  }

  private final class Combination {
    private final ShapeTemplate template;
    private final int nesting;
    private final int room;
    private final int[] rest;
    private final AttributeValues @Nullable [] only;
    private final Consumer<ShapeClass[]> sink;
    private final ShapeClass[] parts;

    /**
     * By slot and size left. A late slot that needs much would else make the search exponential.
     */
    private final BitSet deadEnds = new BitSet();

    Combination(
        ShapeTemplate template,
        int nesting,
        int room,
        int[] rest,
        AttributeValues @Nullable [] only,
        Consumer<ShapeClass[]> sink) {
      this.template = template;
      this.nesting = nesting;
      this.room = room;
      this.rest = rest;
      this.only = only;
      this.sink = sink;
      parts = new ShapeClass[template.slots.size()];
    }

    /** Whether the first slots leave the template a chance, whatever the others get. */
    private boolean mayHold(int filled) {
      AttributeValues[] signatures = new AttributeValues[parts.length];
      long least = template.size;
      for (int i = 0; i < parts.length; i++) {
        least += i < filled ? parts[i].minSize : 0;
        signatures[i] =
            i < filled
                ? parts[i].signature
                : AttributeValues.unknown(template.slots.get(i).attributes().size());
      }
      return least <= largest && template.evaluate(signatures) != null;
    }

    /**
     * False if the slots from one on have no classes whose sizes add up, whatever the others are.
     */
    boolean fill(int at, int size) {
      if (++steps % 4096 == 0) {
        session.tick();
        if (automaton.detail == Detail.VALUES && isFull()) {
          throw new NoTable();
        }
      }
      if (at == parts.length) {
        sink.accept(parts);
        return true;
      }
      int key = (size + 1) * parts.length + at;
      if (deadEnds.get(key)) {
        return false;
      } else if (at > 1 && only == null && !mayHold(at)) {
        return true;
      }
      boolean addsUp = false;
      TemplateSlot slot = template.slots.get(at);
      int from = size == ANY_SIZE ? size : Math.max(0, size - rest[at + 1]);
      int to = size == ANY_SIZE ? size : Math.min(size, capacity(slot, nesting, room));
      for (int own = from; own <= to; own++) {
        Map<AttributeValues, ShapeClass> classes = classes(slot, own, nesting, room);
        int left = size == ANY_SIZE ? size : size - own;
        if (only == null) {
          for (ShapeClass part : classes.values()) {
            parts[at] = part;
            addsUp |= fill(at + 1, left);
          }
        } else if (classes.containsKey(only[at])) {
          parts[at] = classes.get(only[at]);
          addsUp |= fill(at + 1, left);
        }
      }
      deadEnds.set(key, !addsUp);
      return addsUp;
    }
  }
}
