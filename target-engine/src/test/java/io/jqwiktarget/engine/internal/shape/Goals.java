package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.contract.Contracts;
import io.jqwiktarget.engine.internal.decode.Decoding;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.symbolic.Goal;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typing.Declaration;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spi.AnnotationReader;
import java.util.List;
import java.util.Map;

/** Goals of one parameter, for the tests of single stages. */
public final class Goals {
  public sealed interface Tree {}

  public record Leaf() implements Tree {}

  public record Node(Tree left, int key, Tree right) implements Tree {}

  public static final TypeUse TREE = TypeUse.of(Tree.class);
  public static final TypeUse INTS = TypeUse.of(List.class, TypeUse.of(Integer.class));

  public static final Decoding NOTHING_SUPPLIED =
      new Decoding() {
        @Override
        protected Object supply(Site site, int ordinal) {
          throw new AssertionError(site);
        }
      };

  private static final String SPECS =
      """
      type Bst<A> = Leaf | Node(left: Bst<{v: A | v < key}>, key: A, right: Bst<{v: A | key < v}>)
      type Apart<A> = Leaf | Node(left: Apart<{v: A | v < key}>, key: {v: A | v % 7 != 6},
                                  right: Apart<{v: A | key < v}>)
      measure keys(Leaf)          = empty()
      measure keys(Node(l, k, r)) = union(singleton(k), keys(l), keys(r))
      measure nodes(Leaf)          = 0
      measure nodes(Node(l, _, r)) = 1 + nodes(l) + nodes(r)
      measure height(Leaf)          = 0
      measure height(Node(l, _, r)) = 1 + max(height(l), height(r))
      measure balanced(Leaf)          = true
      measure balanced(Node(l, _, r)) = abs(height(l) - height(r)) <= 1 && balanced(l) && balanced(r)
      """;

  private Goals() {}

  /** With integers from 1 to {@code keys}. */
  public static Goal of(TypeUse type, String refinement, int depth, int keys) {
    TypeUse refined = type.withRefinements(List.of(new SpecText("the type", refinement)));
    Contract contract =
        Contracts.compile(
            new TypeModel(AnnotationReader.NONE, List.of()),
            List.of(List.of(new SpecText("specs", SPECS))),
            List.of(new Declaration("p", refined, true)),
            null);
    Bounds bounds = Bounds.DEFAULT.withDepth(depth).withWindow(1, keys);
    return Goal.parameters(new SiteGraph(contract, List.of(bounds)), Map.of());
  }
}
