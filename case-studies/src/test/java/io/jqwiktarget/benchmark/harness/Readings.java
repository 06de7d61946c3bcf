package io.jqwiktarget.benchmark.harness;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The named numbers that a forked JVM prints, and its parent reads back. */
public final class Readings {
  private static final String PREFIX = "reading: ";
  private static final String EQUALS = " = ";

  private final Map<String, List<Double>> values = new HashMap<>();

  /** Hands a number to the parent. A name may be used many times. */
  public static void emit(String name, double value) {
    // Not with +, whose first use would add to the time of a whole process.
    System.out.println(new StringBuilder(PREFIX).append(name).append(EQUALS).append(value));
  }

  /** Ends the benchmark where a number of inputs is not the known one. */
  public static void requireCount(String what, long expected, long actual) {
    if (expected != actual) {
      throw new IllegalStateException(what + ": expected " + expected + ", but got " + actual);
    }
  }

  /** The middle value, or the greater of the middle two. */
  public static double median(List<Double> values) {
    return values.stream().sorted().toList().get(values.size() / 2);
  }

  public double median(String name) {
    return median(all(name));
  }

  /** Every value of a name, in the order of their emission. */
  public List<Double> all(String name) {
    if (!values.containsKey(name)) {
      throw new IllegalStateException("No reading is named '" + name + "': " + values.keySet());
    }
    return values.get(name);
  }

  /** Whether the line was a reading. */
  boolean parse(String line) {
    if (!line.startsWith(PREFIX)) {
      return false;
    }
    int split = line.lastIndexOf(EQUALS);
    double value = Double.parseDouble(line.substring(split + EQUALS.length()));
    add(line.substring(PREFIX.length(), split), value);
    return true;
  }

  void add(String name, double value) {
    values.computeIfAbsent(name, unused -> new ArrayList<>()).add(value);
  }
}
