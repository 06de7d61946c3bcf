package io.jqwiktarget.engine.internal.validation;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.spec.TargetException;
import java.io.File;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The engine in a class loader that lacks the provider, or all of Bean Validation. */
class WithoutProviderTest {
  /** Says whether a number is in a type. A check needs no Z3, which a JVM can load only once. */
  public static final class Probe implements Function<String, String> {
    @Override
    public String apply(String type) {
      try {
        return "holds: " + Target.create().type(type, Integer.class).check(1).holds();
      } catch (TargetException refusal) {
        return refusal.getMessage();
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"hibernate-validator", "hibernate-validator|jakarta.validation-api"})
  @SuppressWarnings("unchecked")
  void otherTypesWorkAndValidSaysWhatToAdd(String absent) throws Exception {
    List<URL> kept = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!Path.of(entry).getFileName().toString().matches("(" + absent + ").*")) {
        kept.add(Path.of(entry).toUri().toURL());
      }
    }
    Thread thread = Thread.currentThread();
    ClassLoader usual = thread.getContextClassLoader();
    try (URLClassLoader loader =
        new URLClassLoader(kept.toArray(URL[]::new), ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(loader);
      var probe =
          (Function<String, String>)
              loader.loadClass(Probe.class.getName()).getConstructor().newInstance();

      assertThat(probe.apply("Pos")).isEqualTo("holds: true");
      assertThat(probe.apply("Valid")).contains("none on the class path", "hibernate-validator");
    } finally {
      thread.setContextClassLoader(usual);
    }
  }
}
