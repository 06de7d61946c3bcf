package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.builtin.ConstructibleFunction;
import io.jqwiktarget.engine.internal.check.Checker;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.EqualElements;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Values;
import io.jqwiktarget.engine.spec.TargetException;
import io.jqwiktarget.engine.spi.Input;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides on candidates as they are built, where the search cannot: a clause is Java code, or a
 * constructor may change what it is given.
 */
final class FinishedValueFilter {
  /** The new samples that the first rejected candidate gets. Each later one gets fewer. */
  private static final int MAX_RESAMPLES = 1000;

  private static final int MIN_RESAMPLES = 4;
  private static final SkipCause REFUSED = new SkipCause.Rule("constructible(v)");

  private final RunContext context;
  private final Checker checker;
  private final SkipCause changed;
  private final boolean hasSampledFields;
  private final boolean skipsRefusals;
  private final boolean callsRules;
  private final int[] generated;
  private final AtomicInteger resampled = new AtomicInteger();

  FinishedValueFilter(RunContext context) {
    this.context = context;
    checker = new Checker(context.scope.contract());
    skipsRefusals =
        context.scope.contract().inputsUse(ConstructibleFunction.Test.class::isInstance);
    callsRules = context.scope.contract().inputsUse(JavaRule.class::isInstance);
    changed = new SkipCause.Changed(String.join(" or ", changingTypes(context.scope)));
    hasSampledFields = !RunContext.sampledFields(context.scope).isEmpty();
    generated = context.scope.generated().stream().mapToInt(Integer::intValue).toArray();
  }

  /** The types whose values may not hold what they were built from. */
  static Set<String> changingTypes(SiteGraph scope) {
    Set<String> names = new LinkedHashSet<>();
    for (Site site : scope.sites()) {
      if (site.type() instanceof DataType data) {
        for (Constructor constructor : data.constructors()) {
          if (!constructor.storesArguments()) {
            names.add(constructor.owner().getSimpleName());
          }
        }
      } else if (!site.type().storesArguments()) {
        names.add(site.type().name());
      }
    }
    return names;
  }

  /**
   * The candidate as an input, or null if it is not valid.
   *
   * @param skips hears why not
   */
  @Nullable Input admit(Input candidate, Consumer<SkipCause> skips) {
    @Nullable Object[] built = context.arguments.clone();
    SkipCause cause = judge(candidate, built);
    if (cause == null) {
      return new Admitted(candidate, built);
    }
    Input other = hasSampledFields ? withOtherSamples(candidate) : null;
    if (other == null) {
      skips.accept(cause);
    }
    return other;
  }

  /** The fault may lie with the random fields alone, which must not cost the candidate. */
  private @Nullable Input withOtherSamples(Input candidate) {
    SplittableRandom seeds =
        new SplittableRandom(KeptInput.mix(context.seed, candidate.magnitude()));
    int attempts = Math.max(MIN_RESAMPLES, MAX_RESAMPLES / (1 + resampled.get()));
    for (int i = 0; i < attempts; i++) {
      Input other = admitQuietly(candidate.resample(seeds.nextLong()));
      if (other != null) {
        return other;
      }
    }
    resampled.updateAndGet(count -> Math.min(count + 1, MAX_RESAMPLES));
    return null;
  }

  /** As it is, and with no word of why not. */
  @Nullable Input admitQuietly(@Nullable Input candidate) {
    if (candidate == null) {
      return null;
    }
    @Nullable Object[] built = context.arguments.clone();
    return judge(candidate, built) == null ? new Admitted(candidate, built) : null;
  }

  /** Why a candidate is not valid, in full. */
  String explain(Input candidate) {
    @Nullable Object[] built = context.arguments.clone();
    TargetException refusal = build(candidate, built);
    return Objects.toString(
        refusal != null ? refusal.getMessage() : checker.checkArguments(built), "");
  }

  /** Throws if a Java rule no longer gives the answers that it gave earlier. */
  void confirmRules() {
    checker.confirmRules();
  }

  /** Whether it calls rules, and may itself run on their thread. A filler may need its test's. */
  boolean suitsRuleThread() {
    return callsRules && !hasSampledFields;
  }

  /** Builds a candidate into an array. Null if it is valid. */
  private @Nullable SkipCause judge(Input candidate, @Nullable Object[] built) {
    TargetException refusal = build(candidate, built);
    if (refusal != null) {
      return refusal.getCause() instanceof EqualElements ? changed : REFUSED;
    }
    Checker.Rejection rejection = checker.rejection(built);
    if (rejection == null) {
      return null;
    }
    return rejection.rule() == null ? changed : new SkipCause.Rule(rejection.rule());
  }

  /** Gives the refusal of a constructor or a container, where such a value is to be skipped. */
  private @Nullable TargetException build(Input candidate, @Nullable Object[] built) {
    try {
      for (int parameter : generated) {
        built[parameter] = candidate.decode(parameter);
      }
      return null;
    } catch (TargetException e) {
      if (rulesOutValue(e.getCause())) {
        return e;
      }
      throw e;
    }
  }

  /** A cause is what the user's code threw. Any other error is not about the value. */
  private boolean rulesOutValue(@Nullable Throwable cause) {
    if (cause instanceof EqualElements equal) {
      return wereMadeEqual(equal);
    }
    return skipsRefusals
        && (cause instanceof AssertionError
            || (cause instanceof Exception && !(cause instanceof ReflectiveOperationException)));
  }

  /** The search gave distinct ones, so two with the same content are a constructor's doing. */
  private static boolean wereMadeEqual(EqualElements equal) {
    Set<Object> seen = new HashSet<>();
    for (Object element : equal.elements()) {
      Object value = Values.snapshot(element, equal.type().element());
      boolean isEntry = equal.type().kind() == ContainerType.Kind.MAP;
      if (!seen.add(isEntry ? ((Node) value).field(0) : value)) {
        return true;
      }
    }
    return false;
  }

  /** Hands out the very objects that were checked, and after them fresh ones. */
  private final class Admitted extends ForwardingInput {
    private final @Nullable Object[] unused;

    Admitted(Input candidate, @Nullable Object[] built) {
      super(candidate);
      // A filler must run within the try that gets its value.
      unused = hasSampledFields ? new Object[built.length] : built;
    }

    @Override
    public @Nullable Object decode(int parameter) {
      Object checked = unused[parameter];
      unused[parameter] = null;
      return checked != null ? checked : super.decode(parameter);
    }

    @Override
    public Input keep() {
      return new Admitted(super.keep(), new Object[unused.length]);
    }

    @Override
    public @Nullable Input resample(long seed) {
      Input other = super.resample(seed);
      return hasSampledFields ? admitQuietly(other) : other;
    }
  }
}
