package io.jqwiktarget.benchmark.sections;

import io.jqwiktarget.benchmark.harness.Fork;
import io.jqwiktarget.benchmark.harness.Readings;
import io.jqwiktarget.benchmark.harness.Stopwatch;
import io.jqwiktarget.benchmark.harness.Tally;
import io.jqwiktarget.benchmark.peers.Peer;
import io.jqwiktarget.benchmark.peers.Workload;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Several peers over one course, each in a JVM of its own. */
public final class Race {
  private static final long CAP_MILLIS = 1000;

  /** A peer that should finish and takes this long has gone wrong. */
  private static final long PATIENCE_MILLIS = 600_000;

  private static final String RATE = "rate";
  private static final String INPUTS = "inputs";
  private static final String CHECKSUM = "checksum";

  private final Course course;
  private final Map<Peer, Readings> results = new EnumMap<>(Peer.class);

  Race(Course course, List<Peer> peers) {
    this.course = course;
    Set<Double> checksums = new HashSet<>();
    for (Peer peer : peers) {
      Readings readings = Fork.run(Race.class, course, peer);
      results.put(peer, readings);
      if (isWhole(peer)) {
        checksums.addAll(readings.all(CHECKSUM));
      }
    }
    if (checksums.size() > 1) {
      throw new IllegalStateException(course.title + ": the peers gave different inputs");
    }
  }

  /** Takes a course and a peer, such as {@code TREES PRODUCT}. */
  public static void main(String[] arguments) {
    Course course = Course.valueOf(arguments[0]);
    measure(course, course.workload, Peer.valueOf(arguments[1]));
  }

  private static <T> void measure(Course course, Workload<T> workload, Peer peer) {
    Stopwatch.warmUp(
        () -> {
          Tally<T> tally = new Tally<>(workload::digest);
          tally.runFor(CAP_MILLIS, () -> peer.run(workload, course.count, tally));
        });
    long millis = course.isFinishedBy(peer) ? PATIENCE_MILLIS : CAP_MILLIS;
    Stopwatch.repeat(
        () -> {
          Tally<T> tally = new Tally<>(workload::digest);
          long start = System.nanoTime();
          boolean ended = tally.runFor(millis, () -> peer.run(workload, course.count, tally));
          // Set-up would weigh too much on a run that is cut short.
          double seconds = ended ? Stopwatch.secondsSince(start) : tally.secondsSinceFirstInput();
          if (ended || course.isFinishedBy(peer)) {
            Readings.requireCount(course.title, course.count, tally.count());
            Readings.emit(CHECKSUM, tally.checksum());
          }
          Readings.emit(INPUTS, tally.count());
          Readings.emit(RATE, tally.count() / seconds);
        });
  }

  double rate(Peer peer) {
    return results.get(peer).median(RATE);
  }

  boolean isWhole(Peer peer) {
    return results.get(peer).median(INPUTS) == course.count;
  }
}
