package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.PlainClass;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the fields of an object that has a link in it. A {@link LinkingBuilder} makes the object.
 */
final class DraftBuilder extends ObjectBuilder {
  /** The fields are objects, but for the links and those that hold links. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared, and is made for every object.
  record Draft(DraftBuilder source, @Nullable Object[] fields) {}

  final Site site;
  final Constructor constructor;
  final List<Site> fieldSites;

  /**
   * Whether the object can be made first, as its Java constructor takes nothing that holds a link.
   */
  final boolean comesFirst;

  private final ObjectBuilder[] fields;
  private final MethodHandle handle;
  private final MethodHandle spreader;

  DraftBuilder(Site site, Constructor constructor, ObjectBuilder[] fields) {
    super(readBy(fields), false);
    this.site = site;
    this.constructor = constructor;
    this.fieldSites = site.fields(constructor.index());
    this.fields = fields;
    this.handle = constructor.builder();
    // The JVM keeps one of these for each arity, and would compile a handle of our own anew.
    this.spreader = MethodHandles.spreadInvoker(handle.type(), 0);
    PlainClass plain = constructor.plainClass();
    boolean takesNone = true;
    for (int i = 0; i < fields.length; i++) {
      takesNone &=
          !fieldSites.get(i).holdsLink()
              || (plain != null && !plain.passed().contains(plain.fields().get(i)));
    }
    this.comesFirst = takesNone;
  }

  @Override
  Object build(Decoding decoding) {
    return new Draft(this, buildAll(fields, decoding));
  }

  Object construct(@Nullable Object[] arguments) {
    try {
      return (Object) spreader.invokeExact(handle, arguments);
    } catch (TargetException | VirtualMachineError e) {
      throw e;
    } catch (Throwable rejection) {
      throw ConstructorBuilder.rejected(site, constructor, arguments, rejection);
    }
  }

  /** Throws unless a link can be set after the object is made. */
  void requireSettable(int link) {
    PlainClass plain = constructor.plainClass();
    if (plain == null || plain.workedWith().contains(plain.fields().get(link))) {
      throw new TargetException(
          ("%s points back at an object that holds it, but neither can be made before the other, as"
                  + " each needs the other in its constructor. Let one of the two fields be set afterwards.")
              .formatted(fieldSites.get(link).path()));
    }
  }

  void set(Object object, int field, @Nullable Object value) {
    try {
      Objects.requireNonNull(constructor.plainClass()).set(object, field, value);
    } catch (IllegalAccessException e) {
      throw new TargetException(
          "%s cannot be set (%s).".formatted(fieldSites.get(field).path(), e), e);
    }
  }
}
