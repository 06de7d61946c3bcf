package io.jqwiktarget.benchmark.sections;

import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.JqwikRun;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Report;
import io.jqwiktarget.benchmark.report.Table;
import io.jqwiktarget.studies.subscriptions.SignUp;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** A property over a request with {@code @Valid}, for the default ten seconds in a fresh JVM. */
public final class ValidRequest {
  private static final String FIRST = "seconds to the first input";
  private static final String RATE = "inputs a second";
  private static final String REACHED = "corners reached";

  /** Every so many inputs are kept, and validated once the time is over. */
  private static final int KEPT_ONE_IN = 50;

  /** A value that some part of a request should be seen to take. */
  private record Corner(String name, Function<SignUp, Object> part, Object value) {}

  private static final List<Corner> OPEN = new ArrayList<>();
  private static final List<SignUp> KEPT = new ArrayList<>();
  private static long inputs;
  private static long firstMillis;
  private static long lastMillis;

  private ValidRequest() {}

  static class Requests {
    @Property
    void consume(@ForAll @Valid SignUp request) {
      lastMillis = System.currentTimeMillis();
      firstMillis = inputs == 0 ? lastMillis : firstMillis;
      if (inputs++ % KEPT_ONE_IN == 0) {
        KEPT.add(request);
      }
      OPEN.removeIf(corner -> corner.value().equals(corner.part().apply(request)));
    }
  }

  public static void report(Report report) {
    List<Readings> runs =
        List.of(
            Fork.run(ValidRequest.class),
            Fork.run(ValidRequest.class),
            Fork.run(ValidRequest.class));
    Function<String, Double> median =
        name -> Readings.median(runs.stream().map(run -> run.median(name)).toList());
    double reached = runs.stream().mapToDouble(run -> run.median(REACHED)).min().orElseThrow();
    Table table =
        new Table(
            "Request",
            "First input, from the JVM's start",
            "Valid inputs a second",
            "Ends and nulls reached");
    table.row(
        "`SignUp`",
        Figures.time(median.apply(FIRST)),
        Figures.rounded(median.apply(RATE)),
        Figures.count((long) reached) + " of " + corners().size());
    report.add(table);
  }

  public static void main(String[] arguments) {
    OPEN.addAll(corners());
    JqwikRun.requirePasses(1, selectMethod(Requests.class, "consume", SignUp.class));
    Validator validator = Validation.buildDefaultValidatorFactory().getValidator();
    Readings.requireCount(
        "valid requests",
        KEPT.size(),
        KEPT.stream().filter(each -> validator.validate(each).isEmpty()).count());
    Readings.emit(FIRST, (firstMillis - ManagementFactory.getRuntimeMXBean().getStartTime()) / 1e3);
    Readings.emit(RATE, inputs * 1e3 / (lastMillis - firstMillis));
    Readings.emit(REACHED, corners().size() - OPEN.size());
    OPEN.forEach(corner -> System.out.println("Never " + corner.value() + ": " + corner.name()));
  }

  /** The least and the greatest of each field and length, and -1 for the length of null. */
  private static List<Corner> corners() {
    List<Corner> corners = new ArrayList<>();
    add(corners, "length of email", request -> length(request.email()), 3, 254);
    add(corners, "length of phone", request -> length(request.phone()), -1, 7, 16);
    add(corners, "length of password", request -> length(request.password()), 8, 64);
    add(
        corners,
        "born",
        SignUp::born,
        LocalDate.now().minusYears(120).minusDays(1),
        LocalDate.now().minusDays(1));
    add(
        corners,
        "cents of deposit",
        request -> request.deposit().unscaledValue().intValue(),
        1,
        1_000_000);
    add(corners, "size of box", request -> request.box().size(), 1, 5);
    add(corners, "quantity", request -> request.box().get(0).quantity(), 1, 99);
    add(corners, "length of note", request -> length(request.box().get(0).note()), -1, 0, 40);
    return corners;
  }

  private static void add(
      List<Corner> corners, String name, Function<SignUp, Object> part, Object... values) {
    for (Object value : values) {
      corners.add(new Corner(name, part, value));
    }
  }

  private static int length(String text) {
    return text == null ? -1 : text.length();
  }
}
