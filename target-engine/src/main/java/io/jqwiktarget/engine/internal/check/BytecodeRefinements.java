package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.check.BytecodeMethod.Kind;
import io.jqwiktarget.engine.internal.typed.Argument;
import io.jqwiktarget.engine.internal.typed.Contents;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typed.Variable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes types as bytecode. A visit is given the local that holds the value, and its code goes on
 * where the value is in the type.
 */
final class BytecodeRefinements
    implements Refinement.Visitor<Integer, BytecodeRefinements>,
        Argument.Visitor<BytecodeMethod, BytecodeMethod> {
  private final BytecodeMethod method;
  private final BytecodeExpressions expressions;
  private final Label outside = new Label();

  private BytecodeRefinements(BytecodeMethod method) {
    this.method = method;
    this.expressions = new BytecodeExpressions(method);
  }

  /** Null where the type is past a limit of the JVM's, such as that on the size of a method. */
  static @Nullable BytecodeCheck compile(Refinement type, Variable[] free) {
    BytecodeClass owner = new BytecodeClass();
    List<Variable> parameters = withValue(List.of(free));
    owner.writeEntry(owner.definition(type, parameters, Kind.BOOLEAN, body(type, parameters)));
    try {
      return owner.load();
    } catch (IndexOutOfBoundsException | ClassFormatError tooLarge) {
      return null;
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static List<Variable> withValue(Collection<Variable> others) {
    List<Variable> parameters = new ArrayList<>(List.of(new Variable("value", Sort.Basic.NOTHING)));
    parameters.addAll(others);
    return parameters;
  }

  /** That of a method which tells whether its first parameter is in a type. */
  private static Consumer<BytecodeMethod> body(Refinement type, List<Variable> parameters) {
    return method -> {
      BytecodeRefinements writer = new BytecodeRefinements(method);
      type.accept(writer, method.local(parameters.get(0)));
      method.push(true);
      method.code.visitInsn(Opcodes.IRETURN);
      method.code.visitLabel(writer.outside);
      method.push(false);
    };
  }

  @Override
  public BytecodeRefinements all(Refinement.All all, Integer value) {
    all.parts().forEach(part -> part.accept(this, value));
    return this;
  }

  @Override
  public BytecodeRefinements nonNull(Refinement.NonNull type, Integer value) {
    return jumpIf("isNull", value, outside);
  }

  @Override
  public BytecodeRefinements orNull(Refinement.OrNull orNull, Integer value) {
    Label end = new Label();
    jumpIf("isNull", value, end);
    orNull.type().accept(this, value);
    return land(end);
  }

  @Override
  public BytecodeRefinements where(Refinement.Where where, Integer value) {
    where.base().accept(this, value);
    method.bind(where.binder(), value);
    expressions.push(where.predicate(), Kind.BOOLEAN);
    return require();
  }

  @Override
  public BytecodeRefinements elements(Refinement.Elements elements, Integer value) {
    method.load(value);
    method.forEach(Loop.Kind.ALL, (loop, each) -> elements.element().accept(this, each));
    return this;
  }

  @Override
  public BytecodeRefinements cases(Refinement.Cases cases, Integer value) {
    Label end = new Label();
    for (Refinement.Case one : cases.cases()) {
      int constructor = one.constructor().index();
      Label other = new Label();
      method.load(value);
      method.help("constructor");
      method.code.visitLdcInsn(constructor);
      method.code.visitJumpInsn(Opcodes.IF_ICMPNE, other);
      fields(
          one.fields(),
          value,
          position -> {
            method.code.visitLdcInsn(constructor);
            method.code.visitLdcInsn(position);
            method.help("field");
          });
      jump(end).land(other);
    }
    return jump(outside).land(end);
  }

  @Override
  public BytecodeRefinements listCases(Refinement.ListCases list, Integer value) {
    Label end = new Label();
    jumpIf("isEmpty", value, list.nil() ? end : outside);
    Refinement.Fields cons = list.cons();
    if (cons == null) {
      jump(outside);
    } else {
      fields(cons, value, position -> method.help(position == 0 ? "head" : "tail"));
    }
    return land(end);
  }

  @Override
  public BytecodeRefinements use(Refinement.Use use, Integer value) {
    Map<Variable, Argument> arguments = new LinkedHashMap<>();
    use.arguments().forEach(argument -> arguments.put(argument.parameter(), argument));
    List<Variable> own = withValue(arguments.keySet());
    BytecodeClass.Target alias =
        method.owner.definition(use.alias(), own, Kind.BOOLEAN, body(use.alias().body(), own));
    method.startCall();
    method.load(value);
    // Uses of one alias may give its arguments in different orders.
    for (Variable parameter : alias.parameters().subList(1, own.size())) {
      Objects.requireNonNull(arguments.get(parameter)).accept(this, method);
    }
    method.call(alias);
    return require();
  }

  @Override
  public BytecodeRefinements parameter(Refinement.Parameter parameter, Integer value) {
    method.startCall();
    method.load(value);
    method.load(method.local(parameter.variable()));
    method.call(method.owner.dispatch(1));
    return require();
  }

  /** The calls of a function are left to the interpreter. */
  @Override
  public BytecodeRefinements arrow(Refinement.Arrow arrow, Integer value) {
    return jump(outside);
  }

  @Override
  public BytecodeMethod value(Argument.Value argument, BytecodeMethod into) {
    expressions.push(argument.value(), Kind.OBJECT);
    return into;
  }

  @Override
  public BytecodeMethod type(Argument.Type argument, BytecodeMethod into) {
    List<Variable> parameters =
        withValue(Contents.of(argument.type()).variables().stream().filter(into::knows).toList());
    return closure(1, parameters, body(argument.type(), parameters));
  }

  @Override
  public BytecodeMethod predicate(Argument.Predicate argument, BytecodeMethod into) {
    Set<Variable> parameters = new LinkedHashSet<>(argument.inputs());
    parameters.addAll(argument.body().freeVariables());
    return closure(
        argument.inputs().size(),
        List.copyOf(parameters),
        body -> new BytecodeExpressions(body).push(argument.body(), Kind.BOOLEAN));
  }

  @Override
  public BytecodeMethod forward(Argument.Forward argument, BytecodeMethod into) {
    into.load(into.local(argument.source()));
    return into;
  }

  private BytecodeMethod closure(
      int inputs, List<Variable> parameters, Consumer<BytecodeMethod> body) {
    method.code.visitLdcInsn(method.owner.closure(inputs, parameters, body));
    method.array(
        parameters.subList(inputs, parameters.size()),
        captured -> method.load(method.local(captured)));
    method.help("closure");
    return method;
  }

  /** The step replaces the value on the stack by its field at a position. */
  private void fields(Refinement.Fields fields, int value, Consumer<Integer> read) {
    for (int i = 0; i < fields.variables().size(); i++) {
      method.load(value);
      read.accept(i);
      method.bind(fields.variables().get(i), method.store());
    }
    for (int i = 0; i < fields.types().size(); i++) {
      fields.types().get(i).accept(this, method.local(fields.variables().get(i)));
    }
  }

  private BytecodeRefinements require() {
    method.code.visitJumpInsn(Opcodes.IFEQ, outside);
    return this;
  }

  private BytecodeRefinements jumpIf(String test, int value, Label target) {
    method.load(value);
    method.help(test);
    method.code.visitJumpInsn(Opcodes.IFNE, target);
    return this;
  }

  private BytecodeRefinements jump(Label target) {
    method.code.visitJumpInsn(Opcodes.GOTO, target);
    return this;
  }

  private BytecodeRefinements land(Label label) {
    method.code.visitLabel(label);
    return this;
  }
}
