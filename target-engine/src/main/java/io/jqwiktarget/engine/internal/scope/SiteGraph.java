package io.jqwiktarget.engine.internal.scope;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.term.Domain;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.spec.Bounds;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;

/** The sites of a contract's generated parameters, each with the values that it may take. */
public final class SiteGraph {
  /** More combinations than this in one constructor are cheaper to walk than to tabulate. */
  private static final long MAX_STRUCTURAL = 16;

  private final Contract contract;
  private final List<Bounds> bounds;
  private final Map<Integer, Site> parameters = new LinkedHashMap<>();
  private final List<Site> sites;
  private final Set<BigInteger> constants;

  public SiteGraph(Contract contract, List<Bounds> bounds) {
    this(contract, bounds, UnaryOperator.identity(), false);
  }

  private SiteGraph(
      Contract contract, List<Bounds> bounds, UnaryOperator<Bounds> override, boolean anyScalar) {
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
    builder.fieldScopes.requireAllNamesFit();
    FlowAnalysis analysis = new FlowAnalysis();
    parameters.forEach(
        (i, site) -> analysis.analyse(contract.parameters().get(i).refinement(), site, flows));
    sites = builder.sites;
    constants = analysis.constants();
    Set<Measure> nullableMeasures = analysis.nullableMeasures();
    for (Site site : sites) {
      site.nullableMeasures = nullableMeasures;
      if (site.type instanceof ScalarType scalar) {
        site.window =
            (anyScalar ? Domain.LONG : window(site, scalar)).within(scalar.min(), scalar.max());
      }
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
    return new SiteGraph(contract, bounds, widen, true);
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

  private static Domain window(Site site, ScalarType scalar) {
    Bounds bounds = site.bounds;
    return switch (scalar.kind()) {
      case BOOLEAN, ENUM -> Domain.LONG;
      case CHARACTER -> alphabet(bounds).union(site.nearConstants);
      case INTEGER, ADAPTED ->
          Domain.range(min(bounds), max(bounds))
              .union(
                  site.nearConstants.within(
                      bounds.min().orElse(Long.MIN_VALUE), bounds.max().orElse(Long.MAX_VALUE)));
    };
  }

  private static Domain alphabet(Bounds bounds) {
    if (bounds.chars().isEmpty()) {
      return Domain.range('a', 'a' + (long) bounds.depth());
    }
    return bounds
        .chars()
        .get()
        .chars()
        .mapToObj(c -> Domain.range(c, c))
        .reduce(Domain.EMPTY, Domain::union);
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
