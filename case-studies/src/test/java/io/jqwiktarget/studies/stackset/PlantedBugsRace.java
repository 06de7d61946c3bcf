package io.jqwiktarget.studies.stackset;

import io.jqwiktarget.studies.GenerateAndFilter;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import org.junit.jupiter.api.Test;

/** The planted bugs against generate-and-filter. It is timed, so it runs only on request. */
class PlantedBugsRace {
  private static final Arbitrary<Integer> NUMBERS = Arbitraries.integers().between(0, 2);

  @Test
  void race() {
    GenerateAndFilter<StackSet<Integer, Boolean>> jqwik =
        new GenerateAndFilter<>(stackSets(), PlantedBugsRace::isValid, s -> s);
    jqwik.race(
        PlantedBugsTest.ONE_WORKSPACE,
        NUMBERS,
        PlantedBugs::insertUpChecksOneWorkspace,
        StackSet::insertUp);
    jqwik.race(
        PlantedBugsTest.NO_SINK, NUMBERS, PlantedBugs::deleteForgetsToSink, StackSet::delete);
    jqwik.race(
        PlantedBugsTest.TWO_SCREENS, NUMBERS, PlantedBugs::viewAssumesTwoScreens, StackSet::view);
  }

  /** Two elements a container are the fewest that show all three bugs. */
  private static Arbitrary<StackSet<Integer, Boolean>> stackSets() {
    Arbitrary<Stack<Integer>> stacks =
        Combinators.combine(NUMBERS, few(NUMBERS), few(NUMBERS)).as(Stack::new);
    Arbitrary<Workspace<Integer>> workspaces =
        Combinators.combine(NUMBERS, stacks.optional(0.5)).as(Workspace::new);
    Arbitrary<Screen<Integer>> screens = Combinators.combine(NUMBERS, workspaces).as(Screen::new);
    Arbitrary<Map<Integer, Boolean>> floating =
        Arbitraries.maps(NUMBERS, Arbitraries.of(false, true)).ofMaxSize(2);
    return Combinators.combine(screens, few(screens), few(workspaces), floating).as(StackSet::new);
  }

  private static <T> Arbitrary<List<T>> few(Arbitrary<T> elements) {
    return elements.list().ofMaxSize(2);
  }

  private static boolean isValid(StackSet<Integer, Boolean> s) {
    List<Integer> screens = new ArrayList<>(List.of(s.current().id()));
    s.visible().forEach(screen -> screens.add(screen.id()));
    List<Integer> windows = s.workspaces().stream().flatMap(it -> it.windows().stream()).toList();
    return isDistinct(windows)
        && isDistinct(screens)
        && isDistinct(s.workspaces().stream().map(Workspace::tag).toList())
        && screens.stream().allMatch(id -> id < screens.size())
        && windows.containsAll(s.floating().keySet());
  }

  private static boolean isDistinct(List<Integer> numbers) {
    return new HashSet<>(numbers).size() == numbers.size();
  }
}
