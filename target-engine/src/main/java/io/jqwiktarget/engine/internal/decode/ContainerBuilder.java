package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.scope.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds a fresh container. The commonest kinds are filled straight from their variables. */
abstract class ContainerBuilder extends ObjectBuilder {
  /** The elements that a fragment's hole holds. Null is none. */
  private record Elements(@Nullable Object first, @Nullable Elements rest, int count) {}

  private ContainerBuilder(ObjectBuilder[] elements, boolean immutable) {
    super(readBy(elements), immutable);
  }

  /** The rest, if any, builds a {@link Tail}. */
  static ObjectBuilder of(Site site, ObjectBuilder[] elements, @Nullable ObjectBuilder rest) {
    ContainerType type = (ContainerType) site.type();
    if (rest == null && Arrays.stream(elements).allMatch(element -> element instanceof Scalar)) {
      int first = elements.length == 0 ? 0 : ((Scalar) elements[0]).variable;
      if (type.raw() == int[].class && isPlain(type, ScalarType.Kind.INTEGER)) {
        return new IntArray(elements, first);
      } else if (type.raw() == boolean[].class && isPlain(type, ScalarType.Kind.BOOLEAN)) {
        return new BooleanArray(elements, first);
      } else if (type.raw() == String.class && isPlain(type, ScalarType.Kind.CHARACTER)) {
        return new Text(elements, first);
      } else if (type.raw() == List.class && site.inner().type() instanceof ScalarType scalar) {
        // The variables count the site's steps, of which the list's own element type knows nothing.
        return new ScalarList(scalar, elements, first);
      }
    }
    // Drafts wait in a list, whatever container they are for.
    return type.raw() == List.class || site.holdsLink()
        ? new AnyList(elements, rest)
        : new Any(type, elements, rest);
  }

  private static boolean isPlain(ContainerType type, ScalarType.Kind kind) {
    return type.element() instanceof ScalarType scalar && scalar.kind() == kind;
  }

  private static @Nullable Elements elementsOf(@Nullable ObjectBuilder tail, Decoding decoding) {
    return tail == null ? null : (Elements) tail.build(decoding);
  }

  private static int count(@Nullable Elements elements) {
    return elements == null ? 0 : elements.count();
  }

  /** Builds the later elements of a container, for its start to take. */
  static final class Tail extends ContainerBuilder {
    private final ObjectBuilder[] elements;
    private final @Nullable ObjectBuilder rest;

    Tail(ObjectBuilder[] elements, @Nullable ObjectBuilder rest) {
      super(elements, allImmutable(elements));
      this.elements = elements;
      this.rest = rest;
    }

    @Override
    @Nullable Object build(Decoding decoding) {
      Elements built = elementsOf(rest, decoding);
      for (int i = elements.length - 1; i >= 0; i--) {
        built = new Elements(elements[i].build(decoding), built, count(built) + 1);
      }
      return built;
    }
  }

  private static final class Any extends ContainerBuilder {
    private final ContainerType type;
    private final ObjectBuilder[] elements;
    private final @Nullable ObjectBuilder rest;

    Any(ContainerType type, ObjectBuilder[] elements, @Nullable ObjectBuilder rest) {
      super(elements, type.raw() == String.class);
      this.type = type;
      this.elements = elements;
      this.rest = rest;
    }

    @Override
    Object build(Decoding decoding) {
      Elements later = elementsOf(rest, decoding);
      @Nullable Object[] built = new Object[elements.length + count(later)];
      for (int i = 0; i < elements.length; i++) {
        built[i] = elements[i].build(decoding);
      }
      for (int i = elements.length; later != null; later = later.rest()) {
        built[i++] = later.first();
      }
      return type.build(built);
    }
  }

  private static final class AnyList extends ContainerBuilder {
    private final ObjectBuilder[] elements;
    private final @Nullable ObjectBuilder rest;

    AnyList(ObjectBuilder[] elements, @Nullable ObjectBuilder rest) {
      super(elements, false);
      this.elements = elements;
      this.rest = rest;
    }

    @Override
    Object build(Decoding decoding) {
      Elements later = elementsOf(rest, decoding);
      List<@Nullable Object> built = new ArrayList<>(elements.length + count(later));
      for (ObjectBuilder element : elements) {
        built.add(element.build(decoding));
      }
      for (; later != null; later = later.rest()) {
        built.add(later.first());
      }
      return built;
    }
  }

  /** Its elements are variables, which a skeleton numbers in a row. */
  private abstract static class OfVariables extends ContainerBuilder {
    final int first;
    final int length;

    OfVariables(ObjectBuilder[] elements, int first, boolean immutable) {
      super(elements, immutable);
      this.first = first;
      this.length = elements.length;
    }
  }

  private static final class IntArray extends OfVariables {
    IntArray(ObjectBuilder[] elements, int first) {
      super(elements, first, false);
    }

    @Override
    Object build(Decoding decoding) {
      long[] values = decoding.values;
      int[] numbers = new int[length];
      for (int i = 0; i < length; i++) {
        numbers[i] = (int) values[first + i];
      }
      return numbers;
    }
  }

  private static final class BooleanArray extends OfVariables {
    BooleanArray(ObjectBuilder[] elements, int first) {
      super(elements, first, false);
    }

    @Override
    Object build(Decoding decoding) {
      boolean[] flags = new boolean[length];
      for (int i = 0; i < length; i++) {
        flags[i] = decoding.values[first + i] == 1;
      }
      return flags;
    }
  }

  private static final class Text extends OfVariables {
    Text(ObjectBuilder[] elements, int first) {
      super(elements, first, true);
    }

    @Override
    Object build(Decoding decoding) {
      long[] values = decoding.values;
      char[] characters = new char[length];
      for (int i = 0; i < length; i++) {
        characters[i] = (char) values[first + i];
      }
      return new String(characters);
    }
  }

  private static final class ScalarList extends OfVariables {
    private final ScalarType type;
    private final boolean integers;

    ScalarList(ScalarType type, ObjectBuilder[] elements, int first) {
      super(elements, first, false);
      this.type = type;
      integers = type.raw() == Integer.class && type.kind() == ScalarType.Kind.INTEGER;
    }

    @Override
    Object build(Decoding decoding) {
      long[] values = decoding.values;
      List<Object> built = new ArrayList<>(length);
      for (int i = first; i < first + length; i++) {
        built.add(integers ? Integer.valueOf((int) values[i]) : type.decode(values[i]));
      }
      return built;
    }
  }
}
