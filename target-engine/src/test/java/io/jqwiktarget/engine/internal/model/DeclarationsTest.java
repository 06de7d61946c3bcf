package io.jqwiktarget.engine.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import io.jqwiktarget.engine.spi.WrittenType;
import java.lang.annotation.Annotation;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.Parameter;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class DeclarationsTest {
  @Retention(RetentionPolicy.RUNTIME)
  @java.lang.annotation.Target({ElementType.PARAMETER, ElementType.TYPE_USE})
  @interface Says {
    String value();
  }

  private final TypeModel model =
      new TypeModel(
          new AnnotationReader() {
            @Override
            public List<SpecText> refinements(List<Annotation> all, WrittenType use, String place) {
              return all.stream()
                  .filter(Says.class::isInstance)
                  .map(says -> new SpecText(place, ((Says) says).value()))
                  .toList();
            }
          },
          List.of());

  interface Stepper extends UnaryOperator<Integer> {
    default int twice(int x) {
      return apply(apply(x));
    }
  }

  record Marked(@Says("a") int[][] grid, @Nullable String name) {}

  interface Declared {
    void all(
        @Says("a") int[] array,
        List<@Says("b") Integer> refined,
        List<? extends Integer> wildcard,
        List<@Nullable Integer> nullable,
        Stepper stepper,
        Comparator<String> comparator);
  }

  private TypeUse parameter(int index) {
    Parameter parameter = Declared.class.getMethods()[0].getParameters()[index];
    return model.read(
        parameter.getAnnotatedType(), List.of(parameter.getAnnotations()), Map.of(), "p");
  }

  @Test
  void anAnnotationBeforeAnArrayTypeMeansTheArrayOnce() {
    DataType marked = (DataType) model.derive(TypeUse.of(Marked.class));
    TypeUse grid = marked.constructors().get(0).fields().get(0).declared();

    assertThat(parameter(0).refinements()).containsExactly(new SpecText("p", "a"));
    assertThat(parameter(0).arguments().get(0).refinements()).isEmpty();
    assertThat(grid.refinements()).containsExactly(new SpecText("Marked.grid", "a"));
    assertThat(grid.arguments().get(0).arguments().get(0).refinements()).isEmpty();
    assertThat(Models.fields(marked.constructors().get(0)))
        .containsExactly("int[][] grid", "String? name");
  }

  @Test
  void refinementsDoNotMakeANewTypeButNullableElementsDo() {
    assertThat(parameter(1).arguments().get(0).refinements()).hasSize(1);
    assertThat(model.derive(parameter(1))).isSameAs(model.derive(parameter(2)));
    assertThat(((ContainerType) model.derive(parameter(1))).hasNullableElements()).isFalse();
    assertThat(((ContainerType) model.derive(parameter(3))).hasNullableElements()).isTrue();
  }

  @Test
  void aFunctionKeepsItsDefaultMethods() {
    FunctionType type = (FunctionType) model.derive(parameter(4));
    Stepper next = (Stepper) type.implement(arguments -> (int) arguments[0] + 1);

    assertThat(type.parameters()).extracting(JavaType::name).containsExactly("Integer");
    assertThat(next.twice(1)).isEqualTo(3);
    assertThat(next.andThen(x -> -x).apply(1)).isEqualTo(-2);
    assertThat(((FunctionType) model.derive(parameter(5))).parameters()).hasSize(2);
  }

  @Test
  void everyContainerIsBuiltAsItsDeclaredClassAndSplitsBack() {
    Models models = new Models();
    Object[] elements = {1, 2};
    for (Class<?> raw :
        List.of(List.class, Iterable.class, Deque.class, Set.class, SortedSet.class)) {
      ContainerType type = (ContainerType) models.derive(raw, Integer.class);
      Object built = type.build(elements);
      assertThat(built).isInstanceOf(raw);
      assertThat(type.split(built)).containsExactly(1, 2);
      ((Collection<?>) built).clear();
      assertThat(elements).containsExactly(1, 2);
    }
    ContainerType map =
        (ContainerType) models.derive(EnumMap.class, ElementType.class, Integer.class);
    assertThat(map.build(new Object[] {Map.entry(ElementType.FIELD, 1)}))
        .isInstanceOf(EnumMap.class)
        .isEqualTo(Map.of(ElementType.FIELD, 1));
    assertThat(((ContainerType) models.derive(byte[].class)).build(new Object[] {(byte) 7}))
        .isEqualTo(new byte[] {7});
  }

  @Test
  void aSetThatWouldLoseAnElementIsAnError() {
    ContainerType set = (ContainerType) new Models().derive(Set.class, Integer.class);

    assertThatThrownBy(() -> set.build(new Object[] {1, 1})).hasMessageContaining("equal");
  }
}
