package io.jqwiktarget.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.lang.annotation.ElementType;
import java.lang.annotation.Target;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * Holds both modules to {@code released-api.txt}. To release, copy {@code target/public-api.txt}
 * over that file.
 */
class ReleasedApiTest {
  @Test
  void allThatWasReleasedIsStillThere() throws IOException {
    List<String> present =
        new ClassFileImporter()
                .withImportOption(new ImportOption.DoNotIncludeTests())
                .withImportOption(location -> !location.contains("/internal/"))
                .importPackages("io.jqwiktarget")
                .stream()
                .<Class<?>>map(JavaClass::reflect)
                .filter(ApiListing::isVisible)
                .flatMap(type -> ApiListing.factsOf(type).stream())
                .sorted()
                .toList();
    Files.write(Path.of("target", "public-api.txt"), present);

    List<String> released =
        Files.readAllLines(Path.of("src/test/resources/io/jqwiktarget/release/released-api.txt"));
    assertThat(released).isNotEmpty();
    assertThat(released.stream().filter(fact -> !present.contains(fact)))
        .as("released, and no longer true")
        .isEmpty();
  }

  @Test
  void aBreakLosesAFact() {
    assertThat(lost(Port.class, WithAnotherAbstractMethod.class))
        .containsExactly("can be implemented with [read/1]");
    assertThat(lost(Port.class, WithAnotherTypeArgument.class))
        .containsExactly("has java.util.List<java.lang.String> read(int)");
    assertThat(lost(Mark.class, MovedAndWithAnotherDefault.class))
        .containsExactly("has int level() default [1]", "stands on FIELD");
  }

  @Test
  void anAdditionLosesNothing() {
    assertThat(lost(Port.class, WithADefaultMethod.class)).isEmpty();
  }

  private static List<String> lost(Class<?> before, Class<?> after) {
    return facts(before).stream().filter(fact -> !facts(after).contains(fact)).toList();
  }

  private static List<String> facts(Class<?> type) {
    return ApiListing.factsOf(type).stream().map(fact -> fact.split(" ", 2)[1]).toList();
  }

  interface Port {
    List<String> read(int count);
  }

  interface WithAnotherAbstractMethod {
    List<String> read(int count);

    void close();
  }

  interface WithAnotherTypeArgument {
    List<Object> read(int count);
  }

  interface WithADefaultMethod {
    List<String> read(int count);

    default void close() {}
  }

  @Target(ElementType.FIELD)
  @interface Mark {
    int level() default 1;
  }

  @Target(ElementType.METHOD)
  @interface MovedAndWithAnotherDefault {
    int level() default 2;
  }
}
