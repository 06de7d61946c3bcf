package io.jqwiktarget.cookbook;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import io.jqwiktarget.Specs;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** The cookbook's sealed type. */
class JsonRecipe {
  sealed interface Json {
    record Null() implements Json {}

    record Bool(boolean value) implements Json {}

    record Num(int value) implements Json {}

    record Str(String value) implements Json {}

    record Arr(List<Json> items) implements Json {}

    record Obj(Map<String, Json> members) implements Json {}
  }

  @Property
  @Specs(
      """
      type Word  = {v: String | v == "a" || v == "b"}
      type Doc   = Null | Bool(_) | Num(_) | Str(Word) | Arr(List<Doc>) | Obj(Map<Word, Doc>)
      type Dense = Bool(_) | Num(_) | Str(_) | Arr(List<Dense>) | Obj(Map<String, Dense>)
      """)
  @Scope(size = 5, min = 0, max = 1)
  @Returns("Dense")
  Json noNullIsLeft(@ForAll @Refined("{v: Doc | !(v instanceof Null)}") Json json) {
    return withoutNulls(json);
  }

  static Json withoutNulls(Json json) {
    if (json instanceof Json.Arr array) {
      return new Json.Arr(
          array.items().stream()
              .filter(item -> !(item instanceof Json.Null))
              .map(JsonRecipe::withoutNulls)
              .toList());
    }
    if (json instanceof Json.Obj object) {
      Map<String, Json> members = new LinkedHashMap<>(object.members());
      members.values().removeIf(Json.Null.class::isInstance);
      members.replaceAll((name, value) -> withoutNulls(value));
      return new Json.Obj(members);
    }
    return json;
  }
}
