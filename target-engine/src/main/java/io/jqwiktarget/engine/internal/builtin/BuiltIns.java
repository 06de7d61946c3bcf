package io.jqwiktarget.engine.internal.builtin;

import io.jqwiktarget.engine.internal.typing.calls.BuiltIn;
import java.util.List;

/** The list of the built-in functions. */
public final class BuiltIns {
  /** Of two that have one method, the earlier is asked first. */
  public static final List<BuiltIn> ALL =
      List.of(
          new LenFunction(),
          new SumFunction(),
          new CountFunction(),
          new AbsFunction(),
          ExtremeFunction.MIN,
          ExtremeFunction.MAX,
          new SortedFunction(),
          new DistinctFunction(),
          QuantifierFunction.ALL,
          QuantifierFunction.ANY,
          new IndicesFunction(),
          new MatchesFunction(),
          new IsBlankFunction(),
          SubstringFunction.STARTS_WITH,
          SubstringFunction.ENDS_WITH,
          SubstringFunction.CONTAINS,
          new MemberFunction(),
          MapColumnFunction.KEYS,
          MapColumnFunction.VALUES,
          new ElemsFunction(),
          new EmptyFunction(),
          new SingletonFunction(),
          SetFunction.UNION,
          SetFunction.INTERSECTION,
          SetFunction.DIFFERENCE,
          SetFunction.SUBSET,
          SetFunction.DISJOINT,
          new AfterFunction(),
          new ConstructibleFunction());

  private BuiltIns() {}
}
