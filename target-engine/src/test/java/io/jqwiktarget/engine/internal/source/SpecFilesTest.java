package io.jqwiktarget.engine.internal.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpecFilesTest {
  private static final String CLEAN = "// Größe ≤ 数\ntype Größe =\tNat\ntype 数 = Pos";

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void everyWayToSaveAFileReadsAsTheCleanOne(String charset) {
    for (String mark : List.of("", "\uFEFF")) {
      for (String newline : List.of("\n", "\r\n", "\r")) {
        byte[] bytes = (mark + CLEAN.replace("\n", newline)).getBytes(Charset.forName(charset));
        assertThat(SpecDecoder.decode("a.spec", bytes).text()).isEqualTo(CLEAN);
      }
    }
  }

  @Test
  void anInvalidByteIsNamedWithItsLine() {
    byte[] latin = "type A = Nat\r\ntype Größe = Nat".getBytes(StandardCharsets.ISO_8859_1);
    assertThatThrownBy(() -> SpecDecoder.decode("a.spec", latin))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("a.spec, line 2, column 8", "0xF6", "Save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "beside.spec",
        "io/jqwiktarget/engine/internal/source/beside.spec",
        "/io/jqwiktarget/engine/internal/source/beside.spec"
      })
  void aFileIsFoundBesideTheClassOrFromTheRoot(String name) {
    assertThat(SpecFiles.read(name, getClass()))
        .isEqualTo(new SpecText(name, "type Beside = Nat\n"));
  }

  @Test
  void aMissingFileSaysWhereItWasSought() {
    assertThatThrownBy(() -> SpecFiles.read("none.spec", getClass()))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll(
            "/io/jqwiktarget/engine/internal/source/none.spec and /none.spec",
            "src/test/resources");
    assertThatThrownBy(() -> SpecFiles.read("beside", getClass()))
        .hasMessageContaining("Did you mean \"beside.spec\"?");
    assertThatThrownBy(() -> SpecFiles.read("/io", getClass()))
        .hasMessageContaining("is a directory");
  }
}
