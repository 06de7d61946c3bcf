package io.jqwiktarget.engine.internal.model.classes;

import io.jqwiktarget.engine.internal.model.Members;
import io.jqwiktarget.engine.internal.model.NotEnumerable;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.model.TypeUse;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.model.classfile.ClassFileNullness;
import io.jqwiktarget.engine.internal.model.data.Blueprint;
import io.jqwiktarget.engine.internal.model.data.Blueprint.Slot;
import io.jqwiktarget.engine.internal.model.generics.AppliedClass;
import io.jqwiktarget.engine.internal.model.generics.TypeUseReader;
import io.jqwiktarget.engine.internal.model.kotlin.KotlinMetadata;
import io.jqwiktarget.engine.internal.model.kotlin.ValueClassFields;
import java.lang.annotation.Annotation;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The one constructor of a record or a plain class. */
public final class ClassBlueprints {
  private ClassBlueprints() {}

  /** The exposed fields are those of {@code TypeModel.exposing}. */
  public static Blueprint of(
      AppliedClass instance, TypeUseReader reader, Collection<String> exposed)
      throws NotEnumerable {
    try {
      return instance.raw().isRecord()
          ? ofRecord(instance, reader)
          : ofClass(instance, reader, exposed);
    } catch (ReflectiveOperationException | LinkageError | TypeNotPresentException e) {
      throw new NotEnumerable("its members cannot be read (" + e + ")");
    }
  }

  private static Blueprint ofRecord(AppliedClass instance, TypeUseReader reader)
      throws NotEnumerable, ReflectiveOperationException {
    Class<?> raw = instance.raw();
    RecordComponent[] components = raw.getRecordComponents();
    Class<?>[] types = new Class<?>[components.length];
    for (int i = 0; i < types.length; i++) {
      types[i] = components[i].getType();
    }
    Constructor<?> canonical = Members.open(raw.getDeclaredConstructor(types));
    Annotation[][] onParameters = canonical.getParameterAnnotations();
    Field[] fields = new Field[components.length];
    List<Slot> slots = new ArrayList<>();
    for (int i = 0; i < fields.length; i++) {
      RecordComponent component = components[i];
      fields[i] = Members.open(raw.getDeclaredField(component.getName()));
      // The compiler hands an annotation to those of these four that its targets allow.
      List<Annotation> annotations = new ArrayList<>(List.of(component.getAnnotations()));
      annotations.addAll(List.of(fields[i].getAnnotations()));
      annotations.addAll(List.of(component.getAccessor().getAnnotations()));
      annotations.addAll(List.of(onParameters[i]));
      Map<String, Annotation> unseen = ClassFileNullness.on(component.getAccessor());
      unseen.putAll(nullness(fields[i]));
      TypeUse use =
          reader.read(
              component.getAnnotatedType(), annotations, unseen, instance.uses(), place(fields[i]));
      slots.add(new Slot(component.getName(), use, instance.template(component.getGenericType())));
    }
    List<Field> all = List.of(fields);
    Creation creation = new Creation(new Creator.Call(canonical, all, false), all, List.of());
    Access access = new Access(raw, all, creation, null);
    return ValueClassFields.apply(
        new Blueprint(raw.getSimpleName(), instance.use(), slots, true, access), all);
  }

  private static Blueprint ofClass(
      AppliedClass own, TypeUseReader reader, Collection<String> exposed)
      throws NotEnumerable, ReflectiveOperationException {
    Class<?> raw = own.raw();
    AppliedClass instance = own.withSupertypes(reader);
    List<Field> state = new ArrayList<>();
    List<TypeUse> uses = new ArrayList<>();
    boolean immutable = true;
    boolean hasTransient = false;
    for (Field field : instanceFields(raw)) {
      immutable &= Modifier.isFinal(field.getModifiers());
      // The JDK marks state so too, as its classes have serial forms of their own.
      if (Modifier.isTransient(field.getModifiers()) && !Types.isJdk(raw)) {
        hasTransient = true;
      } else {
        state.add(Members.open(field));
        List<Annotation> annotations = List.of(field.getAnnotations());
        uses.add(
            reader.read(
                field.getAnnotatedType(),
                annotations,
                nullness(field),
                instance.uses(),
                place(field)));
      }
    }
    if (state.isEmpty() && hasTransient) {
      throw new NotEnumerable("all of its fields are transient");
    }
    Creation creation =
        Types.isJdk(raw)
            ? new Creation(new Creator.Blank(raw), state, List.of())
            : CreationChooser.choose(raw, state, uses, hasTransient).exposing(state, exposed);
    List<Slot> slots = new ArrayList<>();
    for (Field field : creation.fields()) {
      TypeUse use = uses.get(state.indexOf(field));
      slots.add(new Slot(field.getName(), use, instance.template(field.getGenericType())));
    }
    boolean others = hasTransient || creation.fields().size() < state.size();
    PlainClass plain =
        new PlainClass(
            creation.fields(),
            Map.of(),
            Map.of(),
            others,
            Set.copyOf(creation.creator().passed()),
            creation.workedWith(),
            creation.derived());
    Access access = new Access(raw, creation.fields(), creation, plain);
    return ValueClassFields.apply(
        new Blueprint(raw.getSimpleName(), own.use(), slots, immutable && !hasTransient, access),
        creation.fields());
  }

  private static Map<String, Annotation> nullness(Field field) {
    Map<String, Annotation> marks = ClassFileNullness.on(field);
    marks.putAll(KotlinMetadata.nullness(field));
    return marks;
  }

  /** Those of a superclass come first. */
  private static List<Field> instanceFields(Class<?> raw) throws NotEnumerable {
    if (raw.isAnonymousClass() || (raw.isMemberClass() && !Modifier.isStatic(raw.getModifiers()))) {
      throw new NotEnumerable("it is an inner class, which needs an outer object (make it static)");
    }
    List<Field> fields = new ArrayList<>();
    for (Class<?> type = raw; type != null && type != Object.class; type = type.getSuperclass()) {
      List<Field> declared = new ArrayList<>();
      for (Field field : type.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        if (field.isSynthetic()) {
          throw new NotEnumerable("it captures variables from around it (make it a static class)");
        }
        declared.add(field);
      }
      if (!Types.isJdk(type) || Types.isJdk(raw)) {
        fields.addAll(0, declared);
      } else if (!Modifier.isAbstract(type.getModifiers())
          || !declared.stream().allMatch(field -> Modifier.isTransient(field.getModifiers()))) {
        throw new NotEnumerable("it inherits the hidden state of " + type.getName());
      }
    }
    return fields;
  }

  private static String place(Field field) {
    return String.join(".", field.getDeclaringClass().getSimpleName(), field.getName());
  }

  private record Access(
      Class<?> raw, List<Field> fields, Creation maker, @Nullable PlainClass plainClass)
      implements Blueprint.Access {
    @Override
    public boolean matches(Object value) {
      return raw.isInstance(value);
    }

    @Override
    public MethodHandle builder() throws ReflectiveOperationException {
      return maker.handle();
    }

    @Override
    public @Nullable Object read(Object value, int index) throws IllegalAccessException {
      return fields.get(index).get(value);
    }

    @Override
    public boolean storesArguments(IntPredicate isImmutable) {
      return maker.storesArguments(isImmutable);
    }

    @Override
    public List<String> hiddenFields() {
      return maker.hiddenFields();
    }
  }
}
