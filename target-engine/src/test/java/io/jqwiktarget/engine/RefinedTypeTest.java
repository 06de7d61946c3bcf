package io.jqwiktarget.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.jqwiktarget.engine.internal.solver.Z3Context;
import io.jqwiktarget.engine.report.Violation;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.TargetException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RefinedTypeTest {
  private static final TypeToken<List<Integer>> INTEGERS = new TypeToken<>() {};

  private final Target target = Target.create();

  @Test
  void aStreamHasEveryValueOnceSmallestFirst() {
    RefinedType<List<Integer>> type = target.type("OrdList", INTEGERS);
    List<List<Integer>> all = type.stream().toList();

    assertThat(all)
        .hasSize(120)
        .doesNotHaveDuplicates()
        .allMatch(xs -> xs.stream().sorted().toList().equals(xs))
        .isSortedAccordingTo(Comparator.comparing(List::size));
    assertThat(type.count()).isEqualTo(120);
    assertThat(type.stream().parallel().toList()).isEqualTo(all);
  }

  @Test
  void aClosedStreamThrows() {
    Stream<List<Integer>> stream = target.type("OrdList", INTEGERS).stream();
    Iterator<List<Integer>> values = stream.iterator();
    assertThat(values.next()).isEmpty();
    stream.close();

    assertThatThrownBy(values::next).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aFailingConsumerFreesTheSolver() {
    long before = Z3Context.openContexts();
    Stream<List<Integer>> stream = target.type("OrdList", INTEGERS).stream();

    assertThatThrownBy(() -> stream.forEach(xs -> xs.get(0)))
        .isInstanceOf(IndexOutOfBoundsException.class);
    assertThat((long) Z3Context.openContexts()).isLessThanOrEqualTo(before);
  }

  @Test
  void aStreamThatRunsOutOfTimeDoesNotLookComplete() {
    Target endless = target.bounds(Bounds.DEFAULT.withDepth(30)).timeLimit(Duration.ofMillis(50));

    assertThatThrownBy(() -> endless.type("OrdList", INTEGERS).stream().count())
        .isInstanceOf(TargetException.class)
        .hasMessageContaining("NOT exhaustive");
  }

  @Test
  void noValueIsAnErrorExceptInACount() {
    RefinedType<Integer> none = target.type("v < v", int.class);

    assertThat(none.count()).isZero();
    assertThatThrownBy(() -> none.stream().count()).isInstanceOf(TargetException.class);
    assertThatThrownBy(() -> none.sample(1, 0)).isInstanceOf(TargetException.class);
    assertThatThrownBy(() -> none.test(x -> true)).isInstanceOf(TargetException.class);
    assertThatThrownBy(() -> target.shard(2, 2).type("v < v", int.class).test(x -> true))
        .isInstanceOf(TargetException.class);
  }

  @Test
  void shardsMakeUpTheScopeAndNeverClaimIt() {
    List<Boolean> all = new ArrayList<>();
    for (int shard = 1; shard <= 3; shard++) {
      RefinedType<Boolean> share = target.shard(shard, 3).type("boolean", boolean.class);
      share.stream().forEach(all::add);
      assertThat(share.test(x -> true).isExhaustive()).isFalse();
    }
    assertThat(all).containsExactlyInAnyOrder(false, true);
  }

  @Test
  void samplesAreValidAndFollowTheSeed() {
    RefinedType<List<Integer>> type =
        target.bounds(Bounds.DEFAULT.withDepth(8)).type("Sorted", INTEGERS);

    assertThat(type.sample(30, 1))
        .allMatch(xs -> new ArrayList<>(new TreeSet<>(xs)).equals(xs))
        .isEqualTo(type.sample(30, 1))
        .isNotEqualTo(type.sample(30, 2));
  }

  @Test
  void eachParameterOfATupleMayHaveItsOwnBounds() {
    Param<Integer> n = Param.of("n", "int", int.class).bounds(Bounds.DEFAULT.withWindow(1, 2));
    RefinedType<Inputs> pairs = target.tuples(n, Param.of("i", "Rng(n)", int.class));

    assertThat(pairs.stream())
        .containsExactlyInAnyOrder(Inputs.of(1, 0), Inputs.of(2, 0), Inputs.of(2, 1));
    assertThat(pairs.check(Inputs.of(50, 49)).holds()).isTrue();
    assertThat(pairs.check(Inputs.of(50, 50)).explanation()).contains("i is not in its type");
  }

  @Test
  void aViolationGivesTheWrongPartAndTheClauseAsData() {
    RefinedType<List<Integer>> digits = target.type("len(v) > 0 && all(v, x -> x < 10)", INTEGERS);

    assertThat(digits.violation(List.of(1, 2))).isEmpty();
    assertThat(digits.violation(List.of(1, 12)).orElseThrow())
        .extracting(Violation::path, Violation::clause, Violation::explanation)
        .containsExactly("value[1]", "x < 10", digits.check(List.of(1, 12)).explanation());
  }

  @Test
  void aLimitOnSuccessesIsExhaustiveOnlyWhereNothingIsLeft() {
    TestReport cut = target.maxSuccesses(6).type("int", int.class).test(x -> true);
    TestReport whole = target.maxSuccesses(7).type("int", int.class).test(x -> true);

    assertThat(cut.inputs()).isEqualTo(6);
    assertThat(cut.isExhaustive()).isFalse();
    assertThat(cut.coverage()).startsWith("NOT exhaustive");
    assertThat(whole.coverage()).isEqualTo("exhaustive: 7 inputs (depth 3, integers -3..3)");
  }

  @Test
  void keepGoingFindsEveryCounterexample() {
    TestReport report = target.keepGoing().type("int", int.class).test(x -> x < 2);

    assertThat(report.counterexamples())
        .extracting(example -> example.inputs().get("value"))
        .containsExactly(2, 3);
    assertThat(report.isExhaustive()).isTrue();
    assertThat(target.type("int", int.class).test(x -> x < 2).failures()).isOne();
  }

  @Test
  void aFunctionIsTriedWithEveryCombinationOfAnswers() {
    RefinedType<IntPredicate> predicates = target.type("(x: Nat) -> boolean", IntPredicate.class);

    assertThat(predicates.test(p -> IntStream.of(0, 1).filter(p).count() <= 2).inputs())
        .isEqualTo(4);
    assertThat(predicates.test(p -> p.test(-1)).toString()).contains("precondition", "(-1)");
    assertThatThrownBy(predicates::stream).hasMessageContaining("test(..)");
  }

  record Item(int count, double price, double weight) {}

  @Test
  void suppliersFillWhatCannotBeEnumerated() {
    Target supplied = target.supply(double.class, Random::nextDouble).supply("price", r -> 9.0);
    RefinedType<Item> items = supplied.type("v.count > 0", Item.class);

    assertThat(items.stream().toList())
        .allMatch(item -> item.price() == 9.0 && item.weight() < 1)
        .isEqualTo(items.stream().toList())
        .isNotEqualTo(supplied.seed(1).type("v.count > 0", Item.class).stream().toList());
    assertThat(items.test(item -> true).coverage()).contains("sampled", "value.price");
    assertThatThrownBy(() -> target.type("v.count > 0", Item.class).stream())
        .hasMessageContainingAll("value.price", "supply(double.class");
  }

  @Test
  void referenceModeAsksTheSolverForEveryInput() {
    List<String> log = new ArrayList<>();
    TestReport report =
        target.referenceMode().statistics().log(log::add).type("OrdList", INTEGERS).test(x -> true);

    assertThat(report.inputs()).isEqualTo(120);
    assertThat(report.statistics().solverCalls()).isGreaterThanOrEqualTo(120);
    assertThat(log).anyMatch(line -> line.contains("Z3 calls"));
  }
}
