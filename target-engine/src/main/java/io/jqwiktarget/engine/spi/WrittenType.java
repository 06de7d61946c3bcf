package io.jqwiktarget.engine.spi;

import java.lang.annotation.Annotation;
import java.util.List;

/** A Java type at one place in a program, with the annotations that are written there. */
public interface WrittenType {
  /** {@return the erased class, which may be primitive} */
  Class<?> raw();

  /** {@return the type arguments, or the element type of an array} */
  List<? extends WrittenType> arguments();

  /** {@return the annotations as they are written, without their meta-annotations} */
  List<Annotation> annotations();
}
