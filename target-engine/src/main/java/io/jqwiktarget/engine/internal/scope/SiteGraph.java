package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.scalar.FineScalar;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Date;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The sites of a contract's generated parameters, each with the values that it may take. */
public final class SiteGraph {
  /** More combinations than this in one constructor are cheaper to walk than to tabulate. */
  private static final long MAX_STRUCTURAL = 16;

  /** How the sites' values differ from those that the bounds give. */
  private enum Extent {
    AS_BOUNDED,
    /** Stated ranges are taken whole. */
    FOR_DRAWS,
    /** Every scalar takes every number of its Java type. */
    ANY_NUMBER
  }

  private final Contract contract;
  private final List<Bounds> bounds;
  private final Map<Integer, Site> parameters = new LinkedHashMap<>();
  private final List<Site> sites;
  private final Set<BigInteger> constants;
  private final Map<Variable, Object> givens;
  private final Extent extent;

  /** Whether it lacks parameters, whose fields its bounds may name. */
  private final boolean partial;

  private @Nullable RangeAnalysis ranges;

  public SiteGraph(Contract contract, List<Bounds> bounds) {
    this(
        contract,
        withinProject(bounds),
        UnaryOperator.identity(),
        Map.of(),
        Extent.AS_BOUNDED,
        false);
  }

  private SiteGraph(
      Contract contract,
      List<Bounds> bounds,
      UnaryOperator<Bounds> override,
      Map<Variable, Object> givens,
      Extent extent,
      boolean partial) {
    this.partial = partial;
    this.givens = givens;
    this.extent = extent;
    this.contract = contract;
    this.bounds = List.copyOf(bounds);
    SiteBuilder builder = new SiteBuilder(override);
    Map<Variable, Flow> flows = new HashMap<>();
    for (int i = 0; i < bounds.size(); i++) {
      Binding parameter = contract.parameters().get(i);
      if (parameter.role() == Binding.Role.GENERATED) {
        Site site =
            builder.parameter(
                parameter.type(), parameter.name(), bounds.get(i), parameter.nullable());
        parameters.put(i, site);
        flows.put(parameter.variable(), Flow.at(Set.of(site)));
      }
    }
    if (!partial) {
      builder.finish();
    }
    FlowAnalysis analysis = new FlowAnalysis();
    parameters.forEach(
        (i, site) -> analysis.analyse(contract.parameters().get(i).refinement(), site, flows));
    sites = builder.sites;
    Steps.assign(sites);
    constants = analysis.constants();
    Set<Measure> nullableMeasures = analysis.nullableMeasures();
    for (Site site : sites) {
      site.nullableMeasures = nullableMeasures;
      setWindow(site);
    }
    sites.forEach(SiteGraph::markStructural);
  }

  /** This scope with no size bound and every number of each Java type, at least so deep. */
  public SiteGraph widened(int depth) {
    UnaryOperator<Bounds> widen =
        narrow ->
            FieldScopes.withoutSize(narrow)
                .withDepth(Math.max(depth, narrow.depth()))
                .withWindow(Long.MIN_VALUE, Long.MAX_VALUE);
    return new SiteGraph(contract, bounds, widen, givens, Extent.ANY_NUMBER, partial);
  }

  /** This scope where the parameters that it names have these snapshots, which may bound it. */
  public SiteGraph given(Map<Variable, Object> values) {
    boolean matters =
        !values.isEmpty() && sites.stream().anyMatch(site -> site.bounds.wholeRanges());
    return matters
        ? new SiteGraph(contract, bounds, UnaryOperator.identity(), values, extent, partial)
        : this;
  }

  /** The scope of some generated parameters, whose refinements name none of the others. */
  public SiteGraph only(List<Integer> positions) {
    return new SiteGraph(
        contract.generating(positions), bounds, UnaryOperator.identity(), givens, extent, true);
  }

  /** The scope of random draws, which take every stated range whole. */
  public SiteGraph forDraws() {
    List<Bounds> whole = bounds.stream().map(Bounds::withWholeRanges).toList();
    return new SiteGraph(
        contract, whole, UnaryOperator.identity(), givens, Extent.FOR_DRAWS, partial);
  }

  /** No valid value has any other number at a site, or any other length if it is a container's. */
  public Ranges allowed(Site site) {
    return SiteWindows.inSteps(site, ranges().at(site).possible());
  }

  /** The sites that take less than their refinements allow, in the order of their declaration. */
  public List<NarrowedRange> narrowedRanges() {
    List<NarrowedRange> narrowed = new ArrayList<>();
    for (Site site : sites) {
      NarrowedRange range = SiteWindows.narrowed(site, ranges());
      if (range != null) {
        narrowed.add(range);
      }
    }
    return narrowed;
  }

  public Contract contract() {
    return contract;
  }

  /** For every parameter of the contract. */
  public List<Bounds> bounds() {
    return bounds;
  }

  /** The positions of the generated parameters in the contract. */
  public List<Integer> generated() {
    return List.copyOf(parameters.keySet());
  }

  public Site parameter(int position) {
    return Objects.requireNonNull(parameters.get(position));
  }

  /** Every site, in an order that is the same for a widened scope. */
  public List<Site> sites() {
    return sites;
  }

  /** The numbers that the spec compares anything with, ascending. */
  public Set<BigInteger> constants() {
    return constants;
  }

  /** The least integer of a window. An end that is not set follows the depth. */
  public static long min(Bounds bounds) {
    long max = bounds.max().orElse(0);
    long depth = bounds.depth();
    return bounds
        .min()
        .orElse(max >= -depth ? -depth : Math.max(max, Long.MIN_VALUE + depth) - depth);
  }

  /** The greatest integer of a window. */
  public static long max(Bounds bounds) {
    long min = bounds.min().orElse(0);
    long depth = bounds.depth();
    return bounds
        .max()
        .orElse(min <= depth ? depth : Math.min(min, Long.MAX_VALUE - depth) + depth);
  }

  /** Made on demand, as a run without whole ranges needs it only for its report. */
  private synchronized RangeAnalysis ranges() {
    if (ranges == null) {
      ranges = new RangeAnalysis(contract, parameters, givens);
    }
    return ranges;
  }

  private void setWindow(Site site) {
    boolean whole = site.bounds.wholeRanges();
    if (site.type instanceof SteppedScalar) {
      site.nearConstants = SiteWindows.nearConstants(site);
    }
    if (site.type instanceof ScalarType scalar) {
      site.window =
          extent == Extent.ANY_NUMBER
              ? Domain.range(scalar.min(), scalar.max())
              : SiteWindows.numbers(site, whole ? ranges().at(site).bounded() : Ranges.NONE);
    } else if (site.type instanceof ContainerType && whole) {
      site.maxLength = SiteWindows.maxLength(site, ranges().at(site).possible());
    }
    if (extent == Extent.FOR_DRAWS && !site.isComputable() && !isFlag(site)) {
      fitToDraws(site);
    }
  }

  private void fitToDraws(Site site) {
    // A time with one bound, such as a birth date, would else keep to a few days around it.
    if (isTime(site.type.raw()) && site.type instanceof ScalarType && !site.window.isEmpty()) {
      site.window = Domain.range(site.window.min(), site.window.max());
    }
    if (site.type instanceof SteppedScalar stepped
        && stepped.base instanceof FineScalar fine
        && site.bounds.step().map(fine::step).isEmpty()) {
      SiteWindows.subdivide(site, stepped, fine, ranges().at(site).bounded());
    }
    // Bounds that a window already meets fold away, and so cost a draw nothing.
    Domain valid = site.window.intersection(allowed(site).toDomain());
    site.window = valid.isEmpty() ? site.window : valid;
  }

  private static boolean isTime(Class<?> raw) {
    return Temporal.class.isAssignableFrom(raw) || raw == Date.class || raw == Calendar.class;
  }

  private static List<Bounds> withinProject(List<Bounds> bounds) {
    Bounds project = ProjectScope.read();
    return bounds.stream().map(own -> own.within(project)).toList();
  }

  private static void markStructural(Site site) {
    for (int c = 0; site.type instanceof DataType && c < site.fields.size(); c++) {
      long combinations = 1;
      for (Site field : site.fields(c)) {
        if (site.ownSize(c) > 0 && field.read && !field.nullable && isFlag(field)) {
          combinations *= field.window.size();
          field.structural = combinations <= MAX_STRUCTURAL;
        }
      }
    }
  }

  private static boolean isFlag(Site site) {
    return site.type instanceof ScalarType scalar
        && (scalar.kind() == ScalarType.Kind.BOOLEAN || scalar.kind() == ScalarType.Kind.ENUM);
  }
}
