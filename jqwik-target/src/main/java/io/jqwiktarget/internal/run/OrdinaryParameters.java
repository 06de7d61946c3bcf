package io.jqwiktarget.internal.run;

import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.SuppliedValues;
import io.jqwiktarget.internal.bridge.JqwikEngine;
import io.jqwiktarget.internal.bridge.JqwikEngine.Settings;
import io.jqwiktarget.internal.declared.DeclaredProperty;
import io.jqwiktarget.internal.declared.ParameterRole;
import io.jqwiktarget.internal.values.ListedValues;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Shrinkable;
import net.jqwik.api.lifecycle.PropertyLifecycleContext;
import net.jqwik.api.providers.TypeUsage;
import org.jspecify.annotations.Nullable;

/** The values of a property's ordinary parameters, from jqwik's arbitraries. */
final class OrdinaryParameters implements SuppliedValues<Shrinkable<Object>> {
  private static final int MAX_CROSSED = 1000;

  private final DeclaredProperty property;
  private final Settings settings;
  private final List<Integer> parameters;
  private final Map<Integer, List<Arbitrary<Object>>> arbitraries = new HashMap<>();
  private final Map<Integer, TypeUsage> types = new HashMap<>();
  private final Map<Integer, ListedValues> listings = new HashMap<>();
  private final Map<List<Integer>, OrdinaryDraws> draws = new HashMap<>();
  private final boolean listed;

  /** For each type among the present givens, which of its arbitraries they came from. */
  private Map<TypeUsage, Integer> choicesOfGivens = Map.of();

  OrdinaryParameters(
      DeclaredProperty property, PropertyLifecycleContext context, Settings settings) {
    this.property = property;
    this.settings = settings;
    this.parameters = property.indices(ParameterRole.ORDINARY);
    for (int index : parameters) {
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
      types.put(index, JqwikEngine.typeOf(context, index));
    }
    boolean insisted = settings.generation() == GenerationMode.EXHAUSTIVE;
    listed =
        settings.generation() != GenerationMode.RANDOMIZED
            && tryToList(insisted ? Integer.MAX_VALUE : MAX_CROSSED);
    if (insisted && !listed) {
      throw new TargetException(
          ("generation = EXHAUSTIVE needs every value of %s, and jqwik cannot list them. "
                  + "Narrow them, give them @Refined, or leave generation out.")
              .formatted(property.names(parameters)));
    }
  }

  /** Lists them all, if there are at most this many combinations. */
  private boolean tryToList(long limit) {
    long left = limit;
    for (int index : parameters) {
      ListedValues listing = ListedValues.of(arbitraries.getOrDefault(index, List.of()), left);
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

  @Override
  public List<Integer> parameters() {
    return parameters;
  }

  @Override
  public boolean isListed() {
    return listed;
  }

  @Override
  public long combinations(List<Integer> group) {
    long product = 1;
    for (int index : group) {
      product *= listing(index).size();
    }
    return product;
  }

  /** The last parameter changes fastest, as in jqwik. */
  @Override
  public List<Shrinkable<Object>> combination(List<Integer> group, long number) {
    if (group.isEmpty()) {
      return List.of();
    }
    List<Shrinkable<Object>> values = new ArrayList<>();
    long stride = combinations(group);
    for (int index : group) {
      ListedValues listing = listing(index);
      stride /= listing.size();
      long position = number / stride % listing.size();
      values.add(Shrinkable.supplyUnshrinkable(() -> listing.get(position)));
    }
    return values;
  }

  @Override
  public List<Shrinkable<Object>> draw(List<Integer> group, Random random) {
    boolean givens = property.contract().isGiven(group.get(0));
    Map<TypeUsage, Integer> choices = givens ? new HashMap<>() : new HashMap<>(choicesOfGivens);
    choicesOfGivens = givens ? choices : choicesOfGivens;
    return draws.computeIfAbsent(group, this::newDraws).next(random, choices);
  }

  private OrdinaryDraws newDraws(List<Integer> group) {
    return new OrdinaryDraws(
        group.stream().map(types::get).toList(),
        group.stream().map(arbitraries::get).toList(),
        settings);
  }

  @Override
  public @Nullable Object valueOf(Shrinkable<Object> value) {
    return value.value();
  }

  private ListedValues listing(int index) {
    return Objects.requireNonNull(listings.get(index));
  }
}
