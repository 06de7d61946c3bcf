package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.Constructor;
import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.model.JavaType;
import io.jqwiktarget.engine.internal.model.ScalarType;
import io.jqwiktarget.engine.internal.model.Types;
import io.jqwiktarget.engine.internal.scope.NarrowedRange;
import io.jqwiktarget.engine.internal.scope.Ranges;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;

/** Decides which questions are worth asking about a scope: those whose answer could surprise. */
final class Questionnaire {
  /**
   * A window with more values than this is the user's own choice, and too large to keep track of.
   */
  private static final int MAX_TRACKED = 1 << 16;

  private final SiteGraph scope;
  private final StatedExclusions stated;
  private final Map<Site, NarrowedRange> narrowed = new HashMap<>();
  private final IdentityHashMap<Object, List<SiteRecord>> levels = new IdentityHashMap<>();
  private final List<SiteRecord> characters = new ArrayList<>();
  private final List<Question> questions = new ArrayList<>();

  private Questionnaire(SiteGraph scope) {
    this.scope = scope;
    this.stated = new StatedExclusions(scope.contract());
    for (NarrowedRange range : scope.narrowedRanges()) {
      narrowed.put(range.site(), range);
    }
  }

  /** In the order of the records. */
  static List<Question> about(
      SiteGraph scope, Collection<SiteRecord> records, BooleanSupplier drawn) {
    Questionnaire all = new Questionnaire(scope);
    records.forEach(all::add);
    all.questions.add(new Questions.Characters(all.characters, drawn));
    return all.questions;
  }

  private void add(SiteRecord record) {
    Site site = record.site;
    JavaType type = site.type();
    if (site.isNullable() && !stated.requiresNull(type)) {
      questions.add(new Questions.NotOnlyNull(record));
    }
    if (type instanceof ContainerType container) {
      addContainer(record, container);
    } else if (type instanceof DataType data && data.constructors().size() > 1) {
      addChoice(record, data);
    } else if (type instanceof ScalarType scalar
        && (scalar.kind() == ScalarType.Kind.ENUM || scalar.kind() == ScalarType.Kind.BOOLEAN)) {
      addConstants(record, scalar);
      return;
    }
    NarrowedRange range = narrowed.get(site);
    // Where whole ranges add nothing, the user has set the window, and the first line shows it.
    if (range != null
        && range.ifWhole().compareTo(range.generated()) > 0
        && range.generated().compareTo(BigInteger.valueOf(MAX_TRACKED)) <= 0) {
      questions.add(new Questions.ShareOfRange(record, range));
    }
  }

  private void addContainer(SiteRecord record, ContainerType type) {
    Site site = record.site;
    if (site.maxLength() > 0 && !scope.allowed(site).equals(Ranges.of(0))) {
      questions.add(new Questions.NotOnlyEmpty(record));
    }
    if (type.kind() == ContainerType.Kind.STRING
        && site.bounds().chars().isEmpty()
        && !scope.allowed(site.inner()).isBounded()) {
      characters.add(Objects.requireNonNull(record.element));
    }
  }

  private void addChoice(SiteRecord record, DataType type) {
    Map<Long, String> expected = new LinkedHashMap<>();
    for (Constructor constructor : type.constructors()) {
      if (!stated.excludes(type, constructor)) {
        expected.put((long) constructor.index(), constructor.name());
      }
    }
    if (Types.isJdk(type.raw())) {
      // An Optional, whose second constructor has the value.
      if (expected.containsKey(1L)) {
        questions.add(new Questions.NotOnlyEmpty(record));
      }
      return;
    }
    // The levels of a recursive type share their fields. A leaf at any of them is a leaf seen.
    List<SiteRecord> same = levels.computeIfAbsent(record.site.fields(0), key -> new ArrayList<>());
    same.add(record);
    if (same.size() == 1) {
      questions.add(new Questions.EveryCase(same, expected));
    }
  }

  private void addConstants(SiteRecord record, ScalarType type) {
    Map<Long, String> expected = new LinkedHashMap<>();
    Ranges allowed = scope.allowed(record.site);
    for (long number : record.site.window().values()) {
      if (allowed.includes(Ranges.of(number))) {
        Object constant = type.decode(number);
        expected.put(
            number, constant instanceof Enum<?> named ? named.name() : constant.toString());
      }
    }
    questions.add(new Questions.EveryCase(List.of(record), expected));
  }
}
