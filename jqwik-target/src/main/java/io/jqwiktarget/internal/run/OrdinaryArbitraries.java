package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.bridge.JqwikEngine.Settings;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.Role;
import io.jqwiktarget.internal.values.OrdinaryValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;

/** The arbitraries of a property's ordinary parameters. */
final class OrdinaryArbitraries {
  private final DeclaredProperty property;
  private final Map<Integer, List<Arbitrary<Object>>> arbitraries = new HashMap<>();
  private final Map<Integer, OrdinaryValues> listings = new HashMap<>();

  OrdinaryArbitraries(DeclaredProperty property, PropertyLifecycleContext context) {
    this.property = property;
    for (int index : property.indices(Role.ORDINARY)) {
      List<Arbitrary<Object>> choices =
          JqwikEngine.arbitraries(context, index).stream().map(Arbitrary::asGeneric).toList();
      if (choices.isEmpty()) {
        throw new TargetException(
            ("jqwik has no arbitrary for %s, of type %s. Check the name in its @ForAll, provide "
                    + "one, or add @Refined to have its values derived.")
                .formatted(
                    property.names(List.of(index)),
                    property.method().getGenericParameterTypes()[index].getTypeName()));
      }
      arbitraries.put(index, choices);
    }
  }

  /** Lists them all, if there are at most this many combinations. */
  boolean tryToList(long limit) {
    long left = limit;
    for (int index : property.indices(Role.ORDINARY)) {
      OrdinaryValues listing = OrdinaryValues.of(arbitraries.getOrDefault(index, List.of()), left);
      if (listing == null) {
        return false;
      }
      if (listing.size() == 0) {
        throw new TargetException(
            "The arbitrary for %s has no value, so nothing can be tested. Loosen its constraints."
                .formatted(property.names(List.of(index))));
      }
      listings.put(index, listing);
      left /= listing.size();
    }
    return true;
  }

  /** Only after {@link #tryToList} has succeeded. */
  Crossing cross(List<Integer> indices) {
    return new Crossing(indices.stream().map(listings::get).toList());
  }

  OrdinaryDraws draws(List<Integer> indices, Settings settings) {
    return new OrdinaryDraws(indices.stream().map(arbitraries::get).toList(), settings);
  }
}
