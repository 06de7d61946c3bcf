package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Seq;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the instructions of one routine. */
final class Assembler implements Expr.Visitor<CompiledExpressions, Assembler> {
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
    for (Expr part : expr.parts()) {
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
    expr.accept(this, routines);
  }

  @Override
  public Assembler literal(Expr.Literal literal, CompiledExpressions callees) {
    emit(Instruction.CONSTANT).operand = constant(literal.value());
    return this;
  }

  @Override
  public Assembler noValue(Expr.NoValue expr, CompiledExpressions callees) {
    emit(Instruction.FAIL);
    return this;
  }

  @Override
  public Assembler read(Expr.Read read, CompiledExpressions callees) {
    emit(Instruction.LOAD).slot = scope.lastIndexOf(read.variable());
    return this;
  }

  @Override
  public Assembler let(Expr.Let let, CompiledExpressions callees) {
    int slot = bind(let);
    value(let.body());
    releaseFrom(slot);
    return this;
  }

  @Override
  public Assembler choose(Expr.If choice, CompiledExpressions callees) {
    List<Instruction> otherwise = branch(choice.condition(), false);
    value(choice.then());
    Instruction end = emit(Instruction.JUMP);
    landHere(otherwise);
    value(choice.otherwise());
    end.target = code.size();
    return this;
  }

  @Override
  public Assembler is(Expr.Is is, CompiledExpressions callees) {
    truthOf(is);
    return this;
  }

  @Override
  public Assembler select(Expr.Select select, CompiledExpressions callees) {
    on(select.subject(), Instruction.SELECT_FROM_SLOT, Instruction.SELECT).operand =
        positions(select);
    return this;
  }

  @Override
  public Assembler apply(Expr.Apply apply, CompiledExpressions callees) {
    if (isLogical(apply)) {
      truthOf(apply);
    } else if (apply.operator() == Operator.EMPTY_SET) {
      emit(Instruction.CONSTANT).operand = ValueSet.EMPTY;
    } else {
      after(apply.operands(), Instruction.OPERATE).operand = apply.operator();
    }
    return this;
  }

  @Override
  public Assembler compute(Expr.Compute compute, CompiledExpressions callees) {
    if (callees.isAnswered.test(compute)) {
      after(List.of(), Instruction.COMPUTE).operand = AnswersBeforeCall.recall(compute);
    } else {
      after(compute.operands(), Instruction.COMPUTE).operand = callees.meaning(compute);
    }
    return this;
  }

  @Override
  public Assembler quantify(Expr.Quantify quantify, CompiledExpressions callees) {
    loop(
        quantify.universal() ? Loop.Kind.ALL : Loop.Kind.ANY,
        quantify.collection(),
        quantify.element(),
        quantify.body());
    return this;
  }

  @Override
  public Assembler project(Expr.Project project, CompiledExpressions callees) {
    loop(Loop.Kind.PROJECT, project.collection(), project.element(), project.body());
    return this;
  }

  @Override
  public Assembler call(Expr.Call call, CompiledExpressions callees) {
    after(call.arguments(), Instruction.CALL).operand = callees.callee(call.measure());
    return this;
  }

  @Override
  public Assembler invoke(Expr.Invoke invoke, CompiledExpressions callees) {
    after(invoke.arguments(), Instruction.INVOKE).slot = scope.lastIndexOf(invoke.predicate());
    return this;
  }

  private Instruction after(List<Expr> operands, int kind) {
    for (Expr operand : operands) {
      value(operand);
    }
    Instruction instruction = emit(kind);
    instruction.slot = operands.size();
    return instruction;
  }

  private void truthOf(Expr condition) {
    List<Instruction> no = branch(condition, false);
    emit(Instruction.CONSTANT).operand = true;
    Instruction end = emit(Instruction.JUMP);
    landHere(no);
    emit(Instruction.CONSTANT).operand = false;
    end.target = code.size();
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

  static int[] positions(Expr.Select select) {
    int[] positions = new int[select.positions().size()];
    for (int i = 0; i < positions.length; i++) {
      positions[i] = select.positions().get(i);
    }
    return positions;
  }

  private void loop(Loop.Kind kind, Expr collection, Variable element, Expr body) {
    value(collection);
    int loop = declare(null);
    Instruction start = emit(Instruction.LOOP);
    start.slot = loop;
    start.operand = kind;
    int top = code.size();
    Instruction next = emit(Instruction.NEXT);
    next.slot = loop;
    emit(Instruction.STORE).slot = declare(element);
    value(body);
    Instruction vote = emit(Instruction.VOTE);
    vote.slot = loop;
    vote.target = top;
    next.target = code.size();
    releaseFrom(loop);
  }

  private static boolean isLogical(Expr expr) {
    return expr.applies(Operator.NOT)
        || expr.applies(Operator.AND)
        || expr.applies(Operator.OR)
        || expr.applies(Operator.IMPLIES);
  }

  /** Falls through unless the condition is {@code when}. The caller lands the jumps it takes. */
  private List<Instruction> branch(Expr condition, boolean when) {
    if (isLogical(condition)) {
      Operator operator = ((Expr.Apply) condition).operator();
      List<Expr> operands = condition.parts();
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

  static Object constant(Object literal) {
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
