package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Locale;
import java.util.Properties;

/** The part of a scope that a whole project may set. */
final class ProjectScope {
  private static final String WHOLE_RANGES = "jqwik.target.wholeRanges";
  private static final String FILE = "junit-platform.properties";

  private ProjectScope() {}

  /** From the system property, or else from the JUnit Platform's file. */
  static Bounds read() {
    String value = System.getProperty(WHOLE_RANGES);
    value = value != null ? value : platformFile().getProperty(WHOLE_RANGES, "false");
    return switch (value.strip().toLowerCase(Locale.ROOT)) {
      case "true" -> Bounds.DEFAULT.withWholeRanges();
      case "false" -> Bounds.DEFAULT;
      default ->
          throw new TargetException(
              "%s is '%s'. Use false or true.".formatted(WHOLE_RANGES, value));
    };
  }

  private static Properties platformFile() {
    ClassLoader loader = Thread.currentThread().getContextClassLoader();
    Properties properties = new Properties();
    try (InputStream file =
        (loader != null ? loader : ProjectScope.class.getClassLoader()).getResourceAsStream(FILE)) {
      if (file != null) {
        properties.load(file);
      }
    } catch (IOException unreadable) {
      throw new TargetException("%s cannot be read: %s".formatted(FILE, unreadable), unreadable);
    }
    return properties;
  }
}
