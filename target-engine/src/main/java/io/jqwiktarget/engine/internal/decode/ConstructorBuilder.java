package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.spec.TargetException;
import java.lang.invoke.MethodHandle;
import java.util.Arrays;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Calls a constructor. An immutable value none of whose variables changed is not built again. */
final class ConstructorBuilder extends ObjectBuilder {
  private static final int MAX_DIRECT = 5;

  private final Site site;
  private final Constructor constructor;
  private final MethodHandle handle;
  private final ObjectBuilder[] fields;
  private @Nullable Object last;

  ConstructorBuilder(Site site, Constructor constructor, ObjectBuilder[] fields) {
    super(readBy(fields), constructor.isImmutable() && allImmutable(fields));
    this.site = site;
    this.constructor = constructor;
    this.fields = fields;
    MethodHandle direct = constructor.builder();
    handle = fields.length > MAX_DIRECT ? direct.asSpreader(Object[].class, fields.length) : direct;
  }

  @Override
  @Nullable Object build(Decoding decoding) {
    if (!immutable || !decoding.reuses) {
      return construct(decoding);
    }
    if (last == null || (decoding.changed & reads) != 0) {
      last = construct(decoding);
    }
    return last;
  }

  private Object construct(Decoding decoding) {
    ObjectBuilder[] f = fields;
    try {
      return switch (f.length) {
        case 0 -> (Object) handle.invokeExact();
        case 1 -> (Object) handle.invokeExact(f[0].build(decoding));
        case 2 -> (Object) handle.invokeExact(f[0].build(decoding), f[1].build(decoding));
        case 3 ->
            (Object)
                handle.invokeExact(
                    f[0].build(decoding), f[1].build(decoding), f[2].build(decoding));
        case 4 ->
            (Object)
                handle.invokeExact(
                    f[0].build(decoding),
                    f[1].build(decoding),
                    f[2].build(decoding),
                    f[3].build(decoding));
        case MAX_DIRECT ->
            (Object)
                handle.invokeExact(
                    f[0].build(decoding),
                    f[1].build(decoding),
                    f[2].build(decoding),
                    f[3].build(decoding),
                    f[4].build(decoding));
        default -> (Object) handle.invokeExact(buildAll(f, decoding));
      };
    } catch (TargetException | VirtualMachineError e) {
      throw e;
    } catch (Throwable rejection) {
      throw rejected(site, constructor, buildAll(f, decoding), rejection);
    }
  }

  static TargetException rejected(
      Site site, Constructor constructor, @Nullable Object[] arguments, Throwable rejection) {
    StringJoiner value = new StringJoiner(", ", constructor.name() + "(", ")");
    for (int i = 0; i < arguments.length; i++) {
      String shown = Arrays.deepToString(new Object[] {arguments[i]});
      value.add(
          constructor.fields().get(i).name() + " = " + shown.substring(1, shown.length() - 1));
    }
    return new TargetException(
        ("The spec of %s is weaker than the class: it allows %s, but the constructor rejected that"
                + " value with %s. Add the constructor's rule to the refinement.")
            .formatted(site.path(), value, rejection),
        rejection);
  }
}
