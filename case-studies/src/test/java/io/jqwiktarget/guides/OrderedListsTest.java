package io.jqwiktarget.guides;

import static org.assertj.core.api.Assertions.assertThat;

import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;

class OrderedListsTest {
  @Test
  void theHeadIsLeast() {
    RefinedType<List<Integer>> ordered =
        Target.create()
            .bounds(Bounds.DEFAULT.withDepth(4))
            .type("OrdList", new TypeToken<List<Integer>>() {});

    assertThat(ordered.count()).isEqualTo(715);
    ordered.test(xs -> xs.isEmpty() || xs.get(0).equals(Collections.min(xs))).assertPassed();
  }
}
