package io.jqwiktarget.engine.internal.typing.definitions;

import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Parser;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The definitions of texts that stand at one distance, among which no name may repeat. */
final class DefinitionLayer {
  private final Map<String, Definition.TypeAlias> aliases = new LinkedHashMap<>();
  private final Map<String, MeasureDefinition> routines = new LinkedHashMap<>();
  private final List<Definition.MethodType> signatures = new ArrayList<>();

  DefinitionLayer(List<SpecText> texts) {
    // One text may arrive by two ways, and two data types may each carry the same definition.
    Set<String> earlier = new HashSet<>();
    for (SpecText text : texts) {
      List<String> own = new ArrayList<>();
      for (Definition definition : Parser.definitions(text)) {
        String written = definition.span().text();
        if (!earlier.contains(written)) {
          add(definition);
          own.add(written);
        }
      }
      earlier.addAll(own);
    }
  }

  Map<String, Definition.TypeAlias> aliases() {
    return aliases;
  }

  Map<String, MeasureDefinition> routines() {
    return routines;
  }

  List<Definition.MethodType> signatures() {
    return signatures;
  }

  private void add(Definition definition) {
    String name = definition.name().text();
    if (definition instanceof Definition.TypeAlias alias) {
      Definition.TypeAlias first = aliases.putIfAbsent(name, alias);
      if (first != null) {
        throw duplicate(alias.name(), first.name());
      }
    } else if (definition instanceof Definition.Equation equation) {
      MeasureDefinition routine = routines.get(name);
      if (routine == null) {
        routines.put(name, new MeasureDefinition(equation));
      } else if (routine.isMeasure() && equation.measure()) {
        routine.add(equation);
      } else {
        throw duplicate(equation.name(), routine.name());
      }
    } else {
      signatures.add((Definition.MethodType) definition);
    }
  }

  private static TargetException duplicate(Identifier second, Identifier first) {
    return second
        .span()
        .error(
            second
                + " is already defined in "
                + first.span().position()
                + ". Rename or remove one of the two.");
  }
}
