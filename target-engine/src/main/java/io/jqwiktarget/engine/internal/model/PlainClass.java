package io.jqwiktarget.engine.internal.model;

import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The Java fields of a class whose objects have an identity, and can be filled in field by field.
 *
 * @param fields one for each field of its {@link Constructor}, made accessible
 * @param fixedValues the further fields that always hold one value
 * @param sentinels for some fields, the constant that stands in them for null
 * @param hasOtherFields whether there are yet others, which only a Java constructor can set
 * @param passed those that its Java constructor takes. The others are set afterwards.
 * @param workedWith those of them that it may do more with than store
 * @param derived the further fields that it works out, and that hold more than a number or a string
 */
public record PlainClass(
    List<Field> fields,
    Map<Field, @Nullable Object> fixedValues,
    Map<Field, Object> sentinels,
    boolean hasOtherFields,
    Set<Field> passed,
    Set<Field> workedWith,
    List<Field> derived) {

  /** Sets one of the {@link #fields}. */
  public void set(Object object, int index, @Nullable Object value) throws IllegalAccessException {
    Field field = fields.get(index);
    field.set(object, (value != null || sentinels.isEmpty()) ? value : sentinels.get(field));
  }
}
