package io.jqwiktarget.engine.internal.shape;

import io.jqwiktarget.engine.internal.symbolic.Query;
import io.jqwiktarget.engine.internal.term.Circuit;
import io.jqwiktarget.engine.internal.term.Term;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One alternative of a state, or a goal's roots, unfolded down to the next choices of shape. Those
 * are its slots.
 */
final class ShapeTemplate {
  /** What it adds to a shape before its first slot: the alternative, and what that settles. */
  final int[] choices;

  /** What it adds after each slot. Only an unrolled sequence adds anything. */
  final @Nullable ShapeClass[] after;

  final int size;

  /** How much it takes from the depth to which recursive constructors may nest. */
  final int nesting;

  /** Whether it takes an element from the room of its container. */
  final boolean takesRoom;

  final List<TemplateSlot> slots;
  final Query query;
  final List<Term> attributes;

  private final Circuit circuit;
  private final int[] clauseGates;
  private final int[] attributeGates;
  private final int[][] slotGates;
  private final int[][] equationGates;

  ShapeTemplate(
      int[][] choices,
      int size,
      int nesting,
      boolean takesRoom,
      List<TemplateSlot> slots,
      Query query,
      List<Term> attributes) {
    this.choices = choices[0];
    after = new ShapeClass[slots.size()];
    for (int s = 0; s < after.length; s++) {
      after[s] = choices[s + 1].length == 0 ? null : ShapeClass.of(choices[s + 1]);
    }
    this.takesRoom = takesRoom;
    this.size = size;
    this.nesting = nesting;
    this.slots = slots;
    this.query = query;
    this.attributes = attributes;
    List<Term> roots = new ArrayList<>(query.formulas());
    roots.addAll(attributes);
    slots.forEach(slot -> roots.addAll(slot.attributes()));
    List<List<Term>> equations = new ArrayList<>();
    query.equations().forEach(one -> equations.add(List.of(one.field(), one.guard(), one.value())));
    equations.forEach(roots::addAll);
    circuit = new Circuit(roots);
    clauseGates = gates(query.formulas());
    attributeGates = gates(attributes);
    slotGates = slots.stream().map(slot -> gates(slot.attributes())).toArray(int[][]::new);
    equationGates = equations.stream().map(this::gates).toArray(int[][]::new);
  }

  /** Whether it fits where so much nesting and room are left. */
  boolean fits(int nestingLeft, int room) {
    return nesting <= nestingLeft && (!takesRoom || room > 0);
  }

  /** Its signature, given that of each slot. Null if its constraints then surely fail. */
  @Nullable AttributeValues evaluate(AttributeValues[] parts) {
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
    computeFields();
    for (int clause : clauseGates) {
      if (circuit.high(clause) == 0) {
        return null;
      }
    }
    long[] values = new long[attributeGates.length];
    for (int a = 0; a < values.length; a++) {
      long low = circuit.low(attributeGates[a]);
      values[a] = low == circuit.high(attributeGates[a]) ? low : AttributeValues.UNKNOWN;
    }
    return new AttributeValues(values);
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
