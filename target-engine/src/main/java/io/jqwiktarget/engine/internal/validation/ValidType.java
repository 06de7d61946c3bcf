package io.jqwiktarget.engine.internal.validation;

import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.source.Span;
import io.jqwiktarget.engine.internal.typed.Refinement;
import io.jqwiktarget.engine.internal.typing.context.TypingContext;
import io.jqwiktarget.engine.internal.typing.javatypes.Place;
import io.jqwiktarget.engine.internal.typing.refinements.BuiltInType;
import io.jqwiktarget.engine.internal.validation.metadata.ConstraintAnnotations;
import io.jqwiktarget.engine.spec.SpecText;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.annotation.Annotation;
import org.jspecify.annotations.Nullable;

/**
 * The type {@code Valid}, for which {@code @Valid} stands: the values that the user's validator
 * accepts. Until it is used, it loads nothing of Bean Validation.
 */
public final class ValidType implements BuiltInType {
  private final TypingContext context;
  private @Nullable ValidTyper typer;

  public ValidType(TypingContext context) {
    this.context = context;
  }

  @Override
  public String name() {
    return "Valid";
  }

  @Override
  public Refinement at(Span span, Place place, Texts texts) {
    ValidTyper valid = typer(texts);
    return valid.root(span, ValidTyper.marked(place.type()), place);
  }

  @Override
  public Refinement ofDeclaration(TypeUse use, Place place, Texts texts) {
    if (!isMarked(use, place)) {
      return Refinement.ANY;
    }
    Span span = Span.of(SpecText.standard("@Valid on " + place.name(), name()));
    return typer(texts).root(span, use, place);
  }

  private ValidTyper typer(Texts texts) {
    if (typer == null) {
      requireApi();
      typer = new ValidTyper(context, texts);
    }
    return typer;
  }

  private static boolean isMarked(TypeUse use, Place place) {
    boolean isMarked = false;
    for (Annotation annotation : use.annotations()) {
      if (annotation.annotationType().getName().equals("javax.validation.Valid")) {
        throw new TargetException(
            ("%s has the @Valid of javax.validation, whose constraints are not read. Move to"
                    + " jakarta.validation, or remove the annotation.")
                .formatted(place.name()));
      }
      isMarked |= ConstraintAnnotations.isValid(annotation);
    }
    for (TypeUse argument : use.arguments()) {
      isMarked |= isMarked(argument, place);
    }
    return isMarked;
  }

  private static void requireApi() {
    try {
      Class.forName("jakarta.validation.Validation", false, ValidType.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      throw new TargetException(ConstraintAnnotations.NO_PROVIDER, absent);
    }
  }
}
