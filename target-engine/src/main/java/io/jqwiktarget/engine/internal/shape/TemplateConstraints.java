package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Term;
import io.jqwiktarget.engine.internal.term.Var;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clauses and attributes of a template, to be evaluated for the classes in its slots. */
final class TemplateConstraints {
  private static final long[] NO_FIELDS = {};

  final Query query;
  final List<Term> attributes;

  private final List<Var> scalars;
  private final int openGate;
  private final Circuit circuit;
  private final int[] clauseGates;
  private final int[] attributeGates;
  private final int[][] slotGates;
  private final int[][] equationGates;

  /** In a table of values, the computed fields and the open scalar are the first variables. */
  TemplateConstraints(
      Query query,
      List<Term> attributes,
      List<TemplateSlot> slots,
      List<Var> computed,
      @Nullable Var open) {
    this.query = query;
    this.attributes = attributes;
    scalars = new ArrayList<>(computed);
    if (open != null) {
      scalars.add(open);
    }
    List<Term> roots = new ArrayList<>(query.formulas());
    roots.addAll(attributes);
    slots.forEach(slot -> roots.addAll(slot.attributes()));
    List<List<Term>> equations = new ArrayList<>();
    query.equations().forEach(one -> equations.add(List.of(one.field(), one.guard(), one.value())));
    equations.forEach(roots::addAll);
    roots.addAll(scalars);
    circuit = new Circuit(roots);
    openGate = open == null ? -1 : circuit.gateOf(open);
    clauseGates = gates(query.formulas());
    attributeGates = gates(attributes);
    slotGates = slots.stream().map(slot -> gates(slot.attributes())).toArray(int[][]::new);
    equationGates = equations.stream().map(this::gates).toArray(int[][]::new);
  }

  int terms() {
    return circuit.size();
  }

  /** As {@link ShapeTemplate#evaluate}, with a value for the open scalar. */
  @Nullable AttributeValues evaluate(long number, AttributeValues[] parts) {
    if (openGate >= 0) {
      circuit.confine(openGate, number, number);
    }
    for (int s = 0; s < parts.length; s++) {
      for (int a = 0; a < slotGates[s].length; a++) {
        long value = parts[s].get(a);
        if (value == AttributeValues.UNKNOWN) {
          circuit.release(slotGates[s][a]);
        } else {
          circuit.confine(slotGates[s][a], value, value);
        }
      }
    }
    if (!mayHold()) {
      return null;
    }
    long[] values = new long[attributeGates.length];
    for (int a = 0; a < values.length; a++) {
      long low = circuit.low(attributeGates[a]);
      values[a] = low == circuit.high(attributeGates[a]) ? low : AttributeValues.UNKNOWN;
    }
    return new AttributeValues(values);
  }

  /** A number that intervals show an attribute of a slot never to pass, or else the limit. */
  int ceiling(int slot, int attribute, int limit) {
    for (int[] gates : slotGates) {
      Arrays.stream(gates).forEach(circuit::release);
    }
    int from = 0;
    for (int to = limit; from < to; ) {
      int middle = (from + to) >>> 1;
      circuit.confine(slotGates[slot][attribute], middle + 1, Long.MAX_VALUE);
      if (mayHold()) {
        from = middle + 1;
      } else {
        to = middle;
      }
    }
    return from;
  }

  private boolean mayHold() {
    computeFields();
    for (int clause : clauseGates) {
      if (circuit.high(clause) == 0) {
        return false;
      }
    }
    return true;
  }

  /**
   * The values of its own variables, after an evaluation that gave a signature. Null if one is too
   * large for its Java type.
   *
   * @throws NoTable if the evaluation left a clause, an attribute or a field open
   */
  long @Nullable [] settle() {
    long[] fields = scalars.isEmpty() ? NO_FIELDS : new long[scalars.size()];
    for (Var field : scalars) {
      fields[field.index()] = settled(circuit.gateOf(field));
      if (!field.domain().contains(fields[field.index()])) {
        return null;
      }
    }
    for (int gate : clauseGates) {
      settled(gate);
    }
    for (int gate : attributeGates) {
      settled(gate);
    }
    return fields;
  }

  private long settled(int gate) {
    long value = circuit.low(gate);
    if (value != circuit.high(gate) || value == AttributeValues.UNKNOWN) {
      throw new NoTable();
    }
    return value;
  }

  /** A stored size or height is as good as a measure, once its equation has given its value. */
  private void computeFields() {
    for (int[] equation : equationGates) {
      circuit.release(equation[0]);
    }
    for (boolean learnt = true; learnt; ) {
      circuit.evaluate();
      learnt = false;
      for (int[] equation : equationGates) {
        long value = circuit.low(equation[2]);
        if (circuit.low(equation[1]) == 1
            && value == circuit.high(equation[2])
            && circuit.low(equation[0]) < circuit.high(equation[0])) {
          circuit.confine(equation[0], value, value);
          learnt = true;
        }
      }
    }
  }

  private int[] gates(List<? extends Term> terms) {
    return terms.stream().mapToInt(circuit::gateOf).toArray();
  }
}
