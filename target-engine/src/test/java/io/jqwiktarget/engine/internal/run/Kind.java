package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.run.Fixtures.Calc;
import io.jqwiktarget.engine.internal.run.Fixtures.Color;
import io.jqwiktarget.engine.internal.run.Fixtures.Link;
import io.jqwiktarget.engine.internal.run.Fixtures.Pair;
import io.jqwiktarget.engine.internal.run.Fixtures.Rose;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;

/** A small Java type, for random specs. */
record Kind(Form form, List<Kind> parts) {
  enum Form {
    INT,
    BOOL,
    COLOR,
    STRING,
    TREE,
    LINK,
    CALC,
    ROSE,
    LIST,
    SET,
    OPTIONAL,
    PAIR,
    MAP
  }

  static final Kind INT = of(Form.INT);

  static Kind of(Form form, Kind... parts) {
    return new Kind(form, List.of(parts));
  }

  static Kind random(Random random, int nesting) {
    if (random.nextInt(nesting == 2 ? 5 : 2) == 0) {
      return INT;
    }
    Form[] forms = Form.values();
    Form form = forms[random.nextInt(nesting == 0 ? Form.STRING.ordinal() : forms.length)];
    form = nesting == 2 && random.nextInt(5) == 0 ? Form.LIST : form;
    return switch (form) {
      case LIST, SET, OPTIONAL -> of(form, random(random, nesting - 1));
      case PAIR, MAP -> of(form, random(random, nesting - 1), random(random, nesting - 1));
      default -> of(form);
    };
  }

  Kind part(int index) {
    return parts.get(index);
  }

  TypeUse use() {
    Class<?> raw =
        switch (form) {
          case INT -> Integer.class;
          case BOOL -> Boolean.class;
          case COLOR -> Color.class;
          case STRING -> String.class;
          case TREE -> Fixtures.Tree.class;
          case LINK -> Link.class;
          case CALC -> Calc.class;
          case ROSE -> Rose.class;
          case LIST -> List.class;
          case SET -> Set.class;
          case OPTIONAL -> Optional.class;
          case PAIR -> Pair.class;
          case MAP -> Map.class;
        };
    return TypeUse.of(raw, parts.stream().map(Kind::use).toArray(TypeUse[]::new));
  }

  @Override
  public String toString() {
    return form + (parts.isEmpty() ? "" : parts.toString());
  }
}
