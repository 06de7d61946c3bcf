package io.jqwiktarget.architecture.faulty;

import io.jqwiktarget.architecture.faulty.internal.check.SolvingChecker;
import io.jqwiktarget.architecture.faulty.internal.stray.Stray;
import java.util.List;
import org.eclipse.collections.api.list.primitive.IntList;

/** The front of a small engine that breaks every rule. */
public class LeakyApi {
  public List<? extends SolvingChecker> checkers;
  protected IntList[] numbers;
  Stray hidden;
}
