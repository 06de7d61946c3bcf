package io.jqwiktarget.engine.internal.graph.clause;

import io.jqwiktarget.engine.internal.graph.candidate.Candidate;
import io.jqwiktarget.engine.internal.graph.candidate.CandidateNumbers;
import io.jqwiktarget.engine.internal.graph.candidate.Difference;
import io.jqwiktarget.engine.internal.graph.candidate.Rejection;
import io.jqwiktarget.engine.internal.graph.candidate.Undecided;
import io.jqwiktarget.engine.internal.graph.candidate.Vertex;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.value.Composite;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.Arrays;

/**
 * Reads the values of a spec on a candidate. Beside the checker's values there are three: a {@link
 * Vertex}, the tail of one, and a {@link Difference} for a number that is still open. Whatever is
 * undefined is a {@link Rejection}.
 */
final class LazyValues {
  private record Tail(Vertex container, int offset) {}

  final Candidate candidate;
  private final CandidateNumbers numbers;

  LazyValues(Candidate candidate) {
    this.candidate = candidate;
    numbers = candidate.numbers();
  }

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw Rejection.INSTANCE;
  }

  static Constructor constructorOf(Object value) {
    if (value instanceof Vertex vertex) {
      return vertex.layout().constructor();
    } else if (value instanceof Node node) {
      return node.constructor();
    }
    throw Rejection.INSTANCE;
  }

  /** An object may have been made through a pointer of another type, with other constructors. */
  static int constructorIndex(Object value, Sort sort) {
    Constructor own = constructorOf(value);
    if (isObject(value) && sort instanceof Sort.Of of && of.type() instanceof DataType type) {
      for (Constructor constructor : type.constructors()) {
        if (constructor.sameAs(own)) {
          return constructor.index();
        }
      }
    }
    return own.index();
  }

  static boolean isObject(Object value) {
    return value instanceof Vertex vertex
        && vertex.layout().container() == null
        && vertex.layout().constructor().hasIdentity();
  }

  /** The number of fields or elements. */
  static int size(Object value) {
    if (value instanceof Vertex vertex) {
      return vertex.size();
    } else if (value instanceof Tail tail) {
      return tail.container().size() - tail.offset();
    } else if (value instanceof Composite composite) {
      return composite.size();
    } else if (value instanceof ValueSet set) {
      return set.size();
    }
    throw Rejection.INSTANCE;
  }

  static Object tail(Object sequence) {
    if (size(sequence) == 0) {
      throw Rejection.INSTANCE;
    } else if (sequence instanceof Tail tail) {
      return new Tail(tail.container(), tail.offset() + 1);
    }
    return sequence instanceof Vertex vertex ? new Tail(vertex, 1) : ((Seq) sequence).tail();
  }

  /** A field or an element. */
  Object part(Object value, long index) {
    if (index < 0 || index >= size(value)) {
      throw Rejection.INSTANCE;
    } else if (value instanceof Tail tail) {
      return part(tail.container(), tail.offset() + index);
    } else if (value instanceof Vertex vertex) {
      return chosen(vertex, (int) index);
    }
    return lazy(
        value instanceof ValueSet set
            ? set.get((int) index)
            : ((Composite) value).get((int) index));
  }

  /** Undoes what {@link #known} does to an object. */
  static Object lazy(Object value) {
    return value instanceof Node node && node.origin() instanceof Vertex vertex ? vertex : value;
  }

  /** A number as it stands: open, or else known. */
  Object settled(Difference number) {
    return numbers.isOpen(number) ? number : (Object) numbers.valueOf(number);
  }

  /** The checker's value for one of these, all of it chosen, short of the fields of objects. */
  Object known(Object value) {
    if (value instanceof Difference number) {
      return numbers.valueOf(number);
    } else if (isObject(value)) {
      return Node.standingFor(value, constructorOf(value));
    } else if (!(value instanceof Vertex || value instanceof Tail)) {
      return value;
    }
    Object[] parts = new Object[size(value)];
    Arrays.setAll(parts, i -> known(part(value, i)));
    return value instanceof Vertex vertex && vertex.layout().container() == null
        ? new Node(vertex.layout().constructor(), parts)
        : new Seq(parts);
  }

  private Object chosen(Vertex owner, int index) {
    Object part = candidate.part(owner, index);
    if (part instanceof Difference number) {
      boolean flag =
          ((ScalarType) owner.layout().slot(index).type()).kind() == ScalarType.Kind.BOOLEAN;
      return flag ? (Object) (numbers.valueOf(number) == 1) : settled(number);
    } else if (part == Candidate.SAMPLED) {
      throw new Undecided("it reads a field that is sampled");
    }
    return part;
  }
}
