package io.jqwiktarget.engine.internal.typing.expressions;

import io.jqwiktarget.engine.internal.model.Accessors;
import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Operator;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.HiddenFieldsNamed;
import io.jqwiktarget.engine.internal.typing.javatypes.Overloads;
import io.jqwiktarget.engine.internal.typing.javatypes.TypesInUse;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.value.Node;
import io.jqwiktarget.engine.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Types {@code v.f} on an enum, and on a data type, whose constructors need not all have it. */
final class FieldReads {
  private FieldReads() {}

  /** Null where no constructor has the field, or where a call has to run Java code for some. */
  static @Nullable Expr type(
      ExprSyntax.Member member, Expr subject, DataType type, NameScope scope) {
    String name = fieldName(member.name().text(), type);
    if (name == null) {
      return null;
    }
    Span span = member.span();
    Constructor known = scope.constructorOf(subject);
    int own = known == null ? -1 : ConstructorNames.fieldNames(known).indexOf(name);
    if (known != null && own >= 0) {
      return Exprs.field(span, subject, known, own);
    }
    List<Integer> positions = new ArrayList<>();
    JavaType held = null;
    Sort sort = Sorts.NOTHING;
    for (Constructor constructor : type.constructors()) {
      int position = ConstructorNames.fieldNames(constructor).indexOf(name);
      positions.add(position);
      if (position >= 0) {
        held = constructor.fields().get(position).type();
        sort = Sorts.joinAsTheyAre(sort, Sorts.of(held));
      } else if (!constructor.fields().isEmpty() && constructor.hiddenFields().contains(name)) {
        throw new HiddenFieldsNamed(constructor, List.of(name));
      }
      if (sort == null) {
        throw span.error(
            "The constructors of "
                + type.name()
                + " give "
                + member.name()
                + " different types."
                + sayWhich(name));
      }
    }
    Expr read = new Expr.Select(span, sort, subject, List.copyOf(positions));
    for (Constructor constructor : type.constructors()) {
      if (positions.get(constructor.index()) < 0) {
        if (!(held instanceof ScalarType) && constructor.hiddenFields().contains(name)) {
          throw new HiddenFieldsNamed(constructor, List.of(name));
        }
        if (held instanceof ScalarType
            && !constructor.fields().isEmpty()
            && Accessors.has(constructor, name)) {
          if (member.isCall()
              && !Overloads.named(type.raw(), member.name().text(), false).isEmpty()) {
            return null;
          }
          throw span.error(
              constructor.name()
                  + " works out `"
                  + name
                  + "` in Java code. To run that, call a method of "
                  + type.name()
                  + "."
                  + sayWhich(name));
        }
        read =
            held instanceof ScalarType scalar
                ? orAccessor(read, subject, constructor, name, scalar)
                : read;
      }
    }
    return read;
  }

  /** A leaf that answers {@code size()} with 0 in Java does so in a spec too. */
  private static Expr orAccessor(
      Expr read, Expr subject, Constructor constructor, String name, ScalarType type) {
    Span span = read.span();
    if (!constructor.fields().isEmpty()) {

      return read;
    }
    DataType owner = Objects.requireNonNull(Sorts.data(subject.sort()));
    Object leaf =
        Objects.requireNonNull(Values.toJava(new Node(constructor, new Object[0]), owner));
    Object constant = Accessors.answer(leaf, name);
    Object value =
        constant == null || constant instanceof Boolean ? constant : type.encode(constant);
    if (value == null || (value instanceof Boolean) != (read.sort() == Sorts.BOOLEAN)) {
      return read;
    }
    return new Expr.If(
        span,
        read.sort(),
        Exprs.is(span, subject, constructor),
        new Expr.Literal(span, read.sort(), value),
        read);
  }

  /** A table of what each constant answers. Null unless they all give scalars of one type. */
  static @Nullable Expr ofEnum(
      ExprSyntax.Member member, Expr subject, ScalarType type, TypesInUse types) {
    List<Expr> answers = new ArrayList<>();
    for (Object constant : type.raw().getEnumConstants()) {
      Object answer = Accessors.answer(constant, member.name().text());
      if (answer == null) {
        return null;
      }
      JavaType held =
          types.derive(
              TypeUse.of(
                  answer instanceof Enum<?> other ? other.getDeclaringClass() : answer.getClass()));
      if (!(held instanceof ScalarType)
          || !(answers.isEmpty() || answers.get(0).sort().equals(Sorts.of(held)))) {
        return null;
      }
      answers.add(new Expr.Literal(member.span(), Sorts.of(held), Values.snapshot(answer, held)));
    }
    // Even a table of one entry tests its subject, so that null has no answer.
    Expr table = lookUp(subject, answers, 0, answers.size());
    return answers.size() > 1
        ? table
        : new Expr.If(table.span(), table.sort(), isBelow(subject, 1), table, table);
  }

  private static Expr lookUp(Expr subject, List<Expr> answers, int from, int to) {
    Expr first = answers.get(from);
    int middle = (from + to) / 2;
    return to - from == 1
        ? first
        : new Expr.If(
            first.span(),
            first.sort(),
            isBelow(subject, middle),
            lookUp(subject, answers, from, middle),
            lookUp(subject, answers, middle, to));
  }

  private static Expr isBelow(Expr constant, int ordinal) {
    Span span = constant.span();
    return Exprs.test(span, Operator.LESS, constant, Exprs.number(span, constant.sort(), ordinal));
  }

  private static String sayWhich(String name) {
    return " Say which constructor is meant, as in x instanceof C && x."
        + name
        + " ..., or use constructor form or a measure.";
  }

  /** The field of that name, or else the one that a getter of that name reads. */
  private static @Nullable String fieldName(String written, DataType type) {
    Set<String> fields = ConstructorNames.fieldNames(type);
    for (Constructor constructor : type.constructors()) {
      fields.addAll(constructor.hiddenFields());
    }
    if (fields.contains(written)) {
      return written;
    }
    for (String field : fields) {
      if (Accessors.reads(written, field)) {
        return field;
      }
    }
    return null;
  }
}
