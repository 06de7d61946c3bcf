package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.adapter.FieldType;
import io.jqwiktarget.engine.adapter.Variant;
import io.jqwiktarget.engine.spec.TargetException;
import java.io.IOException;
import java.io.InputStream;
import java.lang.module.Configuration;
import java.lang.module.ModuleFinder;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Class files that are old, new, missing, or in a module. */
class ClassFilesTest {
  @TempDir static Path classes;

  private final Models models = new Models();

  @BeforeAll
  static void compile() throws IOException {
    CompiledSources.compile(
        classes.resolve("old"),
        "Shape.java",
        """
        abstract class Shape {
          private Shape() {}
          static final class Dot extends Shape {}
          static final class Box extends Shape {
            boolean full;
            static final class Lid extends Shape {}
          }
          static final class Unrelated {}
        }
        """,
        "--release",
        "8");
    CompiledSources.compile(
        classes.resolve("new"),
        "p/Pet.java",
        """
        package p;
        sealed interface Pet {
          record Cat(int lives) implements Pet {}
          record Dog() implements Pet {}
        }
        """,
        Files.writeString(classes.resolve("module-info.java"), "module pets {}").toString(),
        "-d",
        classes.resolve("new").toString());
  }

  @Test
  void privateConstructorsSealAJava8Class() throws Exception {
    try (URLClassLoader loader = CompiledSources.loader(classes.resolve("old"))) {
      assertThat(models.data(loader.loadClass("Shape")).constructors())
          .extracting(Constructor::name)
          .containsExactly("Box", "Lid", "Dot");
    }
  }

  @Test
  void aSubclassThatCannotBeLoadedIsNamed(@TempDir Path partial) throws Exception {
    Files.createDirectory(partial.resolve("p"));
    for (String file :
        List.of("new/p/Pet", "new/p/Pet$Cat", "old/Shape", "old/Shape$1", "old/Shape$Dot")) {
      Files.copy(classes.resolve(file + ".class"), partial.resolve(file.substring(4) + ".class"));
    }
    try (URLClassLoader loader = CompiledSources.loader(partial)) {
      assertThatThrownBy(() -> models.derive(loader.loadClass("p.Pet")))
          .isInstanceOf(TargetException.class)
          .hasMessageContaining("p.Pet$Dog cannot be loaded");
      assertThatThrownBy(() -> models.derive(loader.loadClass("Shape")))
          .isInstanceOf(TargetException.class)
          .hasMessageContaining("cannot be loaded");
    }
  }

  @Test
  void aModuleThatIsNotOpenIsNamedWithItsOption() throws Exception {
    ModuleLayer boot = ModuleLayer.boot();
    Configuration pets =
        boot.configuration()
            .resolve(ModuleFinder.of(classes.resolve("new")), ModuleFinder.of(), Set.of("pets"));
    ClassLoader loader = boot.defineModulesWithOneLoader(pets, null).findLoader("pets");

    assertThat(models.reason(loader.loadClass("p.Pet$Cat")))
        .contains("--add-opens pets/p=ALL-UNNAMED");
    assertThatThrownBy(() -> Variant.of(TreeMap.class).field("size", FieldType.of(int.class)))
        .hasMessageContaining("--add-opens java.base/java.util=ALL-UNNAMED");
  }

  @Test
  void aFutureVersionIsReadAndAFutureFormatProvesNothing() throws Throwable {
    Constructor future = catWhoseFileHas(7, 120);
    Constructor unreadable = catWhoseFileHas(10, 99);

    assertThat(future.storesArguments()).isTrue();
    assertThat(unreadable.storesArguments()).isFalse();
    assertThat(Models.roundTrip(unreadable, 9)).containsExactly(9);
  }

  /** Byte 7 is the version, and byte 10 the kind of the first constant. */
  private Constructor catWhoseFileHas(int position, int value) throws Exception {
    byte[] bytes = Files.readAllBytes(classes.resolve("new/p/Pet$Cat.class"));
    bytes[position] = (byte) value;
    try (URLClassLoader loader =
        new URLClassLoader(new java.net.URL[] {classes.resolve("new").toUri().toURL()}) {
          @Override
          public InputStream getResourceAsStream(String name) {
            return new java.io.ByteArrayInputStream(bytes);
          }
        }) {
      return models.only(loader.loadClass("p.Pet$Cat"));
    }
  }
}
