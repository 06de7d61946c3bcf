package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A wrong "yes" hands a property invalid objects, and a wrong "no" slows it down. */
class StoredArgumentsTest {
  record Plain(int a, long b, double c, String d, List<Integer> e) {}

  record Checking(int low, int high, List<Integer> marks) {
    Checking {
      Objects.requireNonNull(marks);
      if (low > high || marks.size() > 9) {
        throw new IllegalArgumentException(String.format("%s > %s or %s", low, high, marks));
      }
    }
  }

  record Copying(List<Integer> list, Set<Integer> set, int[] array) {
    Copying {
      list = List.copyOf(list);
      set = Collections.unmodifiableSet(new HashSet<>(set));
      array = array.clone();
    }
  }

  static final class Sized {
    final Sized next;
    final String name;
    final int size;

    Sized(Sized next, String name) {
      this.next = next;
      this.name = Objects.requireNonNull(name, "name");
      this.size = name.strip().length() + (next == null ? 0 : next.size());
    }

    int size() {
      return size;
    }
  }

  static class Parent {
    private Integer value;

    final void setValue(Integer value) {
      this.value = value;
    }
  }

  static final class Child extends Parent {
    private Child(Integer value) {
      setValue(value);
    }

    static Child of(int value) {
      return new Child(value);
    }
  }

  @ParameterizedTest
  @ValueSource(classes = {Plain.class, Checking.class, Copying.class, Sized.class, Child.class})
  void theseStoreTheirArguments(Class<?> type) {
    assertThat(new Models().derive(type).storesArguments()).isTrue();
  }

  record Swapping(int low, int high) {
    Swapping {
      if (low > high) {
        int was = low;
        low = high;
        high = was;
      }
    }
  }

  record Counting(int n) {
    Counting {
      while (n < 0) {
        n++;
      }
    }
  }

  record Sorting(List<Integer> marks) {
    Sorting {
      Collections.sort(marks);
    }
  }

  record SortingACopy(List<Integer> marks) {
    SortingACopy {
      marks = new ArrayList<>(marks);
      marks.sort(null);
    }
  }

  record Zeroing(int[][] rows) {
    Zeroing {
      for (int[] row : rows) {
        row[0] = 0;
      }
    }
  }

  record Thinning(Collection<Integer> marks) {
    Thinning {
      marks = new HashSet<>(marks);
    }
  }

  static final class Cell {
    int key;
  }

  record Resetting(Cell cell) {
    Resetting {
      cell.key = 0;
    }
  }

  record ResettingAll(List<Cell> cells) {
    ResettingAll {
      cells.forEach(cell -> cell.key = 0);
    }
  }

  static final class Tidying {
    int level;

    Tidying(int level) {
      this.level = level;
      tidy();
    }

    void tidy() {
      level = Math.max(0, level);
    }
  }

  static final class Leaking {
    int level;

    Leaking(int level) {
      this.level = level;
      Optional.of(this).ifPresent(self -> self.level = 0);
    }
  }

  static final class Skipping {
    int level;

    Skipping(int level) {
      if (level > 0) {
        this.level = level;
      }
    }
  }

  static final class Clamping {
    final int value;

    private Clamping(int value) {
      this.value = value;
    }

    static Clamping of(int value) {
      return new Clamping(Math.max(0, value));
    }
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Swapping.class, Counting.class, Sorting.class, SortingACopy.class, Zeroing.class,
        Thinning.class, Resetting.class, ResettingAll.class, Tidying.class, Leaking.class,
        Skipping.class, Clamping.class
      })
  void theseMayChangeThem(Class<?> type) {
    assertThat(new Models().data(type).storesArguments()).isFalse();
  }
}
