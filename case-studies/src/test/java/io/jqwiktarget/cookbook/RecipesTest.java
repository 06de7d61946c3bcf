package io.jqwiktarget.cookbook;

import static io.jqwiktarget.cookbook.Counting.choose;
import static io.jqwiktarget.cookbook.Counting.lists;
import static io.jqwiktarget.cookbook.Counting.power;
import static io.jqwiktarget.cookbook.Counting.sum;

import org.junit.jupiter.api.Test;

/** Each recipe passes, on as many inputs as arithmetic says that its scope has. */
class RecipesTest {
  @Test
  void everySliceOfEveryArrayIsTried() {
    Run.of(Recipes.class, "slice").passesAll(sum(0, 4, n -> power(2, n) * choose(n + 2, 2)));
  }

  @Test
  void eventsLieOnBothSidesOfEveryNow() {
    // Of five days, one is now. Each of the others has two events.
    Run.of(Recipes.class, "aroundNow")
        .passesAll(sum(0, 4, before -> lists(2L * before, 2) * lists(2L * (4 - before), 2)));
  }

  @Test
  void sortedDistinctPositivesAreTheSubsets() {
    Run.of(Recipes.class, "sortedDistinctPositives").passesAll(sum(0, 5, k -> choose(10, k)));
  }

  @Test
  void everyRangeMeetsEveryStep() {
    Run.of(Recipes.class, "steppedRange").passesAll(choose(11, 2) * 5);
  }

  @Test
  void everyDocumentButNullIsTried() {
    Run.of(JsonRecipe.class, "noNullIsLeft").passesAll(sum(0, 5, RecipesTest::documents) - 1);
  }

  @Test
  void everyHierarchyIsTried() {
    Run.of(MutualRecipe.class, "nobodyOutranksTheBoss").passesAll(staff(4));
  }

  /** The documents of exactly this size. A member costs one for itself and one for its name. */
  private static long documents(int size) {
    if (size == 0) {
      return 1 + 2 + 2;
    }
    long strings = size == 1 ? 2 : 0;
    long arrays = sum(0, size - 1, items -> rows(items, size - 1 - items));
    long objects = sum(0, 2, members -> choose(2, members) * rows(members, size - 1 - 2 * members));
    return strings + arrays + objects;
  }

  /** The sequences of so many documents whose sizes add up to a total. */
  private static long rows(int length, int total) {
    if (length == 0) {
      return total == 0 ? 1 : 0;
    }
    return sum(0, total, first -> documents(first) * rows(length - 1, total - first));
  }

  /** An employee leads nobody, one member or two. */
  private static long staff(int limit) {
    return sum(0, limit - 1, grade -> lists(staff(grade), 2));
  }
}
