package io.jqwiktarget.benchmark.peers;

import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.engine.Target;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.RandomGenerator;
import net.jqwik.api.sessions.JqwikSession;

/** The product, and the other ways to come by the same inputs. */
public enum Peer {
  PRODUCT("jqwik-target"),
  REFERENCE("Reference mode"),
  CHOCO("Choco"),
  FILTER("Generate and filter"),
  BY_HAND("Hand-written");

  private final String title;

  Peer(String title) {
    this.title = title;
  }

  public String title() {
    return title;
  }

  /**
   * Sets up from nothing, and gives the tally each valid input once.
   *
   * @param total how many there are, without which random generation would never end
   */
  public <T> void run(Workload<T> workload, long total, Tally<T> tally) {
    switch (this) {
      case PRODUCT -> stream(workload, Target.create(), tally);
      case REFERENCE -> stream(workload, Target.create().referenceMode(), tally);
      case CHOCO -> workload.withChoco(tally);
      case FILTER -> JqwikSession.run(() -> filter(workload, total, tally));
      case BY_HAND -> workload.byHand(tally);
    }
  }

  private static <T> void stream(Workload<T> workload, Target target, Tally<T> tally) {
    try (Stream<T> values = workload.refined(target).stream()) {
      values.forEach(tally);
    }
  }

  /** Spares jqwik its try loop and its limit on discards. */
  private static <T> void filter(Workload<T> workload, long total, Tally<T> tally) {
    RandomGenerator<T> generator = workload.unfiltered().generator(1000);
    Random random = new Random(1);
    Set<Long> seen = new HashSet<>();
    while (seen.size() < total) {
      tally.checkTime();
      T value = generator.next(random).value();
      if (workload.isValid(value) && seen.add(workload.digest(value))) {
        tally.accept(value);
      }
    }
  }
}
