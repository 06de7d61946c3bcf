package io.jqwiktarget.architecture.faulty.internal.check;

import com.microsoft.z3.Context;
import io.jqwiktarget.architecture.faulty.internal.solver.CheckingSolver;

public class SolvingChecker {
  CheckingSolver solver;
  Context context;
}
