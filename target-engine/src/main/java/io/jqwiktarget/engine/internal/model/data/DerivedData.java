package io.jqwiktarget.engine.internal.model.data;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.List;

/** A data type. It exists before its fields' types do, as those may mention it. */
public final class DerivedData implements DataType {
  private final String name;
  private final Class<?> raw;
  private final List<JavaType> typeArguments;
  private final List<Blueprint> blueprints;
  private final List<ConstructorVertex> vertices = new ArrayList<>();
  private List<Constructor> constructors = List.of();
  private DerivedConstructor[] candidates = {};

  /** For each constructor, the class that decides for it at a glance, or else {@code void}. */
  private Class<?>[] classes = {};

  public DerivedData(TypeUse use, List<JavaType> typeArguments, List<Blueprint> blueprints) {
    this.name = Types.name(use);
    this.raw = use.raw();
    this.typeArguments = List.copyOf(typeArguments);
    this.blueprints = blueprints;
  }

  public List<Blueprint> blueprints() {
    return blueprints;
  }

  /** The deriver adds one for each blueprint. */
  public List<ConstructorVertex> vertices() {
    return vertices;
  }

  /** Called once every type that this one reaches has its vertices. */
  public void complete() {
    candidates = new DerivedConstructor[blueprints.size()];
    classes = new Class<?>[candidates.length];
    for (int i = 0; i < candidates.length; i++) {
      Recursion.settle(vertices.get(i));
      candidates[i] = new DerivedConstructor(blueprints.get(i), i, vertices.get(i));
      classes[i] = candidates[i].ownsClass() ? candidates[i].owner() : void.class;
    }
    constructors = List.of(candidates);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Class<?> raw() {
    return raw;
  }

  @Override
  public List<Constructor> constructors() {
    return constructors;
  }

  @Override
  public Constructor constructorOf(Object value) {
    Class<?> exact = value.getClass();
    for (int i = 0; i < classes.length; i++) {
      if (classes[i] == exact) {
        return candidates[i];
      }
    }
    // The first that matches, unless a later one is for a subclass of its class.
    DerivedConstructor best = null;
    for (DerivedConstructor candidate : candidates) {
      boolean narrower =
          best == null
              || (best.owner() != candidate.owner()
                  && best.owner().isAssignableFrom(candidate.owner()));
      if (narrower && candidate.matches(value)) {
        best = candidate;
      }
    }
    if (best == null) {
      throw new TargetException(
          "An object of %s is none of the constructors of %s, which are %s. Add it to the adapter."
              .formatted(exact, name, constructors));
    }
    return best;
  }

  @Override
  public List<JavaType> typeArguments() {
    return typeArguments;
  }

  @Override
  public boolean recursesWith(DataType other) {
    for (ConstructorVertex own : vertices) {
      if (own.group != null && other instanceof DerivedData that) {
        for (ConstructorVertex theirs : that.vertices) {
          if (own.group == theirs.group) {
            return true;
          }
        }
      }
    }
    return false;
  }

  @Override
  public String toString() {
    return name;
  }
}
