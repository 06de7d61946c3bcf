package io.jqwiktarget.benchmark.sections;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Scope;
import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.JqwikRun;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.GenerationMode;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** A trivial refined property, beside jqwik's own exhaustive generation of as many integers. */
public final class PropertyRate {
  private static final int INPUTS = 1_081_575;
  private static final int WARM_UP_INPUTS = 170_544;
  private static final String SECONDS = "seconds";

  private static long tries;

  @SuppressWarnings("unused") // Storing an input here forces it onto the heap.
  private static Object last;

  private PropertyRate() {}

  static class OverLists {
    @Property
    @Scope(depth = 7)
    void warmUp(@ForAll @Refined("OrdList") List<Integer> xs) {
      consume(xs);
    }

    @Property
    @Scope(depth = 8)
    void timed(@ForAll @Refined("OrdList") List<Integer> xs) {
      consume(xs);
    }
  }

  static class OverIntegers {
    @Property(generation = GenerationMode.EXHAUSTIVE)
    void warmUp(@ForAll @IntRange(min = 1, max = WARM_UP_INPUTS) int x) {
      consume(x);
    }

    @Property(generation = GenerationMode.EXHAUSTIVE)
    void timed(@ForAll @IntRange(min = 1, max = INPUTS) int x) {
      consume(x);
    }
  }

  private static void consume(Object input) {
    last = input;
    tries++;
  }

  public static void report(Report report) {
    double refined = Fork.run(PropertyRate.class, "lists").median(SECONDS);
    double plain = Fork.run(PropertyRate.class, "integers").median(SECONDS);
    Table table =
        new Table("Tries a second", "jqwik-target", "jqwik's exhaustive generation", "Ratio");
    table.row(
        "An empty property",
        Figures.rounded(INPUTS / refined),
        Figures.rounded(INPUTS / plain),
        Figures.rounded(plain / refined));
    report.add(table);
  }

  /** Takes {@code lists} or {@code integers}. */
  public static void main(String[] arguments) {
    boolean isRefined = arguments[0].equals("lists");
    Class<?> container = isRefined ? OverLists.class : OverIntegers.class;
    Class<?> parameter = isRefined ? List.class : int.class;
    Stopwatch.warmUp(() -> run(container, "warmUp", parameter, WARM_UP_INPUTS));
    Stopwatch.repeat(
        () -> Stopwatch.time(SECONDS, () -> run(container, "timed", parameter, INPUTS)));
  }

  private static void run(Class<?> container, String method, Class<?> parameter, int expected) {
    tries = 0;
    JqwikRun.requirePasses(1, selectMethod(container, method, parameter));
    Readings.requireCount(method, expected, tries);
  }
}
