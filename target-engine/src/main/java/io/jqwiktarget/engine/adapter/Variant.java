package io.jqwiktarget.engine.adapter;

import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One constructor of an adapted type: its fields, how to build a value, and how to take one apart.
 *
 * <pre>{@code
 * Variant.of(Point.class)
 *     .field("x", int.class, Point::getX)
 *     .field("y", int.class, Point::getY)
 *     .builtBy(fields -> Point.at((int) fields[0], (int) fields[1]))
 * }</pre>
 */
public final class Variant {
  /**
   * Reads a field.
   *
   * @param <C> the class of the values
   */
  @FunctionalInterface
  public interface Getter<C> {
    /**
     * Reads the field.
     *
     * @param value a value of this variant
     * @return the field's value
     * @throws Exception if it cannot be read
     */
    @Nullable Object get(C value) throws Exception;
  }

  /** Builds a value. */
  @FunctionalInterface
  public interface Factory {
    /**
     * Builds a value from which the getters read the same fields back.
     *
     * @param fields a value for each field, in order
     * @return the value
     * @throws Exception to reject the fields, which shows that the spec allows too much
     */
    Object build(@Nullable Object[] fields) throws Exception;
  }

  /**
   * A field of a variant.
   *
   * @param name what specs call it
   * @param type its type
   * @param getter reads it from a value that the variant matches
   */
  public record Part(String name, FieldType type, Getter<Object> getter) {}

  private final String name;
  private final Predicate<Object> test;
  private final List<Part> fields;
  private final boolean immutable;
  private final Factory factory;

  private Variant(Builder<?> builder, Factory factory) {
    this.name = builder.name;
    this.test = builder.test;
    this.fields = List.copyOf(builder.fields);
    this.immutable = builder.immutable;
    this.factory = factory;
  }

  /**
   * Starts a variant that matches the instances of a class and has that class's simple name.
   *
   * @param <C> the class of the values
   * @param type the adapted class or a subclass, which need not be public
   * @return a builder, which {@link Builder#builtBy} ends
   */
  public static <C> Builder<C> of(Class<C> type) {
    return new Builder<>(type);
  }

  /** {@return what specs call this constructor} */
  public String name() {
    return name;
  }

  /** {@return the fields, in the order of constructor form} */
  public List<Part> fields() {
    return fields;
  }

  /** {@return whether a value never changes once it is built} */
  public boolean isImmutable() {
    return immutable;
  }

  /** {@return what builds the values} */
  public Factory factory() {
    return factory;
  }

  /**
   * Tells whether this variant takes a value apart.
   *
   * @param value a value of the adapted type
   * @return whether it is of this variant
   */
  public boolean matches(Object value) {
    return test.test(value);
  }

  /**
   * Collects the description of a variant.
   *
   * @param <C> the class of the values
   */
  public static final class Builder<C> {
    private final Class<C> type;
    private final List<Part> fields = new ArrayList<>();
    private String name;
    private Predicate<Object> test;
    private boolean immutable;

    private Builder(Class<C> type) {
      this.type = type;
      this.name = type.getSimpleName();
      this.test = type::isInstance;
    }

    /**
     * Renames the constructor.
     *
     * @param constructor what specs call it
     * @return this builder
     */
    public Builder<C> named(String constructor) {
      name = constructor;
      return this;
    }

    /**
     * Narrows the values that match, where several variants share a class.
     *
     * @param condition true of this variant's values
     * @return this builder
     */
    public Builder<C> when(Predicate<? super C> condition) {
      test = test.and(value -> condition.test(type.cast(value)));
      return this;
    }

    /**
     * Adds a field of a type that is not generic.
     *
     * @param field what specs call it
     * @param raw its class
     * @param getter reads it
     * @return this builder
     */
    public Builder<C> field(String field, Class<?> raw, Getter<? super C> getter) {
      return field(field, FieldType.of(raw), getter);
    }

    /**
     * Adds a field.
     *
     * @param field what specs call it
     * @param fieldType its type
     * @param getter reads it
     * @return this builder
     */
    public Builder<C> field(String field, FieldType fieldType, Getter<? super C> getter) {
      for (Part earlier : fields) {
        if (earlier.name().equals(field)) {
          throw new TargetException(
              "The variant %s has two fields named '%s'. Rename one.".formatted(name, field));
        }
      }
      fields.add(new Part(field, fieldType, value -> getter.get(type.cast(value))));
      return this;
    }

    /**
     * Adds a field that is read from the Java field of the same name, even a private one.
     *
     * @param field the name of the Java field
     * @param fieldType its type
     * @return this builder
     */
    public Builder<C> field(String field, FieldType fieldType) {
      for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
        for (java.lang.reflect.Field declared : owner.getDeclaredFields()) {
          if (declared.getName().equals(field)) {
            open(declared);
            return field(field, fieldType, declared::get);
          }
        }
      }
      throw new TargetException(
          "%s has no field '%s' that can be read. Check the name, or give the variant a getter."
              .formatted(type.getName(), field));
    }

    private static void open(java.lang.reflect.Field field) {
      if (!field.trySetAccessible()) {
        Class<?> owner = field.getDeclaringClass();
        throw new TargetException(
            "The field '%s' of %s cannot be read. Give the variant a getter, or run java with --add-opens %s/%s=%s."
                .formatted(
                    field.getName(),
                    owner.getName(),
                    owner.getModule().getName(),
                    owner.getPackageName(),
                    Objects.requireNonNullElse(
                        Variant.class.getModule().getName(), "ALL-UNNAMED")));
      }
    }

    /**
     * Promises that values never change, so that inputs may share them instead of building anew.
     *
     * @return this builder
     */
    public Builder<C> immutable() {
      immutable = true;
      return this;
    }

    /**
     * Ends the description.
     *
     * @param factory builds a value from its fields
     * @return the variant
     */
    public Variant builtBy(Factory factory) {
      return new Variant(this, factory);
    }
  }
}
