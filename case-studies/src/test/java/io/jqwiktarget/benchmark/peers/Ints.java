package io.jqwiktarget.benchmark.peers;

import static org.chocosolver.solver.search.strategy.Search.inputOrderLBSearch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.RandomDistribution;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.Solver;
import org.chocosolver.solver.variables.IntVar;

/** What the workloads have in common in dealing with integers and lists of them. */
final class Ints {
  private Ints() {}

  /** Uniform, as jqwik's bias to small numbers would only repeat more values. */
  static Arbitrary<Integer> between(int min, int max) {
    return Arbitraries.integers().between(min, max).withDistribution(RandomDistribution.uniform());
  }

  static List<Integer> list(int[] values, int from, int length) {
    List<Integer> list = new ArrayList<>(length);
    for (int i = 0; i < length; i++) {
      list.add(values[from + i]);
    }
    return list;
  }

  static long mix(long hash, long value) {
    return hash * 1_000_003 + value;
  }

  static long digest(List<Integer> values) {
    long hash = 1 + values.size();
    for (int i = 0; i < values.size(); i++) {
      hash = mix(hash, values.get(i));
    }
    return hash;
  }

  /** Visits every solution in a static order, which is Choco's quickest where no branch fails. */
  static void solve(Model model, IntVar[] variables, Runnable onSolution) {
    Solver solver = model.getSolver();
    solver.setSearch(inputOrderLBSearch(variables));
    while (solver.solve()) {
      onSolution.run();
    }
  }

  static void solveAsLists(Model model, IntVar[] elements, Consumer<List<Integer>> sink) {
    solve(
        model,
        elements,
        () -> {
          List<Integer> list = new ArrayList<>(elements.length);
          for (IntVar element : elements) {
            list.add(element.getValue());
          }
          sink.accept(list);
        });
  }
}
