package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.internal.model.TypeUse;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import org.jspecify.annotations.Nullable;

/**
 * A parameter as the one field of a class that is made for it. A validator judges a parameter only
 * with a method and an object to call that on, and a type alone has neither.
 */
public final class ParameterBean {
  private final UserValidator user;
  private final String place;
  private final Constructor<?> constructor;
  private final Field field;
  private final BeanConstraints constraints;

  public ParameterBean(UserValidator user, TypeUse declared, String place) {
    Class<?> holder = HolderClass.of(declared);
    this.user = user;
    this.place = place;
    this.constructor = holder.getConstructors()[0];
    this.field = holder.getFields()[0];
    this.constraints = new BeanConstraints(user, holder, UserValidator.DEFAULT_GROUP, place);
    constraints.checkDeclarations();
  }

  public Demands demands() {
    return constraints.ofField(field.getName());
  }

  /** As {@link UserValidator#objection}. */
  public @Nullable String objection(@Nullable Object value) {
    try {
      Object bean = constructor.newInstance();
      field.set(bean, value);
      return user.objection(bean, UserValidator.DEFAULT_GROUP, place);
    } catch (ReflectiveOperationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }
}
