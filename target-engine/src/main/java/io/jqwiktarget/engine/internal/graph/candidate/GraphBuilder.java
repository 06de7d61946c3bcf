package io.jqwiktarget.engine.internal.graph.candidate;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Builds one fresh copy of a finished graph, of the user's own classes. */
public final class GraphBuilder {
  /** Supplies the fields that cannot be enumerated. */
  public interface SampledValues {
    /** The place tells a field from all others of the graph. */
    @Nullable Object at(Site site, int place);
  }

  private static final Object UNDER_CONSTRUCTION = new Object();

  private final List<Vertex> vertices;
  private final long[] numbers;
  private final SampledValues sampled;
  private final @Nullable Object[] objects;

  /** Whether a field was left for later, when all objects exist and can be hashed. */
  private boolean incomplete;

  private boolean hashing;

  /** The numbers are those of the variables. */
  public GraphBuilder(List<Vertex> vertices, long[] numbers, SampledValues sampled) {
    this.vertices = vertices;
    this.numbers = numbers;
    this.sampled = sampled;
    objects = new Object[vertices.size()];
  }

  /** Chooses all of a vertex that holds no object, and builds it. */
  public static Object chooseAndBuild(Candidate candidate, Vertex vertex) {
    chooseAll(candidate, vertex);
    SampledValues none =
        (site, place) -> {
          throw new Undecided("it reads %s, which is sampled".formatted(site.path()));
        };
    return new GraphBuilder(candidate.vertices(), candidate.numbers().preferredValues(), none)
        .value(vertex);
  }

  /**
   * Builds a parameter.
   *
   * @throws Rejection where a set or a map finds two of its objects equal
   */
  public @Nullable Object parameter(int root) {
    Object built = part(vertices.get(0), root);
    if (!incomplete) {
      return built;
    }
    // Sets come last, as the hash of an object may depend on any other field.
    for (int round = 0; round < 2; round++) {
      for (int i = objects.length - 1; i > 0; i--) {
        if (objects[i] != null) {
          setFields(vertices.get(i), objects[i]);
        }
      }
      hashing = true;
    }
    return part(vertices.get(0), root);
  }

  /** Makes a record or a container from its parts. */
  public static Object assemble(VertexLayout layout, @Nullable Object[] parts) {
    ContainerType container = layout.container;
    if (container == null) {
      return layout.construct(parts);
    }
    try {
      return container.build(parts);
    } catch (TargetException e) {
      throw layout.isUnordered() ? Rejection.INSTANCE : e;
    }
  }

  private static void chooseAll(Candidate candidate, Vertex vertex) {
    for (int i = 0; i < vertex.size(); i++) {
      Object part = candidate.part(vertex, i);
      if (part instanceof Vertex inner) {
        chooseAll(candidate, inner);
      } else if (part instanceof Difference number) {
        candidate.numbers().valueOf(number);
      }
    }
  }

  private @Nullable Object part(Vertex owner, int index) {
    Object part = owner.parts[index];
    GraphSlot slot = owner.layout.slot(index);
    if (part instanceof Difference variable) {
      return ((ScalarType) slot.type()).decode(numbers[variable.plus()]);
    } else if (part instanceof Vertex vertex) {
      return vertex.layout.objectClass == null
          ? value(vertex)
          : object(vertex, vertex.layout.objectClass);
    }
    return part == Candidate.SAMPLED
        ? sampled.at(slot.site, (owner.index << 12) + index)
        : slot.sentinel;
  }

  private Object value(Vertex vertex) {
    if (vertex.layout.container != null && vertex.layout.container.raw() == int[].class) {
      return ints(vertex);
    }
    @Nullable Object[] parts = parts(vertex);
    boolean postponed = !hashing && vertex.layout.isUnordered();
    incomplete |= postponed;
    return assemble(vertex.layout, postponed ? new Object[0] : parts);
  }

  /** Spared the boxes, as one shape of such an array has very many values. */
  private int[] ints(Vertex vertex) {
    int[] array = new int[vertex.size()];
    for (int i = 0; i < array.length; i++) {
      array[i] = (int) numbers[((Difference) Objects.requireNonNull(vertex.parts[i])).plus()];
    }
    return array;
  }

  private @Nullable Object[] parts(Vertex vertex) {
    @Nullable Object[] parts = new Object[vertex.size()];
    for (int i = 0; i < parts.length; i++) {
      parts[i] = part(vertex, i);
    }
    return parts;
  }

  /** Null for an object whose constructor is waiting for this very part. */
  private @Nullable Object object(Vertex vertex, ObjectClass type) {
    Object known = objects[vertex.index];
    if (known != null) {
      return known == UNDER_CONSTRUCTION ? null : known;
    } else if (type.needsConstructor()) {
      incomplete = true;
      objects[vertex.index] = UNDER_CONSTRUCTION;
      objects[vertex.index] = assemble(vertex.layout, parts(vertex));
      return objects[vertex.index];
    }
    try {
      Object blank = type.newBlank();
      objects[vertex.index] = blank;
      setFields(vertex, blank);
      return blank;
    } catch (ReflectiveOperationException e) {
      throw cannotBuild(type, e);
    }
  }

  private void setFields(Vertex vertex, Object object) {
    ObjectClass type = Objects.requireNonNull(vertex.layout.objectClass);
    List<Field> fields = type.fields();
    try {
      for (int i = 0; i < vertex.size(); i++) {
        fields.get(i).set(object, part(vertex, i));
      }
    } catch (IllegalAccessException e) {
      throw cannotBuild(type, e);
    }
  }

  private static TargetException cannotBuild(ObjectClass type, Exception cause) {
    return new TargetException(
        "%s cannot be built field by field (%s), so it cannot be part of a graph."
            .formatted(type.type().getName(), cause),
        cause);
  }
}
