package io.jqwiktarget.engine.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.spec.SpecText;
import org.junit.jupiter.api.Test;

class SpanTest {
  private static String show(String text, String part) {
    int start = text.indexOf(part);
    return new Span(new SpecText("a.spec", text), start, start + part.length()).show();
  }

  @Test
  void everyKindOfLineEndCountsOnce() {
    assertThat(show("a\r\nb\rc\n\td e\r\n", "e"))
        .isEqualTo("a.spec, line 4, column 4:\n     d e\n       ^");
  }

  @Test
  void caretsLineUpAfterWideAndCombiningCharacters() {
    assertThat(show("数e\u0301 量", "量"))
        .isEqualTo("a.spec, line 1, column 5:\n    数e\u0301 量\n        ^^");
  }

  @Test
  void aLongLineIsCutAroundTheSpan() {
    String[] lines = show("a".repeat(9_000) + "HERE" + "b".repeat(9_000), "HERE").split("\n");
    assertThat(lines[0]).endsWith("column 9001:");
    assertThat(lines[1]).startsWith("    ...a").endsWith("b...").hasSizeLessThan(160);
    assertThat(lines[2].indexOf("^^^^")).isEqualTo(lines[1].indexOf("HERE"));
  }
}
