package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.check.BytecodeMethod.Kind;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Measure;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.ValueSet;
import java.util.List;
import java.util.stream.IntStream;
import org.objectweb.asm.Opcodes;

/**
 * Writes expressions as bytecode. A visit is told the kind wanted, and gives the kind it pushed.
 */
final class BytecodeExpressions implements Expr.Visitor<Kind, Kind> {
  private final BytecodeMethod method;

  BytecodeExpressions(BytecodeMethod method) {
    this.method = method;
  }

  void push(Expr expr, Kind wanted) {
    Kind pushed = expr.accept(this, wanted);
    if (pushed != wanted && pushed != Kind.OBJECT) {
      method.help(pushed == Kind.LONG ? "boxNumber" : "boxTruth");
    }
    if (pushed != wanted && wanted != Kind.OBJECT) {
      method.help(wanted == Kind.LONG ? "number" : "truth");
    }
  }

  @Override
  public Kind literal(Expr.Literal literal, Kind wanted) {
    if (wanted == Kind.LONG && literal.value() instanceof Long number) {
      method.code.visitLdcInsn(number);
      return Kind.LONG;
    } else if (literal.value() instanceof Boolean truth) {
      method.push(truth);
      return Kind.BOOLEAN;
    }
    method.constant(Assembler.constant(literal.value()));
    return Kind.OBJECT;
  }

  @Override
  public Kind noValue(Expr.NoValue expr, Kind wanted) {
    // Null is no truth value, so this gives up.
    method.constant(Null.NULL);
    return help("truth", Kind.BOOLEAN);
  }

  @Override
  public Kind read(Expr.Read read, Kind wanted) {
    method.load(method.local(read.variable()));
    return Kind.OBJECT;
  }

  @Override
  public Kind let(Expr.Let let, Kind wanted) {
    push(let.value(), Kind.OBJECT);
    method.bind(let.variable(), method.store());
    return let.body().accept(this, wanted);
  }

  @Override
  public Kind choose(Expr.If choice, Kind wanted) {
    push(choice.condition(), Kind.BOOLEAN);
    method.branch(
        Opcodes.IFEQ, () -> push(choice.then(), wanted), () -> push(choice.otherwise(), wanted));
    return wanted;
  }

  @Override
  public Kind is(Expr.Is is, Kind wanted) {
    push(is.subject(), Kind.OBJECT);
    method.help("constructor");
    method.code.visitLdcInsn(is.constructor().index());
    return truthOf(Opcodes.IF_ICMPEQ);
  }

  @Override
  public Kind select(Expr.Select select, Kind wanted) {
    push(select.subject(), Kind.OBJECT);
    int[] positions = Assembler.positions(select);
    int[] having = IntStream.range(0, positions.length).filter(i -> positions[i] >= 0).toArray();
    if (having.length != 1) {
      method.constant(positions);
      return help("select", Kind.OBJECT);
    }
    method.code.visitLdcInsn(having[0]);
    method.code.visitLdcInsn(positions[having[0]]);
    return help("field", Kind.OBJECT);
  }

  @Override
  public Kind apply(Expr.Apply apply, Kind wanted) {
    List<Expr> operands = apply.operands();
    return switch (apply.operator()) {
      case ADD -> on(operands, Kind.LONG).help("add", Kind.LONG);
      case SUBTRACT -> on(operands, Kind.LONG).help("subtract", Kind.LONG);
      case MULTIPLY -> on(operands, Kind.LONG).help("multiply", Kind.LONG);
      case DIVIDE -> on(operands, Kind.LONG).help("divide", Kind.LONG);
      case REMAINDER -> on(operands, Kind.LONG).help("remainder", Kind.LONG);
      case NEGATE -> on(operands, Kind.LONG).help("negate", Kind.LONG);
      case LESS -> compare(operands, Opcodes.IFLT);
      case LESS_OR_EQUAL -> compare(operands, Opcodes.IFLE);
      case GREATER -> compare(operands, Opcodes.IFGT);
      case GREATER_OR_EQUAL -> compare(operands, Opcodes.IFGE);
      case EQUAL ->
          operands.stream().allMatch(BytecodeExpressions::isComputedNumber)
              ? compare(operands, Opcodes.IFEQ)
              : on(operands, Kind.OBJECT).help("equal", Kind.BOOLEAN);
      case IS_NULL -> on(operands, Kind.OBJECT).help("isNull", Kind.BOOLEAN);
      case NOT -> on(operands, Kind.BOOLEAN).truthOf(Opcodes.IFEQ);
      case AND -> shortCircuit(operands, Opcodes.IFEQ, false);
      case OR -> shortCircuit(operands, Opcodes.IFNE, true);
      case IMPLIES -> shortCircuit(operands, Opcodes.IFEQ, true);
      case LENGTH -> on(operands, Kind.OBJECT).help("length", Kind.LONG);
      case IS_EMPTY -> on(operands, Kind.OBJECT).help("isEmpty", Kind.BOOLEAN);
      case HEAD -> on(operands, Kind.OBJECT).help("head", Kind.OBJECT);
      case TAIL -> on(operands, Kind.OBJECT).help("tail", Kind.OBJECT);
      case SINGLETON -> on(operands, Kind.OBJECT).help("singleton", Kind.OBJECT);
      case EMPTY_SET -> {
        method.constant(ValueSet.EMPTY);
        yield Kind.OBJECT;
      }
      case INDEX, LOOKUP, ELEMENTS -> {
        method.loadThis();
        method.constant(apply.operator());
        on(operands, Kind.OBJECT);
        if (operands.size() == 1) {
          method.code.visitInsn(Opcodes.DUP);
        }
        yield help("operate", Kind.OBJECT);
      }
    };
  }

  @Override
  public Kind compute(Expr.Compute compute, Kind wanted) {
    method.loadThis();
    method.constant(ConcreteMeaning.of(compute.operation()));
    if (compute.operands().size() == 2) {
      return on(compute.operands(), Kind.OBJECT).help("computeOfTwo", Kind.OBJECT);
    }
    method.array(compute.operands(), operand -> push(operand, Kind.OBJECT));
    return help("compute", Kind.OBJECT);
  }

  @Override
  public Kind quantify(Expr.Quantify all, Kind wanted) {
    return loop(
        all.universal() ? Loop.Kind.ALL : Loop.Kind.ANY,
        all.collection(),
        all.element(),
        all.body());
  }

  @Override
  public Kind project(Expr.Project each, Kind wanted) {
    return loop(Loop.Kind.PROJECT, each.collection(), each.element(), each.body());
  }

  @Override
  public Kind call(Expr.Call call, Kind wanted) {
    Measure measure = call.measure();
    Kind result = Kind.of(measure.body().sort());
    method.startCall();
    on(call.arguments(), Kind.OBJECT);
    method.call(
        method.owner.definition(
            measure,
            measure.parameters(),
            result,
            body -> new BytecodeExpressions(body).push(measure.body(), result)));
    return result;
  }

  @Override
  public Kind invoke(Expr.Invoke invoke, Kind wanted) {
    method.startCall();
    on(invoke.arguments(), Kind.OBJECT);
    method.load(method.local(invoke.predicate()));
    method.call(method.owner.dispatch(invoke.arguments().size()));
    return Kind.BOOLEAN;
  }

  private BytecodeExpressions on(List<Expr> operands, Kind kind) {
    operands.forEach(operand -> push(operand, kind));
    return this;
  }

  private Kind help(String name, Kind result) {
    method.help(name);
    return result;
  }

  /** Pushes whether a jump would be taken. */
  private Kind truthOf(int jump) {
    method.branch(jump, () -> method.push(false), () -> method.push(true));
    return Kind.BOOLEAN;
  }

  private Kind compare(List<Expr> operands, int jump) {
    on(operands, Kind.LONG);
    method.code.visitInsn(Opcodes.LCMP);
    return truthOf(jump);
  }

  private Kind shortCircuit(List<Expr> operands, int decides, boolean decision) {
    push(operands.get(0), Kind.BOOLEAN);
    method.branch(decides, () -> push(operands.get(1), Kind.BOOLEAN), () -> method.push(decision));
    return Kind.BOOLEAN;
  }

  private Kind loop(Loop.Kind kind, Expr collection, Variable element, Expr body) {
    push(collection, Kind.OBJECT);
    method.load(
        method.forEach(
            kind,
            (loop, each) -> {
              method.bind(element, each);
              method.load(loop);
              push(body, Kind.OBJECT);
              method.help("accept");
            }));
    return help("result", Kind.OBJECT);
  }

  /** Whatever is only read may be null, which has an answer under {@code ==}. */
  private static boolean isComputedNumber(Expr expr) {
    return expr.sort() instanceof Sort.Numeric
        && (expr instanceof Expr.Literal
            || expr instanceof Expr.Call
            || (expr instanceof Expr.Apply && !expr.readsElement()));
  }
}
