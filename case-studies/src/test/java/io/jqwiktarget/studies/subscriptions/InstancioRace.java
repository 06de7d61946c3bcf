package io.jqwiktarget.studies.subscriptions;

import static org.instancio.Select.field;
import static org.junit.platform.engine.discovery.DiscoverySelectors.selectMethod;

import io.jqwiktarget.Scope;
import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.JqwikRun;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.report.Figures;
import io.jqwiktarget.benchmark.report.Table;
import jakarta.validation.Valid;
import jakarta.validation.Validation;
import jakarta.validation.Validator;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.instancio.Instancio;
import org.instancio.InstancioApi;
import org.instancio.settings.Keys;
import org.junit.jupiter.api.Test;

/**
 * Which faults ten seconds find for each request, each way in a JVM of its own. Every input goes
 * through the validator first, as it would in the service. It is timed, so it runs only on request.
 */
class InstancioRace {
  private static final int SECONDS = 10;
  private static final String INPUTS = "inputs";
  private static final String VALID = "valid";

  private enum Way {
    TARGET,
    INSTANCIO,
    /**
     * Instancio does not read {@code @Pattern}, so this way has a generator for each such field.
     */
    INSTANCIO_HELPED
  }

  @Test
  void race() {
    print(SignUp.class, ServiceFault.OF_SIGN_UP, List.of(Way.values()));
    print(Pause.class, ServiceFault.OF_PAUSE, List.of(Way.TARGET, Way.INSTANCIO));
  }

  private static <R> void print(Class<R> request, List<ServiceFault<R>> faults, List<Way> ways) {
    List<Readings> runs =
        ways.stream().map(way -> Fork.run(Runner.class, way, request.getSimpleName())).toList();
    List<String> headings =
        List.of(
            "`" + request.getSimpleName() + "`",
            "`@Valid`",
            "Instancio",
            "Instancio, with generators");
    Table table = new Table(headings.subList(0, ways.size() + 1));
    for (ServiceFault<R> fault : faults) {
      row(
          table,
          fault.trigger(),
          runs,
          run ->
              run.median(fault.trigger()) == 0
                  ? "missed"
                  : Figures.count((long) run.median(fault.trigger())));
    }
    row(
        table,
        "Faults found",
        runs,
        run ->
            faults.stream().filter(fault -> run.median(fault.trigger()) > 0).count()
                + " of "
                + faults.size());
    row(table, "Inputs", runs, run -> Figures.count((long) run.median(INPUTS)));
    row(
        table,
        "Valid",
        runs,
        run -> Figures.rounded(100 * run.median(VALID) / run.median(INPUTS)) + "%");
    System.out.println(table);
  }

  private static void row(
      Table table, String heading, List<Readings> runs, Function<Readings, String> cell) {
    List<String> cells = new ArrayList<>(List.of(heading));
    runs.forEach(run -> cells.add(cell.apply(run)));
    table.row(cells);
  }

  /** Notes the first input that shows each fault. */
  private static final class Hunt<R> {
    private static final Validator VALIDATOR =
        Validation.buildDefaultValidatorFactory().getValidator();

    private final List<ServiceFault<R>> faults;
    private final Map<String, Long> found = new HashMap<>();
    private long inputs;
    private long valid;

    Hunt(List<ServiceFault<R>> faults) {
      this.faults = faults;
    }

    void attempt(R request) {
      inputs++;
      if (VALIDATOR.validate(request).isEmpty()) {
        valid++;
        for (ServiceFault<R> fault : faults) {
          if (!found.containsKey(fault.trigger()) && fault.showsOn(request)) {
            found.put(fault.trigger(), inputs);
          }
        }
      }
    }

    void drawFrom(InstancioApi<R> source) {
      var requests =
          source.withSetting(Keys.BEAN_VALIDATION_ENABLED, true).withSeed(1).stream().iterator();
      // The clock starts after the first input, so loading Instancio is not charged.
      attempt(requests.next());
      for (long end = System.nanoTime() + SECONDS * 1_000_000_000L; System.nanoTime() < end; ) {
        attempt(requests.next());
      }
    }

    void emit() {
      Readings.emit(INPUTS, inputs);
      Readings.emit(VALID, valid);
      faults.forEach(
          fault -> Readings.emit(fault.trigger(), found.getOrDefault(fault.trigger(), 0L)));
    }
  }

  /** The process of one way and one request. */
  @Scope(seconds = SECONDS)
  static class Runner {
    private static final Hunt<SignUp> SIGN_UPS = new Hunt<>(ServiceFault.OF_SIGN_UP);
    private static final Hunt<Pause> PAUSES = new Hunt<>(ServiceFault.OF_PAUSE);

    public static void main(String[] arguments) {
      Way way = Way.valueOf(arguments[0]);
      boolean isPause = arguments[1].equals(Pause.class.getSimpleName());
      if (way == Way.TARGET) {
        JqwikRun.requirePasses(
            1, selectMethod(Runner.class, "attempt", isPause ? Pause.class : SignUp.class));
      } else if (isPause) {
        PAUSES.drawFrom(Instancio.of(Pause.class));
      } else {
        SIGN_UPS.drawFrom(way == Way.INSTANCIO ? Instancio.of(SignUp.class) : helped());
      }
      (isPause ? PAUSES : SIGN_UPS).emit();
    }

    @Property(seed = "1")
    void attempt(@ForAll @Valid SignUp request) {
      SIGN_UPS.attempt(request);
    }

    @Property(seed = "1")
    void attempt(@ForAll @Valid Pause request) {
      PAUSES.attempt(request);
    }

    private static InstancioApi<SignUp> helped() {
      return Instancio.of(SignUp.class)
          .generate(
              field(SignUp::phone),
              gen -> gen.string().prefix("+1").digits().length(6, 14).nullable())
          .generate(
              field(SignUp::password), gen -> gen.string().alphaNumeric().mixedCase().length(8, 64))
          .generate(field(SignUp.Item::sku), gen -> gen.text().pattern("#C#C#C-#d#d#d#d"));
    }
  }
}
