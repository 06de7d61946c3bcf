package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.HashMap;
import java.util.Map;

/**
 * Where an expression or a type stands.
 *
 * @param variables what is known of each; one that is missing is no part of a generated value
 * @param sign 1 where the spec wants it true, -1 where false, and 0 where it uses both answers
 */
record LinkScope(Map<Variable, Located> variables, int sign) {
  LinkScope with(Variable variable, Located value) {
    Map<Variable, Located> more = new HashMap<>(variables);
    more.put(variable, value);
    return new LinkScope(more, sign);
  }

  LinkScope times(int factor) {
    return new LinkScope(variables, sign * factor);
  }
}
