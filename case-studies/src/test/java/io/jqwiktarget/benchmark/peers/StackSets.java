package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/**
 * Small stack sets with lists of up to {@code depth}, and no window from 0 to {@code max} twice.
 */
public record StackSets(int depth, int max) implements Workload<StackSets.StackSet> {
  /** A column of windows. */
  public record Stack(int focus, List<Integer> up, List<Integer> down) {}

  /** Workspaces, each of which may be empty. */
  public record StackSet(Optional<Stack> current, List<Optional<Stack>> hidden) {}

  /** The lengths of a stack's lists. */
  private record Layout(int up, int down) {
    static final Layout EMPTY = new Layout(-1, 0);

    int windows() {
      return 1 + up + down;
    }

    Optional<Stack> build(int[] windows, int from) {
      if (up < 0) {
        return Optional.empty();
      }
      List<Integer> above = Ints.list(windows, from + 1, up);
      return Optional.of(new Stack(windows[from], above, Ints.list(windows, from + 1 + up, down)));
    }
  }

  private static final String SPECS =
      """
      measure windows(None)                 = empty()
      measure windows(Some(Stack(f, u, d))) = union(singleton(f), union(elems(u), elems(d)))
      measure allWindows(Nil)        = empty()
      measure allWindows(Cons(h, t)) = union(windows(h), allWindows(t))

      measure places(None)                 = 0
      measure places(Some(Stack(_, u, d))) = 1 + len(u) + len(d)
      measure allPlaces(Nil)        = 0
      measure allPlaces(Cons(h, t)) = places(h) + allPlaces(t)

      type NoWindowTwice = {v: StackSet |
        len(union(windows(v.current), allWindows(v.hidden))) == places(v.current) + allPlaces(v.hidden)}
      """;

  @Override
  public RefinedType<StackSet> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(depth).withWindow(0, max))
        .type("NoWindowTwice", StackSet.class);
  }

  /** Choco has no data types, so it picks a layout from a list that is made for it. */
  @Override
  public void withChoco(Consumer<StackSet> sink) {
    for (int count = 0; count <= max + 1; count++) {
      List<Layout[]> layouts = layouts(count);
      if (layouts.isEmpty()) {
        continue;
      }
      Model model = new Model();
      IntVar[] places = model.intVarArray(count, 0, max, false);
      if (count > 1) {
        model.allDifferent(places, "FC").post();
      }
      IntVar layout = model.intVar(0, layouts.size() - 1, true);
      IntVar[] variables = Arrays.copyOf(places, count + 1);
      variables[count] = layout;
      int[] windows = new int[count];
      Ints.solve(
          model,
          variables,
          () -> {
            Arrays.setAll(windows, i -> variables[i].getValue());
            sink.accept(build(layouts.get(layout.getValue()), windows));
          });
    }
  }

  @Override
  public void byHand(Consumer<StackSet> sink) {
    for (int count = 0; count <= max + 1; count++) {
      place(layouts(count), new int[count], 0, 0, sink);
    }
  }

  private void place(
      List<Layout[]> layouts, int[] windows, int placed, long used, Consumer<StackSet> sink) {
    if (placed == windows.length) {
      for (Layout[] layout : layouts) {
        sink.accept(build(layout, windows));
      }
      return;
    }
    for (int window = 0; window <= max; window++) {
      if ((used >> window & 1) == 0) {
        windows[placed] = window;
        place(layouts, windows, placed + 1, used | 1L << window, sink);
      }
    }
  }

  /** Every way to lay out so many windows, with the current stack first. */
  private List<Layout[]> layouts(int windows) {
    List<Layout[]> found = new ArrayList<>();
    extend(new Layout[0], windows, found);
    return found;
  }

  private void extend(Layout[] stacks, int windows, List<Layout[]> found) {
    if (windows == 0 && stacks.length > 0) {
      found.add(stacks);
    }
    if (windows < 0 || stacks.length > depth) {
      return;
    }
    List<Layout> choices = new ArrayList<>(List.of(Layout.EMPTY));
    for (int up = 0; up <= depth; up++) {
      for (int down = 0; down <= depth; down++) {
        choices.add(new Layout(up, down));
      }
    }
    for (Layout next : choices) {
      Layout[] more = Arrays.copyOf(stacks, stacks.length + 1);
      more[stacks.length] = next;
      extend(more, windows - next.windows(), found);
    }
  }

  private static StackSet build(Layout[] stacks, int[] windows) {
    List<Optional<Stack>> hidden = new ArrayList<>(stacks.length - 1);
    int from = stacks[0].windows();
    for (int i = 1; i < stacks.length; i++) {
      hidden.add(stacks[i].build(windows, from));
      from += stacks[i].windows();
    }
    return new StackSet(stacks[0].build(windows, 0), hidden);
  }

  @Override
  public Arbitrary<StackSet> unfiltered() {
    Arbitrary<Integer> window = Ints.between(0, max);
    Arbitrary<List<Integer>> windows = window.list().ofMaxSize(depth);
    Arbitrary<Optional<Stack>> stack =
        Combinators.combine(window, windows, windows).as(Stack::new).optional(0.6);
    return Combinators.combine(stack, stack.list().ofMaxSize(depth)).as(StackSet::new);
  }

  @Override
  public boolean isValid(StackSet set) {
    Set<Integer> seen = new HashSet<>();
    return areNew(set.current(), seen) && set.hidden().stream().allMatch(s -> areNew(s, seen));
  }

  private static boolean areNew(Optional<Stack> stack, Set<Integer> seen) {
    return stack.isEmpty()
        || (seen.add(stack.get().focus())
            && stack.get().up().stream().allMatch(seen::add)
            && stack.get().down().stream().allMatch(seen::add));
  }

  @Override
  public long digest(StackSet set) {
    long hash = digest(1, set.current());
    for (Optional<Stack> stack : set.hidden()) {
      hash = digest(hash, stack);
    }
    return hash;
  }

  private static long digest(long before, Optional<Stack> optional) {
    if (optional.isEmpty()) {
      return Ints.mix(before, -1);
    }
    Stack stack = optional.get();
    return (Ints.mix(before, stack.focus()) * 0x2545F4914F6CDD1DL + Ints.digest(stack.up()))
            * 0x5851F42D4C957F2DL
        + Ints.digest(stack.down());
  }
}
