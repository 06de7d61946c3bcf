package io.jqwiktarget.engine.internal.typing.measures;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.OpaqueType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.source.Wording;
import io.jqwiktarget.engine.internal.syntax.Definition;
import io.jqwiktarget.engine.internal.syntax.ExprSyntax;
import io.jqwiktarget.engine.internal.syntax.Identifier;
import io.jqwiktarget.engine.internal.syntax.Pattern;
import io.jqwiktarget.engine.internal.typed.Expr;
import io.jqwiktarget.engine.internal.typed.Sort;
import io.jqwiktarget.engine.internal.typing.context.NameScope;
import io.jqwiktarget.engine.internal.typing.context.TermTyper;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.definitions.MeasureDefinition;
import io.jqwiktarget.engine.internal.typing.javatypes.ConstructorNames;
import io.jqwiktarget.engine.internal.typing.javatypes.HiddenFieldsNamed;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.sorts.Exprs;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.spec.TargetException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Picks the cases of a measure that are for the sorts of its arguments, and resolves them. */
final class PatternTyper {

  private final TypingContext context;
  private final TermTyper expressions;
  private final MeasureDefinition routine;

  PatternTyper(TypingContext context, TermTyper expressions, MeasureDefinition routine) {
    this.context = context;
    this.expressions = expressions;
    this.routine = routine;
  }

  /** Whether some case names a constructor of the sort, or no case names any. */
  boolean isMeantFor(Sort subject) {
    boolean general = true;
    for (Definition.Equation equation : routine.cases()) {
      Pattern first = equation.patterns().get(0);
      if (head(first, subject) != null && !first.isNull()) {
        return true;
      }
      general &= first.isNull() || isVariable(first);
    }
    return general;
  }

  /** The cases in order. Together they match every value. */
  List<Match.Case> casesFor(List<Sort> sorts) {
    List<Match.Case> cases = new ArrayList<>();
    List<Pattern> foreign = new ArrayList<>();
    for (Definition.Equation equation : routine.cases()) {
      if (fits(equation.patterns(), sorts)) {
        List<Match> matches = new ArrayList<>();
        for (int i = 0; i < sorts.size(); i++) {
          matches.add(resolve(equation.patterns().get(i), sorts.get(i)));
        }
        cases.add(new Match.Case(equation, matches));
      } else {
        foreign.add(equation.patterns().get(0));
      }
    }
    for (Pattern pattern : foreign) {
      rejectSlip(pattern, sorts.get(0), cases);
    }
    if (!routine.isMeasure()) {
      return cases;
    }
    if (routine.arity() > 0 && sorts.get(0) != Sorts.NULL && !isMeantFor(sorts.get(0))) {
      rejectForeign(sorts.get(0), cases);
    }
    return new Exhaustiveness(context.budget, routine, columns(sorts)).reachable(cases);
  }

  private boolean fits(List<Pattern> patterns, List<Sort> sorts) {
    for (int i = 0; i < sorts.size() && routine.isMeasure(); i++) {
      Pattern pattern = patterns.get(i);
      // Only the first argument picks cases. A later misfit is an error, unless null was given.
      if ((i == 0 || sorts.get(i) == Sorts.NULL) && !isVariable(pattern)) {
        Match.Head head = head(pattern, sorts.get(i));
        if (head == null
            || (pattern instanceof Pattern.Constructed constructed
                && constructed.fields().size() != head.fields().size())) {
          return false;
        }
      }
    }
    return true;
  }

  /** A case that was left out as being for another type may only be miswritten. */
  private void rejectSlip(Pattern pattern, Sort sort, List<Match.Case> cases) {
    Identifier name = nameOf(pattern);
    JavaType type = Sorts.javaType(sort);
    if (name == null || type == null) {
      return;
    }
    List<String> uncovered = ConstructorNames.names(type);
    for (Match.Case each : cases) {
      Match.Head covered = each.matches().get(0).head();
      if (covered != null) {
        uncovered.remove(covered.name());
      }
    }
    Match.Head head = head(pattern, sort);
    // A special case with no general one of its own is more likely a slip than another type's.
    boolean stray = pattern instanceof Pattern.Constructed special && isStray(special);
    if (head != null && (stray || uncovered.contains(head.name()))) {
      resolve(pattern, sort);
    }
    if (head == null
        && !context.types.alternatives().contains(name.text())
        && Wording.closest(name.text(), stray ? ConstructorNames.names(type) : uncovered) != null) {
      throw name.span().error(ConstructorNames.unknown(name, type));
    }
  }

  /** Whether no type in use has its constructor, and no case takes that with any fields. */
  private boolean isStray(Pattern.Constructed pattern) {
    String name = pattern.name().text();
    int fields = pattern.fields().size();
    for (Definition.Equation equation : routine.cases()) {
      if (equation.patterns().get(0) instanceof Pattern.Constructed other
          && other.name().text().equals(name)
          && other.fields().size() == fields
          && other.fields().stream().allMatch(PatternTyper::isVariable)) {
        return false;
      }
    }
    for (JavaType type : context.types.all()) {
      for (Match.Head head : Match.heads(Sorts.of(type))) {
        if (head.name().equals(name) && head.fields().size() == fields) {
          return false;
        }
      }
    }
    return true;
  }

  /** With no case for a sort, only a catch-all can serve it. */
  private void rejectForeign(Sort sort, List<Match.Case> cases) {
    for (Match.Case each : cases) {
      if (each.matches().get(0).head() == null) {
        return;
      }
    }
    JavaType type = Sorts.javaType(sort);
    List<String> names = type == null ? List.of() : ConstructorNames.names(type);
    throw routine
        .name()
        .span()
        .error(
            routine.name()
                + " is applied to "
                + Sorts.describe(sort)
                + ", but has no case for one. "
                + (names.isEmpty()
                    ? "Apply it to a value that its cases match."
                    : "Add cases for " + Wording.list(names) + "."));
  }

  private List<Match.Column> columns(List<Sort> sorts) {
    List<Match.Column> columns = new ArrayList<>();
    for (Sort sort : sorts) {
      columns.add(new Match.Column(sort, columns.isEmpty() && endsInNull(sort) && !testsForNull()));
    }
    return columns;
  }

  private static boolean endsInNull(Sort sort) {
    DataType type = Sorts.data(sort);
    for (Constructor constructor : type == null ? List.<Constructor>of() : type.constructors()) {
      for (Field field : constructor.fields()) {
        if (field.nullable() && field.type() == type) {
          return true;
        }
      }
    }
    return false;
  }

  /** A measure that looks out for null in its own way needs no case for it. */
  private boolean testsForNull() {
    for (Definition.Equation equation : routine.cases()) {
      if (equation.body().contains(term -> term instanceof ExprSyntax.Null)) {
        return true;
      }
      for (Pattern pattern : equation.patterns()) {
        if (pattern instanceof Pattern.Constructed constructed
            && constructed.fields().stream().anyMatch(Pattern::isNull)) {
          return true;
        }
      }
    }
    return false;
  }

  private Match resolve(Pattern pattern, Sort sort) {
    Span span = pattern.span();
    context.budget.spend(1, span);
    Match.Head head = routine.isMeasure() ? head(pattern, sort) : null;
    if (head == null) {
      Identifier name = nameOf(pattern);
      if (name == null
          || (routine.isMeasure() && !isVariable(pattern) && !isInitial(pattern, sort))) {
        throw misfit(pattern, sort);
      }
      return new Match(span, null, List.of(), name.isWildcard() ? null : name);
    }
    List<Match> fields = new ArrayList<>();
    if (pattern instanceof Pattern.Constructed constructed) {
      if (constructed.fields().size() != head.fields().size()) {
        throw ConstructorNames.wrongFields(
            span, constructed.name(), head.fieldNames(), constructed.fields().size());
      }
      for (int i = 0; i < head.fields().size(); i++) {
        fields.add(resolve(constructed.fields().get(i), head.fields().get(i).sort()));
      }
    } else {
      fields.addAll(Collections.nCopies(head.fields().size(), Match.anything(span)));
    }
    return new Match(span, head, fields, null);
  }

  /** A single capital may name a value too, where it cannot be taken for a constant. */
  private boolean isInitial(Pattern pattern, Sort sort) {
    return pattern instanceof Pattern.Name name
        && name.name().text().length() == 1
        && Sorts.scalar(sort, ScalarType.Kind.ENUM) == null
        && !context.types.alternatives().contains(name.name().text());
  }

  private static TargetException misfit(Pattern pattern, Sort sort) {
    Identifier name = nameOf(pattern);
    JavaType type = Sorts.javaType(sort);
    if (type instanceof OpaqueType opaque) {
      return Place.unreadable(pattern.span(), pattern.span().text(), opaque);
    }
    String advice =
        pattern instanceof Pattern.Name ? " A variable starts with a small letter." : "";
    if (name != null && type != null && !ConstructorNames.names(type).isEmpty()) {
      return name.span().error(ConstructorNames.unknown(name, type) + advice);
    }
    return pattern
        .span()
        .error(
            pattern.span().quote()
                + " cannot match the value here, which is "
                + Sorts.describe(sort)
                + "."
                + advice);
  }

  /** What a pattern requires of a value of a sort. Null for a variable, and for a misfit. */
  private Match.@Nullable Head head(Pattern pattern, Sort sort) {
    if (pattern instanceof Pattern.Constant constant) {
      return constant.value() instanceof ExprSyntax.Literal literal
          ? literal(literal, sort)
          : Match.Head.NULL;
    }
    Identifier name = Objects.requireNonNull(nameOf(pattern));
    JavaType type = Sorts.javaType(sort);
    String owner = name.owner();
    if (type != null
        && ConstructorNames.isEnum(type)
        && !owner.isEmpty()
        && !owner.equals(type.raw().getSimpleName())) {
      return null;
    }
    Constructor constructor = type == null ? null : ConstructorNames.constructor(type, name);
    if (constructor != null && pattern instanceof Pattern.Constructed constructed) {
      HiddenFieldsNamed.checkCount(constructor, constructed.fields().size());
    }
    List<Match.Head> heads = Match.heads(sort);
    context.budget.spend(heads.size() / 16, pattern.span());
    for (Match.Head head : heads) {
      if (constructor != null ? head.key() == constructor : head.name().equals(name.text())) {
        return head;
      }
    }
    return null;
  }

  private Match.@Nullable Head literal(ExprSyntax.Literal literal, Sort sort) {
    Expr value = expressions.type(literal, NameScope.ofDefinition(), sort);
    Sort joined =
        sort instanceof Sort.Basic && sort != Sorts.BOOLEAN ? null : Sorts.join(sort, value.sort());
    if (joined == null || Sorts.joinAsTheyAre(sort, joined) == null) {
      return null;
    }
    return new Match.Head(
        literal.span().text(), ((Expr.Literal) Exprs.convert(value, joined)).value());
  }

  private static @Nullable Identifier nameOf(Pattern pattern) {
    if (pattern instanceof Pattern.Name name) {
      return name.name();
    }
    return pattern instanceof Pattern.Constructed constructed ? constructed.name() : null;
  }

  /** Whether it is written as a variable is. The value's type may still have such a constant. */
  private static boolean isVariable(Pattern pattern) {
    return pattern instanceof Pattern.Name name && !name.name().isCapitalized();
  }
}
