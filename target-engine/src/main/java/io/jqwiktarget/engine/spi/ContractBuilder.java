package io.jqwiktarget.engine.spi;

import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedType;
import java.lang.reflect.Method;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Collects the parameters of a method in order, and its result. Every method throws a {@link
 * io.jqwiktarget.engine.spec.TargetException} for a declaration that is wrong. A {@code place} is
 * what errors call one.
 */
public interface ContractBuilder {
  /**
   * Reads a reflected type with its annotations.
   *
   * @param onDeclaration the annotations of the parameter or method itself
   */
  WrittenType read(AnnotatedType type, List<Annotation> onDeclaration, String place);

  /** Makes a type that has no declaration to read, from arguments that this builder gave. */
  WrittenType assemble(
      Class<?> raw, List<WrittenType> arguments, List<Annotation> annotations, String place);

  /**
   * Adds a parameter that the engine generates.
   *
   * @param name what refinements call it, if that is known
   * @param type one that this builder gave
   * @param refinements what is said of it beyond its annotations
   */
  void generate(
      @Nullable String name,
      String place,
      WrittenType type,
      List<SpecText> refinements,
      Bounds bounds);

  /** Adds a parameter that the front end supplies. Its annotations are not read. */
  void supply(@Nullable String name, String place, AnnotatedType type);

  /**
   * Adds a class in, around or beside which a Java rule may name a class by its simple name. Add
   * the test class, and nearer ones first.
   */
  void lookBeside(Class<?> home);

  /** Throws for a method whose Java types hide what it takes or gives, as some of Kotlin's do. */
  void requireReadable(Method method);

  /** Sets the type against which results are checked. */
  void returns(WrittenType type, List<SpecText> refinements);

  /**
   * Types the refinements.
   *
   * @param definitions layers of spec text, each of which shadows the later ones
   */
  CompiledContract compile(List<List<SpecText>> definitions);
}
