package io.jqwiktarget.studies.booking;

import static java.util.stream.Collectors.joining;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Specs;
import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.JqwikRun;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.engine.Target;
import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/**
 * Which of the planted faults ten seconds find, each way in a JVM of its own. It is timed, so it
 * runs only on request. {@code -Dreleased} takes the class path of an earlier release's two jars,
 * and adds a column for it.
 */
class TariffRace {
  private static final String TRIES = "tries";
  private static final long TEN_SECONDS = 10_000_000_000L;

  @Test
  void race() throws URISyntaxException {
    Map<String, Readings> ways = new LinkedHashMap<>();
    String released = System.getProperty("released");
    if (released != null) {
      String path = released + File.pathSeparator + classPathWithoutThisBuild();
      ways.put("Released", Fork.run(List.of("-cp", path), Runner.class, "refined"));
    }
    ways.put("Default", Fork.run(Runner.class, "refined"));
    ways.put(
        "wholeRanges",
        Fork.run(List.of("-Djqwik.target.wholeRanges=true"), Runner.class, "refined"));
    ways.put("Plain jqwik", Fork.run(Runner.class, "handWritten"));

    System.out.println(
        "| First try that shows the fault | " + String.join(" | ", ways.keySet()) + " |");
    System.out.println("|---".repeat(ways.size() + 1) + "|");
    for (TariffFault fault : TariffFault.values()) {
      printRow(fault.trigger, ways.values(), way -> count(way, fault.name()));
    }
    printRow("Faults found", ways.values(), TariffRace::share);
    printRow("Tries", ways.values(), way -> count(way, TRIES));
  }

  /** Its hooks would else be found as services, beside those of the release. */
  private static String classPathWithoutThisBuild() throws URISyntaxException {
    List<String> entries =
        new ArrayList<>(List.of(System.getProperty("java.class.path").split(File.pathSeparator)));
    for (Class<?> ofModule : List.of(Refined.class, Target.class)) {
      Path module = Path.of(ofModule.getProtectionDomain().getCodeSource().getLocation().toURI());
      entries.removeIf(entry -> Path.of(entry).toAbsolutePath().equals(module));
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void printRow(
      String heading, Collection<Readings> ways, Function<Readings, String> cell) {
    System.out.println(
        ways.stream().map(cell).collect(joining(" | ", "| " + heading + " | ", " |")));
  }

  private static String count(Readings way, String name) {
    return way.median(name) == 0 ? "missed" : "%,.0f".formatted(way.median(name));
  }

  private static String share(Readings way) {
    List<TariffFault> all = List.of(TariffFault.values());
    return all.stream().filter(fault -> way.median(fault.name()) > 0).count() + " of " + all.size();
  }

  /** The process of one way. It uses only what the first release had. */
  @Specs(resources = "booking.spec")
  static class Runner {
    private static final FaultHunt HUNT = new FaultHunt();

    public static void main(String[] arguments) {
      String parameters = arguments[0].equals("refined") ? Booking.class.getName() : "";
      JqwikRun.requirePasses(1, selectMethod(Runner.class, arguments[0], parameters));
      Readings.emit(TRIES, HUNT.tries());
      for (TariffFault fault : TariffFault.values()) {
        Readings.emit(fault.name(), HUNT.found().getOrDefault(fault, 0L));
      }
    }

    @Property(seed = "1")
    void refined(@ForAll @Refined("OkBooking") Booking booking) {
      HUNT.attempt(booking);
    }

    /** A property has no time limit in jqwik. This spares jqwik the cost of its own try loop. */
    @Example
    void handWritten() {
      long end = System.nanoTime() + TEN_SECONDS;
      BookingArbitraries.bookings()
          .sampleStream()
          .takeWhile(booking -> System.nanoTime() < end)
          .forEach(HUNT::attempt);
    }
  }
}
