package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.FunctionType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Alias;
import io.jqwiktarget.engine.internal.typed.JavaRule;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typed.Variable;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.refinements.BuiltInType;
import io.jqwiktarget.engine.internal.typing.sorts.Sorts;
import io.jqwiktarget.engine.internal.validation.constraints.StandardConstraints;
import io.jqwiktarget.engine.internal.validation.metadata.BeanConstraints;
import io.jqwiktarget.engine.internal.validation.metadata.Constraint;
import io.jqwiktarget.engine.internal.validation.metadata.Demands;
import io.jqwiktarget.engine.internal.validation.metadata.ParameterBean;
import io.jqwiktarget.engine.internal.validation.metadata.UserValidator;
import io.jqwiktarget.engine.spec.Bounds;
import io.jqwiktarget.engine.spec.SpecText;
import jakarta.validation.Valid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Follows a validator through a Java type. Each class becomes an alias whose fields have their
 * translated constraints, and null wherever nothing forbids it. Where a translation is not exact,
 * the validator is also a rule on that class.
 */
final class ValidTyper {
  /** Holds an instance of the annotation. */
  private record Marked(@Valid Object value) {}

  private final TypingContext context;
  private final BuiltInType.Texts texts;
  private final UserValidator user = UserValidator.get();
  private final Map<List<Object>, Alias> aliases = new HashMap<>();

  ValidTyper(TypingContext context, BuiltInType.Texts texts) {
    this.context = context;
    this.texts = texts;
  }

  /** The declaration that a spec's {@code Valid} stands for. */
  static TypeUse marked(JavaType type) {
    Class<?> raw = type.raw();
    return new TypeUse(
        raw,
        TypeUse.of(raw).arguments(),
        List.of(),
        false,
        null,
        Bounds.DEFAULT,
        List.of(Marked.class.getRecordComponents()[0].getAnnotatedType().getAnnotations()));
  }

  /** A value that is declared with {@code @Valid}. It is null only if it is marked as nullable. */
  Refinement root(Span span, TypeUse use, Place place) {
    ParameterBean bean = new ParameterBean(user, use, place.name());
    Members members = new Members(span);
    List<Refinement> parts = new ArrayList<>();
    parts.add(members.value(ValuePlace.ofRoot(place, use), bean.demands()));
    if (members.left != LeftToValidator.NOTHING) {
      parts.add(rule(span, place, members.left, bean::objection));
    }
    // An object that its own constructor refuses is no input, whatever the validator would say.
    if (context.generating && Refusals.arePossible(place.type())) {
      SpecText text = SpecText.standard("@Valid on " + place.name(), "constructible(v)");
      parts.add(new Refinement.OrNull(texts.type(text, place), false));
    }
    Alias root = Alias.validated("Valid", place.type());
    root.define(Refinement.allOf(parts));
    return new Refinement.Use(span, root, List.of());
  }

  /** With no groups the validator does not look inside, and everything there may be null. */
  private Alias bean(Span span, DataType type, Set<Class<?>> groups, Place place) {
    List<Object> key = List.of(type, groups);
    Alias known = aliases.get(key);
    if (known != null) {
      return known;
    }
    String name = type.raw().getSimpleName();
    Alias alias = groups.isEmpty() ? new Alias(name) : Alias.validated(name, type);
    aliases.put(key, alias);
    context.work.addApart(() -> alias.define(cases(span, type, groups, place)));
    return alias;
  }

  private Refinement cases(Span span, DataType type, Set<Class<?>> groups, Place place) {
    List<Refinement.Case> cases = new ArrayList<>();
    LeftToValidator left = LeftToValidator.NOTHING;
    for (Constructor constructor : type.constructors()) {
      BeanConstraints bean = new BeanConstraints(user, constructor.owner(), groups, null);
      Members members = new Members(span);
      boolean isByField = bean.liesIn(constructor.fields().stream().map(Field::name).toList());
      List<Refinement> types = new ArrayList<>();
      for (Field field : constructor.fields()) {
        ValuePlace at = ValuePlace.ofField(place, constructor.owner(), field);
        List<SpecText> shared = isByField ? List.of() : sharedTimes(field, constructor, bean);
        types.add(members.value(at, bean.ofField(field.name()), shared));
      }
      cases.add(caseOf(constructor, types));
      members.leaveUnless(isByField);
      if (members.left != LeftToValidator.NOTHING) {
        bean.checkDeclarations();
        left = left.or(members.left);
      }
    }
    Refinement byField = new Refinement.Cases(span, List.copyOf(cases));
    return left == LeftToValidator.NOTHING
        ? byField
        : Refinement.allOf(
            List.of(
                byField, rule(span, place, left, value -> user.objection(value, groups, null))));
  }

  /**
   * Clauses that always hold, and bring the times of a field's siblings into its scope. A rule on
   * the class may ask for an end after a start that lies in the future, far from the usual window.
   */
  private List<SpecText> sharedTimes(Field field, Constructor constructor, BeanConstraints bean) {
    List<SpecText> clauses = new ArrayList<>();
    for (Field sibling : constructor.fields()) {
      if (sibling == field
          || sibling.type() != field.type()
          || !(field.type() instanceof ScalarType)) {
        continue;
      }
      for (Constraint constraint : bean.ofField(sibling.name()).constraints()) {
        if (StandardConstraints.followsClock(constraint)) {
          for (String clause :
              StandardConstraints.translate(constraint, field.type(), user).clauses()) {
            clauses.add(
                SpecText.standard(constraint.origin(), "(" + clause + ") || !(" + clause + ")"));
          }
        }
      }
    }
    return clauses;
  }

  private static Refinement rule(
      Span span,
      Place place,
      LeftToValidator left,
      Function<@Nullable Object, @Nullable String> objection) {
    String name = "the validator on " + place.type().name();
    return JavaRule.refinement(
        Span.of(SpecText.standard(span.source().origin(), name)),
        new Variable(place.name(), Sorts.of(place.type())),
        place.type().raw(),
        left == LeftToValidator.ANYTHING,
        objection);
  }

  private static Refinement.Case caseOf(Constructor constructor, List<Refinement> types) {
    List<Variable> variables = new ArrayList<>();
    for (Field field : constructor.fields()) {
      variables.add(new Variable(field.name(), Sorts.of(field.type())));
    }
    return new Refinement.Case(
        constructor, new Refinement.Fields(List.copyOf(variables), List.copyOf(types)));
  }

  /** Types the members of one class, and notes whether that says all that the validator would. */
  private final class Members {
    private final Span span;
    LeftToValidator left = LeftToValidator.NOTHING;

    Members(Span span) {
      this.span = span;
    }

    Refinement value(ValuePlace at, Demands written) {
      return value(at, written, List.of());
    }

    /** The further clauses are about values other than null. */
    Refinement value(ValuePlace at, Demands written, List<SpecText> further) {
      if (at.type() instanceof FunctionType) {
        leave(written);
        return Refinement.ANY;
      }
      context.budget.spend(1, span);
      Demands demands = written.unwrappedFor(at.type().raw());
      ValueConstraints own = new ValueConstraints(context.model, user, at, demands.constraints());
      left = left.or(own.left());
      List<Refinement> parts = new ArrayList<>();
      own.clauses().forEach(clause -> parts.add(texts.type(clause, at.place())));
      further.forEach(clause -> parts.add(texts.type(clause, at.place())));
      parts.add(within(at, new Demands(List.of(), demands.cascaded(), demands.arguments())));
      Span forbidsNull = own.forbidsNull();
      if (at.type().raw().isPrimitive()) {
        return Refinement.allOf(parts);
      } else if (forbidsNull == null && at.mayBeNull()) {
        return new Refinement.OrNull(Refinement.allOf(parts), true);
      }
      parts.add(0, new Refinement.NonNull(forbidsNull == null ? span : forbidsNull));
      return Refinement.allOf(parts);
    }

    /** What is asked of the parts of a value that is not null. */
    private Refinement within(ValuePlace at, Demands demands) {
      JavaType type = at.type();
      if (type instanceof ContainerType container
          && container.kind() != ContainerType.Kind.STRING) {
        Demands followed = followed(at, demands);
        Place elements = at.place().elements(container);
        return new Refinement.Elements(
            span,
            container.kind() == ContainerType.Kind.MAP
                ? arguments(at, elements, followed)
                : value(at.argument(0, elements), followed.ofElements(0)));
      } else if (Sorts.isOptional(type)) {
        return arguments(at, at.place(), followed(at, demands));
      } else if (type instanceof DataType data) {
        leaveUnless(demands.arguments().isEmpty());
        return new Refinement.Use(
            span, bean(span, data, demands.cascaded(), at.place()), List.of());
      } else if (!at.isPlainValue()) {
        leave(demands);
      }
      return Refinement.ANY;
    }

    /** An optional or a map's entry, whose fields are the type arguments of what holds them. */
    private Refinement arguments(ValuePlace holder, Place place, Demands demands) {
      List<Refinement.Case> cases = new ArrayList<>();
      for (Constructor constructor : ((DataType) place.type()).constructors()) {
        List<Refinement> types = new ArrayList<>();
        for (Field field : constructor.fields()) {
          int position = types.size();
          boolean isLast = position == constructor.fields().size() - 1;
          ValuePlace at = holder.argument(position, place.field(field.name(), field.type()));
          types.add(value(at, isLast ? demands.ofElements(position) : demands.argument(position)));
        }
        // A validator takes an empty optional to hold null.
        if (!types.isEmpty() || !ValueConstraints.forbidNull(demands.argument(0).constraints())) {
          cases.add(caseOf(constructor, types));
        }
      }
      return new Refinement.Cases(span, List.copyOf(cases));
    }

    /** Those demands on a container that are certain to reach its elements. */
    private Demands followed(ValuePlace container, Demands demands) {
      Demands followed = demands;
      if (!container.hasStandardElements()) {
        followed = Demands.NONE;
      } else if (container.isArgument()) {
        // Providers differ on how far a cascade goes into containers within containers.
        followed = new Demands(List.of(), Set.of(), demands.arguments());
      }
      Class<?> raw = container.type().raw();
      boolean mayBeBean = !demands.cascaded().isEmpty() && !raw.isArray() && !Types.isJdk(raw);
      leaveUnless(followed.equals(demands) && !mayBeBean);
      return followed;
    }

    void leaveUnless(boolean isSaid) {
      left = isSaid ? left : LeftToValidator.ANYTHING;
    }

    private void leave(Demands demands) {
      leaveUnless(demands.equals(Demands.NONE));
    }
  }
}
