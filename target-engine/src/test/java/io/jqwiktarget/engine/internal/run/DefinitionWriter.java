package io.jqwiktarget.engine.internal.run;

import java.util.List;

/** Writes random definitions for one recursive type, and a type that uses them. */
interface DefinitionWriter {
  Kind kind();

  String definitions();

  /** How many other parameters its type can use. */
  int mostParameters();

  /** It may name some other parameters, which are integers. */
  String type(List<RandomSpecs.Name> others);
}
