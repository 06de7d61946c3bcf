package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** Non-decreasing lists of up to {@code depth} integers from {@code -depth} to {@code depth}. */
public record OrderedLists(int depth) implements Workload<List<Integer>> {
  @Override
  public RefinedType<List<Integer>> refined(Target target) {
    return target
        .bounds(Bounds.DEFAULT.withDepth(depth))
        .type("OrdList", new TypeToken<List<Integer>>() {});
  }

  @Override
  public void withChoco(Consumer<List<Integer>> sink) {
    sink.accept(new ArrayList<>());
    for (int length = 1; length <= depth; length++) {
      Model model = new Model();
      IntVar[] elements = model.intVarArray(length, -depth, depth, true);
      for (int i = 1; i < length; i++) {
        model.arithm(elements[i - 1], "<=", elements[i]).post();
      }
      Ints.solveAsLists(model, elements, sink);
    }
  }

  @Override
  public void byHand(Consumer<List<Integer>> sink) {
    extend(new int[depth], 0, -depth, sink);
  }

  private void extend(int[] elements, int length, int least, Consumer<List<Integer>> sink) {
    sink.accept(Ints.list(elements, 0, length));
    for (int next = least; length < depth && next <= depth; next++) {
      elements[length] = next;
      extend(elements, length + 1, next, sink);
    }
  }

  @Override
  public Arbitrary<List<Integer>> unfiltered() {
    return Ints.between(-depth, depth).list().ofMaxSize(depth);
  }

  @Override
  public boolean isValid(List<Integer> list) {
    for (int i = 1; i < list.size(); i++) {
      if (list.get(i - 1) > list.get(i)) {
        return false;
      }
    }
    return true;
  }

  @Override
  public long digest(List<Integer> list) {
    return Ints.digest(list);
  }
}
