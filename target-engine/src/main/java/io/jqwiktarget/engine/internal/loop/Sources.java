package io.jqwiktarget.engine.internal.loop;

import io.jqwiktarget.engine.internal.graph.GraphSource;
import io.jqwiktarget.engine.internal.run.FilteredSource;
import io.jqwiktarget.engine.internal.run.RunContext;
import io.jqwiktarget.engine.internal.run.SearchSource;
import io.jqwiktarget.engine.spi.InputSource;

/** The one place that picks the source of a run's inputs. */
public final class Sources {
  private Sources() {}

  public static InputSource of(RunContext context) {
    return GraphSource.of(context, Sources::ofTrees);
  }

  private static InputSource ofTrees(RunContext context) {
    return FilteredSource.whereNeeded(new SearchSource(context), context);
  }
}
