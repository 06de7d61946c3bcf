package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one routine. */
final class Assembler {
  private final CompiledExpressions routines;
  private final List<Instruction> code = new ArrayList<>();

  /** The variable in each slot that is in use. A loop's slot has none. */
  private final List<@Nullable Variable> scope = new ArrayList<>();

  private int slots;

  private Assembler(CompiledExpressions routines) {
    this.routines = routines;
  }

  static void assemble(CompiledExpression routine, CompiledExpressions routines) {
    Assembler assembler = new Assembler(routines);
    for (Variable parameter : routine.parameters) {
      assembler.declare(parameter);
    }
    for (Variable free : routine.free) {
      assembler.declare(free);
    }
    assembler.value(routine.body);
    assembler.emit(Instruction.RETURN);
    routine.instructions = assembler.code.toArray(new Instruction[0]);
    routine.slots = assembler.slots;
    routine.room = assembler.slots + height(routine.body);
  }

  /** A bound on the values that an expression has on the stack at once. */
  private static int height(Expr expr) {
    int height = 1;
    int waiting = 0;
    for (Expr part : FreeVariables.parts(expr)) {
      height = Math.max(height, waiting++ + height(part));
    }
    return height;
  }

  private int declare(@Nullable Variable variable) {
    scope.add(variable);
    slots = Math.max(slots, scope.size());
    return scope.size() - 1;
  }

  private void releaseFrom(int slot) {
    scope.subList(slot, scope.size()).clear();
  }

  private Instruction emit(int kind) {
    Instruction instruction = new Instruction(kind);
    code.add(instruction);
    return instruction;
  }

  private void landHere(List<Instruction> jumps) {
    for (Instruction jump : jumps) {
      jump.target = code.size();
    }
  }

  private void value(Expr expr) {
    if (expr instanceof Expr.Literal literal) {
      emit(Instruction.CONSTANT).operand = constant(literal.value());
    } else if (expr instanceof Expr.Read read) {
      emit(Instruction.LOAD).slot = scope.lastIndexOf(read.variable());
    } else if (expr instanceof Expr.Let let) {
      int slot = bind(let);
      value(let.body());
      releaseFrom(slot);
    } else if (expr instanceof Expr.If choice) {
      List<Instruction> otherwise = branch(choice.condition(), false);
      value(choice.then());
      Instruction end = emit(Instruction.JUMP);
      landHere(otherwise);
      value(choice.otherwise());
      end.target = code.size();
    } else if (expr instanceof Expr.Select select) {
      on(select.subject(), Instruction.SELECT_FROM_SLOT, Instruction.SELECT).operand =
          positions(select);
    } else if (expr instanceof Expr.Quantify quantify) {
      quantify(quantify);
    } else if (expr instanceof Expr.Is || isLogical(expr)) {
      List<Instruction> no = branch(expr, false);
      emit(Instruction.CONSTANT).operand = true;
      Instruction end = emit(Instruction.JUMP);
      landHere(no);
      emit(Instruction.CONSTANT).operand = false;
      end.target = code.size();
    } else {
      application(expr);
    }
  }

  private int bind(Expr.Let let) {
    if (let.value() instanceof Expr.Select select && select.subject() instanceof Expr.Read read) {
      Instruction bind = emit(Instruction.BIND_FIELD);
      bind.slot = scope.lastIndexOf(read.variable());
      bind.operand = positions(select);
      bind.target = declare(let.variable());
      return bind.target;
    }
    value(let.value());
    int slot = declare(let.variable());
    emit(Instruction.STORE).slot = slot;
    return slot;
  }

  /** An instruction that finds its subject in a slot if it can, and else on the stack. */
  private Instruction on(Expr subject, int fromSlot, int fromStack) {
    if (subject instanceof Expr.Read read) {
      Instruction instruction = emit(fromSlot);
      instruction.slot = scope.lastIndexOf(read.variable());
      return instruction;
    }
    value(subject);
    return emit(fromStack);
  }

  private static int[] positions(Expr.Select select) {
    int[] positions = new int[select.positions().size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = select.positions().get(i);
    }
    return positions;
  }

  private void application(Expr expr) {
    List<Expr> operands = FreeVariables.parts(expr);
    if (applies(expr, Operator.UNION) && insert(operands.get(0), operands.get(1))) {
      return;
    }
    if (applies(expr, Operator.LEAST) && operands.get(0).span().equals(expr.span())) {
      // Typing writes this, and no user, where a null leaves nothing to work on.
      emit(Instruction.CONSTANT).operand = Null.NULL;
      emit(Instruction.UNARY).operand = Operator.LEAST;
      return;
    }
    for (Expr operand : operands) {
      value(operand);
    }
    if (expr instanceof Expr.Call call) {
      emit(Instruction.CALL).operand = routines.callee(call.measure());
    } else if (expr instanceof Expr.Invoke invoke) {
      emit(Instruction.INVOKE).slot = scope.lastIndexOf(invoke.predicate());
    } else if (operands.isEmpty()) {
      emit(Instruction.CONSTANT).operand = ValueSet.EMPTY;
    } else {
      Operator operator = ((Expr.Apply) expr).operator();
      emit(operands.size() == 1 ? Instruction.UNARY : Instruction.BINARY).operand = operator;
    }
  }

  private static boolean applies(Expr expr, Operator operator) {
    return expr instanceof Expr.Apply apply && apply.operator() == operator;
  }

  /** A deep recursion would otherwise have a singleton set waiting at every level. */
  private boolean insert(Expr left, Expr right) {
    boolean elementFirst = applies(left, Operator.SINGLETON);
    if (!elementFirst && !applies(right, Operator.SINGLETON)) {
      return false;
    }
    value(elementFirst ? FreeVariables.parts(left).get(0) : left);
    value(elementFirst ? right : FreeVariables.parts(right).get(0));
    emit(Instruction.INSERT).flag = elementFirst;
    return true;
  }

  private void quantify(Expr.Quantify quantify) {
    value(quantify.collection());
    int loop = declare(null);
    Instruction start = emit(Instruction.LOOP);
    start.slot = loop;
    start.flag = quantify.universal();
    int top = code.size();
    Instruction next = emit(Instruction.NEXT);
    next.slot = loop;
    emit(Instruction.STORE).slot = declare(quantify.element());
    value(quantify.body());
    Instruction vote = emit(Instruction.VOTE);
    vote.slot = loop;
    vote.target = top;
    next.target = code.size();
    releaseFrom(loop);
  }

  private static boolean isLogical(Expr expr) {
    return expr instanceof Expr.Apply apply
        && switch (apply.operator()) {
          case NOT, AND, OR, IMPLIES -> true;
          default -> false;
        };
  }

  /** Falls through unless the condition is {@code when}. The caller lands the jumps it takes. */
  private List<Instruction> branch(Expr condition, boolean when) {
    if (isLogical(condition)) {
      Operator operator = ((Expr.Apply) condition).operator();
      List<Expr> operands = FreeVariables.parts(condition);
      if (operator == Operator.NOT) {
        return branch(operands.get(0), !when);
      }
      List<Instruction> decided = branch(operands.get(0), operator == Operator.OR);
      List<Instruction> jumps = branch(operands.get(1), when);
      if (when == (operator != Operator.AND)) {
        jumps.addAll(decided);
      } else {
        landHere(decided);
      }
      return jumps;
    }
    Instruction jump;
    if (condition instanceof Expr.Is is) {
      jump = on(is.subject(), Instruction.BRANCH_ON_SLOT, Instruction.BRANCH_ON_CONSTRUCTOR);
      jump.operand = is.constructor();
    } else {
      value(condition);
      jump = emit(Instruction.BRANCH);
    }
    jump.flag = when;
    return new ArrayList<>(List.of(jump));
  }

  private static Object constant(Object literal) {
    if (!(literal instanceof String text)) {
      return literal;
    }
    Object[] characters = new Object[text.length()];
    for (int i = 0; i < characters.length; i++) {
      characters[i] = (long) text.charAt(i);
    }
    return new Seq(characters);
  }
}
