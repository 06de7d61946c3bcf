package io.jqwiktarget.architecture.faulty.internal.solver;

import io.jqwiktarget.architecture.faulty.internal.check.SolvingChecker;

public class CheckingSolver {
  SolvingChecker checker;
}
