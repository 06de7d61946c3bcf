package io.jqwiktarget.engine.internal.validation.metadata;

import io.jqwiktarget.engine.internal.model.classfile.FieldUses;
import io.jqwiktarget.engine.spec.TargetException;
import jakarta.validation.ConstraintDeclarationException;
import jakarta.validation.ConstraintDefinitionException;
import jakarta.validation.ValidationException;
import jakarta.validation.metadata.BeanDescriptor;
import jakarta.validation.metadata.PropertyDescriptor;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the validator asks of the fields of one class, in some groups. */
public final class BeanConstraints {
  private final UserValidator user;
  private final Class<?> type;
  private final String name;
  private final Set<Class<?>> groups;
  private final Map<String, Demands> byField = new HashMap<>();
  private final List<String> properties = new ArrayList<>();

  /** Whether it asks more: of the whole object, or of what a getter works out. */
  private boolean asksMore;

  /** The place, if there is one, is what messages call every property. */
  public BeanConstraints(
      UserValidator user, Class<?> type, Set<Class<?>> groups, @Nullable String place) {
    this.user = user;
    this.type = type;
    this.groups = groups;
    this.name = place != null ? place : type.getSimpleName();
    if (groups.isEmpty()) {
      return;
    }
    BeanDescriptor bean = describe();
    boolean hasSequence = hasAnnotation("GroupSequence");
    boolean varies = hasAnnotation("GroupSequenceProvider");
    asksMore =
        hasSequence || varies || !reader(name, false).constraints(bean.findConstraints()).isEmpty();
    for (PropertyDescriptor property : bean.getConstrainedProperties()) {
      properties.add(property.getPropertyName());
      add(
          property,
          reader(place != null ? place : name + "." + property.getPropertyName(), varies));
    }
  }

  public Demands ofField(String name) {
    return byField.getOrDefault(name, Demands.NONE);
  }

  /** Whether it asks nothing but what it does of these fields. */
  public boolean liesIn(List<String> fields) {
    return !asksMore && fields.containsAll(byField.keySet());
  }

  /** Throws if a constraint is misplaced, which would otherwise look as if no value were valid. */
  public void checkDeclarations() {
    for (String property : properties) {
      try {
        user.validator.validateValue(type, property, null, groups.toArray(Class<?>[]::new));
      } catch (ConstraintDeclarationException | ConstraintDefinitionException misplaced) {
        throw refusal(misplaced);
      } catch (ValidationException unpreparedForNull) {
        // Only null is invalid then, or else the run says that every candidate threw.
      }
    }
  }

  private DescriptorReader reader(String place, boolean namedGroupsOnly) {
    return new DescriptorReader(groups, namedGroupsOnly, place, user.providerPackage());
  }

  private BeanDescriptor describe() {
    try {
      return user.validator.getConstraintsForClass(type);
    } catch (ValidationException misdeclared) {
      throw refusal(misdeclared);
    }
  }

  private TargetException refusal(ValidationException cause) {
    return new TargetException(
        "The validator cannot use the constraints of %s: %s".formatted(name, cause.getMessage()),
        cause);
  }

  /** A constraint on a getter is one on a field only if the getter returns that field. */
  private void add(PropertyDescriptor property, DescriptorReader reader) {
    String name = property.getPropertyName();
    Demands demands = reader.read(property);
    Method getter = constrainedGetter(name);
    if (demands.equals(Demands.NONE)) {
      return;
    } else if (getter == null || Modifier.isAbstract(getter.getModifiers())) {
      put(name, demands);
      return;
    }
    Field returned = FieldUses.returnedBy(getter);
    List<Constraint> onField =
        reader.constraints(property.findConstraints().declaredOn(ElementType.FIELD));
    if (returned != null
        && getter.getReturnType().isAssignableFrom(returned.getType())
        && (returned.getName().equals(name) || onField.isEmpty())) {
      put(returned.getName(), demands);
      // One that makes a copy may throw on null, and then nothing is valid.
      asksMore |= FieldUses.callsAnything(getter);
    } else {
      put(name, new Demands(onField, Set.of(), Map.of()));
      asksMore = true;
    }
  }

  private void put(String field, Demands demands) {
    asksMore |= byField.putIfAbsent(field, demands) != null;
  }

  /** The code that runs for a property's getter, if the validator has a reason to call that. */
  private @Nullable Method constrainedGetter(String property) {
    Method running = null;
    boolean isConstrained = false;
    for (Class<?> owner : ConstraintAnnotations.hierarchy(type)) {
      for (Method method : owner.getDeclaredMethods()) {
        if (isGetter(method, property)) {
          running = running == null ? method : running;
          isConstrained |= ConstraintAnnotations.areOnGetter(method);
        }
      }
    }
    return isConstrained ? running : null;
  }

  private static boolean isGetter(Method method, String property) {
    String name = method.getName();
    return method.getParameterCount() == 0
        && !method.isBridge()
        && (name.equalsIgnoreCase("get" + property)
            || name.equalsIgnoreCase("is" + property)
            || name.equalsIgnoreCase("has" + property));
  }

  private boolean hasAnnotation(String simpleName) {
    for (Class<?> owner : ConstraintAnnotations.hierarchy(type)) {
      for (Annotation annotation : owner.getDeclaredAnnotations()) {
        if (annotation.annotationType().getSimpleName().equals(simpleName)) {
          return true;
        }
      }
    }
    return false;
  }
}
