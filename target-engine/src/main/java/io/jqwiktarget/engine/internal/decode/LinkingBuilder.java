package io.jqwiktarget.engine.internal.decode;

import io.jqwiktarget.engine.internal.decode.DraftBuilder.Draft;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.Link;
import io.jqwiktarget.engine.internal.model.derive.LinkMarker;
import io.jqwiktarget.engine.internal.scope.Site;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Makes the objects of a parameter from their drafts. A holder is made before its parts where it
 * can be, so that their constructors get the real link. Otherwise the link is set afterwards.
 */
final class LinkingBuilder extends ObjectBuilder {
  /** An object on the way down, which may not be made yet. */
  private static final class Holder {
    final DraftBuilder source;
    final @Nullable Holder outer;
    @Nullable Object object;

    /** The links that wait for it. */
    @Nullable Waiting waiting;

    Holder(DraftBuilder source, @Nullable Holder outer) {
      this.source = source;
      this.outer = outer;
    }
  }

  private record Waiting(Holder owner, int link, @Nullable Waiting next) {}

  private final Site site;
  private final ObjectBuilder drafts;

  LinkingBuilder(Site site, ObjectBuilder drafts) {
    super(drafts.reads, false);
    this.site = site;
    this.drafts = drafts;
  }

  @Override
  @Nullable Object build(Decoding decoding) {
    return finish(site, drafts.build(decoding), null);
  }

  private static @Nullable Object finish(
      Site site, @Nullable Object part, @Nullable Holder around) {
    if (part instanceof Draft draft) {
      return finish(draft.source(), draft.fields(), around);
    } else if (part == null) {
      return null;
    }
    @Nullable Object[] elements = ((List<?>) part).toArray();
    for (int i = 0; i < elements.length; i++) {
      elements[i] = finish(site.inner(), elements[i], around);
    }
    return ((ContainerType) site.type()).build(elements);
  }

  private static Object finish(
      DraftBuilder source, @Nullable Object[] fields, @Nullable Holder around) {
    Holder self = new Holder(source, around);
    @Nullable Object[] arguments = new Object[fields.length];
    for (int i = 0; i < fields.length; i++) {
      Site field = source.fieldSites.get(i);
      if (!field.holdsLink()) {
        arguments[i] = fields[i] instanceof LinkMarker ? target(self, i) : fields[i];
      } else if (!source.comesFirst) {
        arguments[i] = finish(field, fields[i], self);
      } else if (field.type() instanceof ContainerType container) {
        // The constructor of a part may add it to its holder.
        arguments[i] = container.build(new Object[0]);
      }
    }
    Object object = source.construct(arguments);
    self.object = object;
    for (Waiting link = self.waiting; link != null; link = link.next()) {
      link.owner().source.set(Objects.requireNonNull(link.owner().object), link.link(), object);
    }
    for (int i = 0; source.comesFirst && i < fields.length; i++) {
      if (source.fieldSites.get(i).holdsLink()) {
        source.set(object, i, finish(source.fieldSites.get(i), fields[i], self));
      }
    }
    return object;
  }

  /** Null where there is none, or where the link has to wait for it. */
  private static @Nullable Object target(Holder owner, int link) {
    Field field = owner.source.constructor.fields().get(link);
    boolean nearest = field.link() == Link.NEAREST;
    Holder found = null;
    for (Holder at = nearest ? owner.outer : owner;
        at != null && !(nearest && found != null);
        at = at.outer) {
      found = field.type().raw().isAssignableFrom(at.source.constructor.owner()) ? at : found;
    }
    if (found != null && found.object == null) {
      owner.source.requireSettable(link);
      found.waiting = new Waiting(owner, link, found.waiting);
    }
    return found == null ? null : found.object;
  }
}
