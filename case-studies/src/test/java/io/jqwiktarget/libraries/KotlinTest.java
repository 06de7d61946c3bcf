package io.jqwiktarget.libraries;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.internal.model.kotlin.KotlinMetadata;
import io.jqwiktarget.engine.spec.Bounds;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** The real compiler is large and slow, so this runs only in the profile {@code kotlin}. */
@EnabledIfSystemProperty(named = "kotlin", matches = "true")
class KotlinTest {
  private static URLClassLoader loader;

  private final Target target =
      Target.create().bounds(Bounds.DEFAULT.withDepth(1).withWindow(-1, 2));

  @BeforeAll
  static void compile(@TempDir Path classes) throws Exception {
    Class<?> compiler = Class.forName("org.jetbrains.kotlin.cli.jvm.K2JVMCompiler");
    URL library = Class.forName("kotlin.Unit").getProtectionDomain().getCodeSource().getLocation();
    String[] arguments = {
      Path.of(KotlinTest.class.getResource("/Shop.kt").toURI()).toString(),
      "-no-stdlib",
      "-no-reflect",
      "-cp",
      Path.of(library.toURI()).toString(),
      "-d",
      classes.toString()
    };
    Object exit =
        compiler
            .getMethod("exec", PrintStream.class, String[].class)
            .invoke(compiler.getConstructor().newInstance(), System.err, arguments);
    assertThat(exit).hasToString("OK");
    loader =
        new URLClassLoader(new URL[] {classes.toUri().toURL()}, KotlinTest.class.getClassLoader());
  }

  @AfterAll
  static void close() throws IOException {
    loader.close();
  }

  private List<String> all(String refinement, String type) throws ClassNotFoundException {
    return target.type(refinement, loader.loadClass("shop." + type)).stream()
        .map(String::valueOf)
        .toList();
  }

  @Test
  void nullIsGeneratedJustWhereTheTypeHasAQuestionMark() throws Exception {
    assertThat(all("true", "Customer"))
        .doesNotHaveDuplicates()
        .hasSize((4 + 1) * (1 + 3) * (1 + 1 + 3) * 2)
        .contains("Customer(age=null, tags=[null], flags=[null], vip=true)");
    assertThat(all("true", "Chain")).containsExactly("Chain(next=null)");
  }

  @Test
  void aValueClassIsAnObjectWhoseChecksRun() throws Exception {
    assertThat(
            all(
                "v.quantity.count == 2 && (v.spare == null || v.spare.count == 1) && (v.code == null || v.code.text == \"a\")",
                "Line"))
        .containsExactlyInAnyOrder(
            "Line(quantity=Quantity(count=2), spare=null, code=null)",
            "Line(quantity=Quantity(count=2), spare=null, code=Code(text=a))",
            "Line(quantity=Quantity(count=2), spare=Quantity(count=1), code=null)",
            "Line(quantity=Quantity(count=2), spare=Quantity(count=1), code=Code(text=a))");
    assertThatThrownBy(() -> all("true", "Line")).hasMessageContaining("a quantity is positive");
  }

  @Test
  @SuppressWarnings("unchecked") // The class is known only at run time.
  void unsignedNumbersAreNeverNegative() throws Exception {
    Object till = loader.loadClass("shop.Till").getConstructor().newInstance();
    Object full = till.getClass().getMethod("overflowing").invoke(till);
    Class<Object> stock = (Class<Object>) full.getClass();

    assertThat(all("v.small < 1 && v.left < 1 && sum(v.history) < 1", "Stock"))
        .containsExactly(
            "Stock(small=0, left=0, history=[])", "Stock(small=0, left=0, history=[0])");
    target
        .type("v.small == 200 && v.left == 0xFFFFFFFF && v.history[0] == 0xFFFFFFFFFFFFFFFF", stock)
        .check(full)
        .assertHolds();
  }

  @Test
  void whatWouldBeMisreadIsRefusedByName() throws Exception {
    Class<?> till = loader.loadClass("shop.Till");
    String take =
        Stream.of(till.getMethods())
            .map(Method::getName)
            .filter(name -> name.startsWith("take"))
            .findAny()
            .orElseThrow();

    assertThatThrownBy(() -> all("true", "Delay")).hasMessageContaining("kotlin.time.Duration");
    assertThatThrownBy(() -> KotlinMetadata.requireNoValueClass(till.getMethod(take, int.class)))
        .hasMessageContaining("take takes or gives the Kotlin value class UInt");
  }
}
