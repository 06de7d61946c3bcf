package io.jqwiktarget.engine.internal.validation.metadata;

import jakarta.validation.ConstraintValidator;
import jakarta.validation.metadata.CascadableDescriptor;
import jakarta.validation.metadata.ConstraintDescriptor;
import jakarta.validation.metadata.ContainerDescriptor;
import jakarta.validation.metadata.ContainerElementTypeDescriptor;
import jakarta.validation.metadata.ElementDescriptor;
import jakarta.validation.metadata.GroupConversionDescriptor;
import jakarta.validation.metadata.ValidateUnwrappedValue;
import java.lang.annotation.Annotation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Turns a validator's descriptors into {@link Demands}.
 *
 * @param groups those that are validated
 * @param namedGroupsOnly whether to leave out those that join the default group for some objects
 * @param place what messages call the property or class
 * @param provider the package that holds the provider's own validators
 */
record DescriptorReader(
    Set<Class<?>> groups, boolean namedGroupsOnly, String place, String provider) {
  <D extends ElementDescriptor & CascadableDescriptor & ContainerDescriptor> Demands read(D value) {
    Map<Integer, Demands> arguments = new HashMap<>();
    List<Constraint> constraints = constraints(value.findConstraints());
    for (ContainerElementTypeDescriptor argument : value.getConstrainedContainerElementTypes()) {
      Integer position = argument.getTypeArgumentIndex();
      // A getter may declare another container than its field does.
      if (position == null || arguments.put(position, read(argument)) != null) {
        constraints.add(Constraint.unknown("the constraints within " + place));
      }
    }
    return new Demands(constraints, value.isCascaded() ? converted(value) : Set.of(), arguments);
  }

  /** In an order that is the same on every run. */
  List<Constraint> constraints(ElementDescriptor.ConstraintFinder finder) {
    List<Constraint> constraints = new ArrayList<>();
    for (ConstraintDescriptor<?> descriptor :
        finder
            .unorderedAndMatchingGroups(groups.toArray(Class<?>[]::new))
            .getConstraintDescriptors()) {
      if (!namedGroupsOnly || !Collections.disjoint(groups, descriptor.getGroups())) {
        takeApart(descriptor, name(descriptor) + " on " + place, constraints);
      }
    }
    constraints.sort(Comparator.comparing(Constraint::describe));
    return constraints;
  }

  private void takeApart(
      ConstraintDescriptor<?> descriptor, String origin, List<Constraint> parts) {
    if (descriptor.getValueUnwrapping() != ValidateUnwrappedValue.DEFAULT
        || !isConjunction(descriptor)) {
      parts.add(Constraint.unknown(origin));
      return;
    }
    List<? extends Class<? extends ConstraintValidator<?, ?>>> validators =
        descriptor.getConstraintValidatorClasses();
    if (!validators.isEmpty() || descriptor.getComposingConstraints().isEmpty()) {
      String kind = descriptor.getAnnotation().annotationType().getName();
      parts.add(new Constraint(kind, descriptor.getAttributes(), origin));
    }
    if (validators.stream().anyMatch(validator -> !validator.getName().startsWith(provider))) {
      // The user may have put a validator of their own behind a standard annotation.
      parts.add(Constraint.unknown(origin));
    }
    for (ConstraintDescriptor<?> part : descriptor.getComposingConstraints()) {
      takeApart(part, name(part) + " in " + origin, parts);
    }
  }

  /** Hibernate Validator lets a composed constraint mean "one of these" or "none of these". */
  private static boolean isConjunction(ConstraintDescriptor<?> descriptor) {
    for (Annotation meta : descriptor.getAnnotation().annotationType().getAnnotations()) {
      if (meta.annotationType().getSimpleName().equals("ConstraintComposition")) {
        return meta.toString().contains("AND");
      }
    }
    return true;
  }

  private Set<Class<?>> converted(CascadableDescriptor value) {
    Set<Class<?>> converted = new HashSet<>();
    for (Class<?> group : groups) {
      Class<?> to = group;
      for (GroupConversionDescriptor conversion : value.getGroupConversions()) {
        to = conversion.getFrom() == group ? conversion.getTo() : to;
      }
      converted.add(to);
    }
    return converted;
  }

  static String name(ConstraintDescriptor<?> descriptor) {
    return "@" + descriptor.getAnnotation().annotationType().getSimpleName();
  }
}
