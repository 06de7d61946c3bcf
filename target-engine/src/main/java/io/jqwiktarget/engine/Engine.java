package io.jqwiktarget.engine;

import io.jqwiktarget.engine.adapter.Targetable;
import io.jqwiktarget.engine.internal.contract.ContractCompiler;
import io.jqwiktarget.engine.internal.model.classes.Subclasses;
import io.jqwiktarget.engine.internal.model.generics.Supertypes;
import io.jqwiktarget.engine.internal.solver.Z3Library;
import io.jqwiktarget.engine.internal.source.SpecFiles;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.ContractBuilder;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.TypeVariable;
import java.util.List;
import java.util.Map;

/**
 * Where a front end starts. Tests start at {@link Target} instead.
 *
 * @see io.jqwiktarget.engine.spi
 */
public final class Engine {
  private Engine() {}

  /** Starts to load the solver in the background, so that it is ready when a spec has been read. */
  public static void warmUp() {
    Z3Library.loadInBackground();
  }

  /**
   * Starts a contract.
   *
   * @param adapters of two for one class, the earlier wins
   * @param typeVariables what stands for each type variable, each after those that it uses
   */
  public static ContractBuilder newContract(
      List<Targetable<?>> adapters, Map<TypeVariable<?>, AnnotatedType> typeVariables) {
    return new ContractCompiler(adapters, typeVariables);
  }

  /** Reads a file of definitions, as {@link Target#specFile} does. */
  public static SpecText readSpecFile(String resource, Class<?> near) {
    return SpecFiles.read(resource, near);
  }

  /** What a class puts for the type variables of its supertypes, each after those that it uses. */
  public static Map<TypeVariable<?>, AnnotatedType> supertypeArguments(Class<?> type) {
    return Supertypes.typeArguments(type);
  }

  /** The direct subclasses of a type that is sealed, or as good as sealed. Any other has none. */
  public static List<Class<?>> closedSubclasses(Class<?> type) {
    return type.isSealed() ? List.of(type.getPermittedSubclasses()) : Subclasses.nested(type);
  }

  /** Whether the engine makes a class's objects through its static factories, if it has any. */
  public static boolean isMadeByFactory(Class<?> type) {
    return Subclasses.hasOnlyPrivateConstructors(type);
  }
}
