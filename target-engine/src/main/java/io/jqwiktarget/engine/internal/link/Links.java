package io.jqwiktarget.engine.internal.link;

import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.DeclaredPlace;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.model.Pointers;
import io.jqwiktarget.engine.internal.model.derive.TypeModel;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Contract;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Types a contract with the fields as links that its parameters' types equate with a holder.
 *
 * <p>To the search, a link is a {@link LinkMarker} or null. An equation with its holder says that
 * it is the marker, and whatever else reads through it is left to the filter on finished values.
 */
public final class Links {
  /**
   * A contract with its links.
   *
   * @param refusal why its inputs cannot be generated, though values can be checked against it
   */
  public record Resolved(Contract contract, @Nullable TargetException refusal) {}

  private Links() {}

  /**
   * The contract for the search, which keeps the {@linkplain Contract#asWritten written one}.
   *
   * @param typer types the contract in a model
   */
  public static Resolved resolve(TypeModel model, Function<TypeModel, Contract> typer) {
    Contract written = typer.apply(model);
    try {
      return new Resolved(
          comparesRecursiveObjects(written) ? linked(written, model, typer) : written, null);
    } catch (TargetException refusal) {
      return new Resolved(written, refusal);
    }
  }

  private static Contract linked(
      Contract unlinked, TypeModel model, Function<TypeModel, Contract> typer) {
    Contract written = unlinked;
    Map<DeclaredPlace, Link> links = new HashMap<>();
    while (true) {
      LinkPass.Findings findings = new LinkPass.Findings();
      Map<DeclaredPlace, Link> more = settle(written, findings, false).backPointers.choose();
      if (more.isEmpty()) {
        return links.isEmpty() ? written : forSearch(written, findings);
      }
      links.putAll(more);
      written = typer.apply(model.with(new Pointers(Map.copyOf(links), false)));
    }
  }

  /** Few specs do, and the others are spared the passes. */
  private static boolean comparesRecursiveObjects(Contract contract) {
    for (Binding parameter : contract.parameters()) {
      for (Expr expr : Contents.of(parameter.refinement()).withDefinitions().expressions()) {
        boolean compares =
            expr.applies(Operator.EQUAL)
                || (expr instanceof Expr.Compute compute
                    && !(compute.operation() instanceof JavaRule));
        for (Expr operand : compares ? expr.parts() : List.<Expr>of()) {
          if (operand.sort() instanceof Sort.Of of
              && of.type() instanceof DataType data
              && data.recursesWith(data)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** Repeats a pass until it finds nothing new. */
  private static LinkPass settle(Contract contract, LinkPass.Findings findings, boolean isLast) {
    while (true) {
      int known = findings.size();
      LinkPass pass = new LinkPass(findings, isLast, contract.parameters());
      if (findings.size() == known) {
        return pass;
      }
    }
  }

  private static Contract forSearch(Contract written, LinkPass.Findings findings) {
    List<Refinement> rewritten = settle(written, findings, true).rewritten;
    List<Binding> parameters = new ArrayList<>();
    for (Binding each : written.parameters()) {
      Refinement refinement = rewritten.get(parameters.size());
      if (each.role() == Binding.Role.GENERATED) {
        Span span = Span.of(new SpecText("the links of " + each.name(), each.type().name()));
        refinement =
            Refinement.allOf(
                List.of(refinement, new RootLinks(findings, span).of(each.type(), Set.of())));
      }
      parameters.add(
          new Binding(each.variable(), each.type(), refinement, each.nullable(), each.role()));
    }
    return new Contract(parameters, written.result(), written);
  }
}
