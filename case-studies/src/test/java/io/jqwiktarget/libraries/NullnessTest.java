package io.jqwiktarget.libraries;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.Nullness;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import java.util.stream.Stream;
import org.jetbrains.annotations.NotNull;
import org.junit.jupiter.api.Test;

/** The annotations of JetBrains and Lombok are kept only in the class file. */
class NullnessTest {
  record Note(
      @org.jetbrains.annotations.Nullable String title,
      @NotNull List<@NotNull String> lines,
      String footer) {}

  static final class Account {
    @lombok.NonNull String owner = "";
    List<@org.jetbrains.annotations.Nullable Boolean> marks;
  }

  private static List<Field> fields(Class<?> type) {
    return ((DataType) new TypeModel(AnnotationReader.NONE, List.of()).derive(TypeUse.of(type)))
        .constructors()
        .get(0)
        .fields();
  }

  private static List<Nullness> said(Field field) {
    return Stream.concat(Stream.of(field.declared()), field.declared().arguments().stream())
        .map(use -> Nullness.of(use.annotations()))
        .toList();
  }

  @Test
  void theyAreSeenOnFieldsAndTypeArguments() {
    assertThat(fields(Note.class))
        .map(NullnessTest::said)
        .containsExactly(
            List.of(Nullness.NULLABLE),
            List.of(Nullness.NON_NULL, Nullness.NON_NULL),
            List.of(Nullness.UNMARKED));
    assertThat(fields(Account.class))
        .map(NullnessTest::said)
        .containsExactly(List.of(Nullness.NON_NULL), List.of(Nullness.UNMARKED, Nullness.NULLABLE));
  }

  @Test
  void theyGenerateNoNullAndTheReportSaysSo() {
    Target target = Target.create().bounds(Bounds.DEFAULT.withDepth(1));

    assertThat(target.type("true", Note.class).test(note -> note.title() != null).toString())
        .contains("value.title is marked nullable, but was never null");
    assertThat(
            target
                .type("v.title == null || len(v.title) > 0", Note.class)
                .test(note -> true)
                .toString())
        .doesNotContain("marked nullable");
  }
}
