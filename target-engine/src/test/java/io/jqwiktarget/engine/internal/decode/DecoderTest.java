package io.jqwiktarget.engine.internal.decode;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.shape.Goals;
import io.jqwiktarget.engine.internal.shape.Goals.Leaf;
import io.jqwiktarget.engine.internal.shape.Goals.Node;
import io.jqwiktarget.engine.internal.shape.Skeleton;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.List;
import org.junit.jupiter.api.Test;

class DecoderTest {
  record Even(int number) {
    Even {
      if (number % 2 != 0) {
        throw new IllegalArgumentException("odd");
      }
    }
  }

  private final Decoding decoding = Goals.NOTHING_SUPPLIED;

  @Test
  void sharesOnlyTheImmutablePartsThatDidNotChange() {
    Decoder decoder = decoder(Goals.TREE, 1, 1, 0, 0, 0);
    Node first = (Node) decoder.decodeNext(0, new long[] {1, 2}, decoding);
    Node second = (Node) decoder.decodeNext(0, new long[] {1, 3}, decoding);
    assertThat(second).isEqualTo(new Node(new Node(new Leaf(), 1, new Leaf()), 3, new Leaf()));
    assertThat(second.left()).isSameAs(first.left());
    assertThat(((Node) decoder.decode(0, new long[] {1, 3}, decoding)).left())
        .isNotSameAs(first.left());
  }

  @Test
  void buildsAFreshListEachTime() {
    Decoder decoder = decoder(Goals.INTS, Site.CONS, Site.CONS, Site.NIL);
    Object first = decoder.decodeNext(0, new long[] {5, 6}, decoding);
    assertThat(decoder.decodeNext(0, new long[] {5, 6}, decoding))
        .isEqualTo(List.of(5, 6))
        .isNotSameAs(first);
  }

  @Test
  void fillsAnArrayStraightFromItsVariables() {
    Decoder decoder = decoder(TypeUse.of(int[].class), Site.CONS, Site.CONS, Site.NIL);
    assertThat((int[]) decoder.decodeNext(0, new long[] {5, 6}, decoding)).containsExactly(5, 6);
  }

  @Test
  void namesTheValueThatAConstructorRejects() {
    assertThatThrownBy(() -> decoder(TypeUse.of(Even.class)).decode(0, new long[] {3}, decoding))
        .isInstanceOf(TargetException.class)
        .hasMessageContainingAll("Even(number = 3)", "odd");
  }

  private static Decoder decoder(TypeUse type, int... shape) {
    return new Decoder(new Skeleton(Goals.of(type, "true", 3, 9), shape));
  }
}
