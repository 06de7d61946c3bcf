package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.model.TypeTemplate;
import io.jqwiktarget.engine.internal.model.TypeUse;
import java.lang.invoke.MethodHandle;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * A constructor whose fields' types are not yet derived.
 *
 * @param owner the class of its values, applied to that class's type arguments
 */
public record Blueprint(
    String name, TypeUse owner, List<Slot> slots, boolean immutable, Access access) {
  /** A field as it is declared. */
  public record Slot(String name, TypeUse use, TypeTemplate template) {}

  /** Works on the values of one constructor. */
  public interface Access {
    boolean matches(Object value);

    /** Takes the fields in order, at any types. */
    MethodHandle builder() throws ReflectiveOperationException;

    @Nullable Object read(Object value, int index) throws Exception;

    /**
     * As {@link Constructor#storesArguments}.
     *
     * @param isImmutable of a field's index, whether no code could change the value given for it
     */
    default boolean storesArguments(IntPredicate isImmutable) {
      return true;
    }

    /** As {@link Constructor#plainClass}. */
    default @Nullable PlainClass plainClass() {
      return null;
    }

    /** As {@link Constructor#hiddenFields}. */
    default List<String> hiddenFields() {
      return List.of();
    }
  }
}
