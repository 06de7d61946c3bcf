package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.typed.Measure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The results of the calls made for one query. That of a measure on a node alone is kept on the
 * node, since hashing by identity would cost more than most measures do.
 */
final class CallCache {
  /** A value, and where it is defined. The rest is for the chain on a node. */
  record Result(Sym value, Term defined, CallCache owner, Measure measure, @Nullable Result next) {}

  private final Map<CallKey, Result> others = new HashMap<>();

  @Nullable Result get(Measure measure, List<Sym> arguments) {
    if (arguments.size() != 1 || !(arguments.get(0) instanceof Sym.Data node)) {
      return others.get(new CallKey(measure, arguments));
    }
    Result result = node.results;
    while (result != null && (result.measure() != measure || result.owner() != this)) {
      result = result.next();
    }
    return result;
  }

  Result put(Measure measure, List<Sym> arguments, Sym value, Term defined) {
    if (arguments.size() == 1 && arguments.get(0) instanceof Sym.Data node) {
      Result earlier = node.results;
      Result result =
          new Result(
              value,
              defined,
              this,
              measure,
              earlier != null && earlier.owner() == this ? earlier : null);
      node.results = result;
      return result;
    }
    Result result = new Result(value, defined, this, measure, null);
    others.put(new CallKey(measure, arguments), result);
    return result;
  }
}
