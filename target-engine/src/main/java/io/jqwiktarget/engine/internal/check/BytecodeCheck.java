package io.jqwiktarget.engine.internal.check;

import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Null;
import io.jqwiktarget.engine.internal.value.ValueSet;
import io.jqwiktarget.engine.internal.value.Values;
import java.lang.invoke.MethodHandles;

/**
 * A type compiled to JVM bytecode, for a run that checks many small values. It only ever confirms
 * that a value is in the type. Where the value is not, or is deep, or holds a null or a number that
 * does not fit a {@code long} where one is computed with, it gives up, and the interpreter decides.
 *
 * <p>Each compiled type is a subclass, whose code calls the methods here.
 */
abstract class BytecodeCheck {
  private static final int MAX_DEPTH = 200;

  /** Results of measures are not remembered here, so the work on some values would explode. */
  private static final int MAX_CALLS = 20_000;

  /** A type or predicate argument of an alias: which code it is, and the values that it reads. */
  static final class Closure {
    final int code;
    final Object[] captured;

    Closure(int code, Object[] captured) {
      this.code = code;
      this.captured = captured;
    }
  }

  final ValueOperands operands = new ValueOperands();
  private final Object[] pair = new Object[2];
  private int calls;

  /** A new instance of the same class. Each serves one check. */
  abstract BytecodeCheck fresh();

  /** Takes the values of the type's free variables. */
  abstract boolean run(Object value, Object[] variables);

  /** Whether the value is surely in the type. */
  final boolean confirms(Object value, Object[] variables, Occasion occasion) {
    BytecodeCheck check = fresh();
    check.operands.occasion = occasion;
    try {
      return check.run(value, variables);
    } catch (RuntimeException e) {
      // If it is a real error, the interpreter will meet it too.
      return false;
    }
  }

  /** Starts a method, and gives the depth of those that it calls. */
  final int enter(int depth) {
    if (depth > MAX_DEPTH || ++calls > MAX_CALLS) {
      throw giveUp();
    }
    return depth + 1;
  }

  /** The constants that a subclass was defined with. */
  static Object[] constants(MethodHandles.Lookup subclass) throws IllegalAccessException {
    return MethodHandles.classData(subclass, "_", Object[].class);
  }

  private static Undefined giveUp() {
    return new Undefined("the compiled check gave up");
  }

  static long number(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    throw giveUp();
  }

  static boolean truth(Object value) {
    if (value instanceof Boolean truth) {
      return truth;
    }
    throw giveUp();
  }

  static Object boxNumber(long number) {
    return number;
  }

  static Object boxTruth(boolean truth) {
    return truth;
  }

  static boolean isNull(Object value) {
    return value == Null.NULL;
  }

  /** The index of a value's constructor, or -1 for null. */
  static int constructor(Object value) {
    if (value instanceof Node node) {
      return node.index();
    } else if (value == Null.NULL) {
      return -1;
    }
    throw giveUp();
  }

  /** The field at a position, which one constructor alone has. */
  static Object field(Object value, int constructor, int position) {
    if (value instanceof Node node && node.index() == constructor) {
      return node.field(position);
    }
    throw giveUp();
  }

  /** The field at the position that is given for the value's constructor. */
  static Object select(Object value, Object positions) {
    int constructor = constructor(value);
    int position = constructor < 0 ? -1 : ((int[]) positions)[constructor];
    if (position < 0) {
      throw giveUp();
    }
    return ((Node) value).field(position);
  }

  static long length(Object collection) {
    return Operations.size(collection);
  }

  static boolean isEmpty(Object collection) {
    return Operations.size(collection) == 0;
  }

  static Object head(Object sequence) {
    return Operations.nonEmpty(sequence).get(0);
  }

  static Object tail(Object sequence) {
    return Operations.nonEmpty(sequence).tail();
  }

  static Object singleton(Object element) {
    return ValueSet.of(element);
  }

  static boolean equal(Object left, Object right) {
    return Values.equal(left, right);
  }

  static long add(long left, long right) {
    return Math.addExact(left, right);
  }

  static long subtract(long left, long right) {
    return Math.subtractExact(left, right);
  }

  static long multiply(long left, long right) {
    return Math.multiplyExact(left, right);
  }

  static long negate(long number) {
    return Math.negateExact(number);
  }

  static long divide(long left, long right) {
    return right == -1 ? negate(left) : left / nonZero(right);
  }

  static long remainder(long left, long right) {
    return left % nonZero(right);
  }

  private static long nonZero(long divisor) {
    if (divisor == 0) {
      throw giveUp();
    }
    return divisor;
  }

  final Object operate(Object operator, Object left, Object right) {
    return Operations.apply((Operator) operator, left, right, operands);
  }

  final Object compute(Object meaning, Object[] values) {
    return operands.apply((ConcreteMeaning) meaning, values, 0, values.length);
  }

  /** The same for the commonest number of operands, without a new array. */
  final Object computeOfTwo(Object meaning, Object left, Object right) {
    pair[0] = left;
    pair[1] = right;
    return compute(meaning, pair);
  }

  static Object closure(int code, Object[] captured) {
    return new Closure(code, captured);
  }

  static int code(Object closure) {
    return ((Closure) closure).code;
  }

  static Object[] captured(Object closure) {
    return ((Closure) closure).captured;
  }

  static Object loop(Object collection, Object kind) {
    return new Loop(collection, (Loop.Kind) kind);
  }

  static boolean hasNext(Object loop) {
    return ((Loop) loop).hasNext();
  }

  static Object next(Object loop) {
    return ((Loop) loop).next();
  }

  static void accept(Object loop, Object value) {
    ((Loop) loop).accept(value);
  }

  static Object result(Object loop) {
    return ((Loop) loop).result();
  }
}
