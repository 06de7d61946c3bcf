package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.graph.candidate.ChoiceStack.Choice;
import io.jqwiktarget.engine.internal.model.JavaType.Form;
import io.jqwiktarget.engine.internal.value.Null;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A graph in the making. A part is chosen when it is first read, and a pointer is given only null,
 * an object that has been met, or one new object. So no two paths of choices lead to graphs that
 * differ only in the names of their objects.
 */
public final class Candidate {
  /** The part in a slot whose type cannot be enumerated. */
  public static final Object SAMPLED = new Object();

  private final ChoiceOrder order;
  private final int maxObjects;
  private final ChoiceStack choices = new ChoiceStack();
  private final CandidateNumbers numbers = new CandidateNumbers(choices);
  private final List<Vertex> vertices = new ArrayList<>();
  private final List<PointerTest> failedTests = new ArrayList<>();
  private final int[] objectsOfClass;
  private final int[] sizeOfRoot;
  private int objects;
  private boolean wantedMore;

  /** The limit is on the objects of all classes together. */
  public Candidate(GraphLayout layout, ChoiceOrder order, int maxObjects) {
    this.order = order;
    this.maxObjects = maxObjects;
    objectsOfClass = new int[layout.counters()];
    sizeOfRoot = new int[layout.top().slots.size()];
    vertices.add(new Vertex(layout.top(), sizeOfRoot.length, 0, 0));
  }

  /** The vertex whose parts are the parameters. */
  public Vertex top() {
    return vertices.get(0);
  }

  public List<Vertex> vertices() {
    return vertices;
  }

  public CandidateNumbers numbers() {
    return numbers;
  }

  public int objects() {
    return objects;
  }

  /** Raises the entry of each parameter to the most objects that it has of one class. */
  public void noteMostObjects(int[] most) {
    for (Vertex vertex : vertices) {
      ObjectClass type = vertex.layout.objectClass;
      if (type != null) {
        most[vertex.layout.root] = Math.max(most[vertex.layout.root], objectsOfClass[type.counter]);
      }
    }
  }

  /** Whether a higher limit on all objects would have allowed another alternative so far. */
  public boolean wantedMore() {
    return wantedMore;
  }

  /** A {@link Vertex}, a {@link Difference} for any scalar, {@link Null}, or {@link #SAMPLED}. */
  public Object part(Vertex owner, int part) {
    Object chosen = owner.parts[part];
    if (chosen == null) {
      choices.open(new PartChoice(owner, part));
      chosen = Objects.requireNonNull(owner.parts[part]);
    }
    if (chosen instanceof Vertex vertex && vertex.layout.container != null) {
      KeyOrder.require(this, vertex);
    }
    return chosen;
  }

  /** Whether a part is some object. If it is not, that may be all that has been chosen of it. */
  public boolean pointsAt(Vertex owner, int part, Vertex object) {
    if (owner.parts[part] == null && mayPointAt(owner, part, object)) {
      choices.open(new PointerTest(owner, part, object));
    }
    return owner.parts[part] == object;
  }

  /** Whether a part that is not chosen yet may bring another object. */
  public boolean mayGrow() {
    for (Vertex vertex : vertices) {
      for (int part = 0; part < vertex.size(); part++) {
        if (vertex.parts[part] == null && vertex.layout.slot(part).holdsObjects) {
          return true;
        }
      }
    }
    return false;
  }

  /** Chooses all that nothing has read. */
  public void finish() {
    for (int i = 0; i < vertices.size(); i++) {
      Vertex vertex = vertices.get(i);
      for (int part = 0; part < vertex.size(); part++) {
        part(vertex, part);
      }
    }
  }

  /** The number of choices that have been made. */
  public int depth() {
    return choices.size();
  }

  /** Runs an action just before any of the choices made so far changes. */
  public void onChange(Runnable action) {
    choices.onChange(action);
  }

  /** Changes the last choice that can be changed, and forgets those after it. */
  public boolean backtrack() {
    return choices.backtrack();
  }

  /** The alternative that is a vertex met before. */
  public int pointingAt(int vertex) {
    return vertex;
  }

  /** The alternative that is new: a constructor by its index, a length, or 0 for a scalar. */
  public int creating(int kind) {
    return vertices.size() + kind;
  }

  private boolean mayPointAt(Vertex owner, int part, Vertex met) {
    for (int i = 0; i < failedTests.size(); i++) {
      PointerTest test = failedTests.get(i);
      if (test.owner == owner && test.part == part && test.object == met) {
        return false;
      }
    }
    return met.layout.objectClass != null && owner.layout.slot(part).layouts.contains(met.layout);
  }

  /** Two alternatives, where checking a back pointer would otherwise try every object in vain. */
  private final class PointerTest implements Choice {
    private final Vertex owner;
    private final int part;
    private final Vertex object;
    private final boolean first;
    private int taken;

    PointerTest(Vertex owner, int part, Vertex object) {
      this.owner = owner;
      this.part = part;
      this.object = object;
      first = order.firstAlternative(Candidate.this, owner, part) == pointingAt(object.index);
    }

    @Override
    public boolean takeNext() {
      if (taken == 2) {
        return false;
      } else if ((taken++ == 0) == first) {
        owner.parts[part] = object;
      } else {
        failedTests.add(this);
      }
      return true;
    }

    @Override
    public void undo() {
      if (owner.parts[part] == null) {
        failedTests.remove(failedTests.size() - 1);
      }
      owner.parts[part] = null;
    }
  }

  private final class PartChoice implements Choice {
    private final int known = vertices.size();
    private final int mark = numbers.mark();
    private final Vertex owner;
    private final int part;
    private final GraphSlot slot;
    private final int alternatives;
    private int next;
    private int left;

    PartChoice(Vertex owner, int part) {
      this.owner = owner;
      this.part = part;
      slot = owner.layout.slot(part);
      alternatives = known + slot.kinds();
      left = alternatives;
      next = order.firstAlternative(Candidate.this, owner, part);
    }

    @Override
    public boolean takeNext() {
      while (left-- > 0) {
        int alternative = next < alternatives ? next : 0;
        next = alternative + 1;
        Object value = alternative < known ? existing(alternative) : create(alternative - known);
        if (value != null) {
          owner.parts[part] = value;
          return true;
        }
      }
      return false;
    }

    @Override
    public void undo() {
      if (vertices.size() > known) {
        account(vertices.remove(known), -1);
      } else if (owner.parts[part] instanceof Difference) {
        numbers.removeLastVariable(mark);
      }
      owner.parts[part] = null;
    }

    private @Nullable Object existing(int index) {
      if (index == ChoiceOrder.NULL) {
        return slot.nullable ? Null.NULL : null;
      }
      Vertex met = vertices.get(index);
      return mayPointAt(owner, part, met) ? met : null;
    }

    private @Nullable Object create(int kind) {
      Form form = slot.type().form();
      if (form == Form.SCALAR) {
        return slot.window.isEmpty()
            ? null
            : numbers.addVariable(slot.window, order.preferredNumber(owner, part));
      } else if (slot.layouts.isEmpty()) {
        return SAMPLED;
      }
      Vertex vertex =
          form == Form.CONTAINER
              ? new Vertex(slot.layouts.get(0), kind, known, owner.nesting)
              : construct(slot.layouts.get(kind));
      if (vertex == null || sizeOfRoot[vertex.layout.root] + ownSize(vertex) > slot.maxSize()) {
        return null;
      }
      vertices.add(vertex);
      account(vertex, 1);
      order.created(owner, part, vertex);
      return vertex;
    }

    private @Nullable Vertex construct(VertexLayout made) {
      ObjectClass objectClass = made.objectClass;
      if (objectClass == null) {
        int nesting = slot.nestingBelow(owner) + (made.constructor().isRecursive() ? 1 : 0);
        return nesting > slot.maxNesting()
            ? null
            : new Vertex(made, made.slots.size(), known, nesting);
      } else if (objectsOfClass[objectClass.counter] == objectClass.limit) {
        return null;
      }
      wantedMore |= objects == maxObjects;
      return objects == maxObjects ? null : new Vertex(made, made.slots.size(), known, 0);
    }

    private void account(Vertex vertex, int sign) {
      sizeOfRoot[vertex.layout.root] += sign * ownSize(vertex);
      if (vertex.layout.objectClass != null) {
        objectsOfClass[vertex.layout.objectClass.counter] += sign;
        objects += sign;
      }
    }
  }

  private static int ownSize(Vertex vertex) {
    if (vertex.layout.container != null) {
      return vertex.size();
    }
    return vertex.layout.constructor().isRecursive() ? 1 : 0;
  }
}
