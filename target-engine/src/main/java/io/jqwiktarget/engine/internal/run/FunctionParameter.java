package io.jqwiktarget.engine.internal.run;

import io.jqwiktarget.engine.internal.typed.Binding;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.Collections;
import java.util.List;
import java.util.Set;

/**
 * A parameter that is a function, with what its type reads. Calls that agree on what the result
 * type reads have the same answers.
 */
record FunctionParameter(
    Binding binding,
    Set<Variable> typeReads,
    Set<Variable> resultReads,
    boolean resultReadsArguments) {
  static FunctionParameter of(Binding binding) {
    Set<Variable> reads = Contents.of(binding.refinement()).variables();
    if (plain(binding.refinement()) instanceof Refinement.Arrow arrow) {
      Set<Variable> resultReads = Contents.of(arrow.result()).variables();
      return new FunctionParameter(
          binding,
          reads,
          resultReads,
          !Collections.disjoint(resultReads, arrow.inputs().variables()));
    }
    return new FunctionParameter(binding, reads, reads, true);
  }

  private static Refinement plain(Refinement type) {
    if (type instanceof Refinement.Use use && use.arguments().isEmpty()) {
      return plain(use.alias().body());
    }
    List<Refinement> parts = type instanceof Refinement.All all ? all.parts() : List.of();
    return parts.size() == 1 ? plain(parts.get(0)) : type;
  }
}
