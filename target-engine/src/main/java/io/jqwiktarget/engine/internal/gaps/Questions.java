package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.scope.NarrowedRange;
import io.jqwiktarget.engine.report.Gap;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BooleanSupplier;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;

/** The kinds of question that are asked about sites. */
final class Questions {
  private Questions() {}

  /** Did a value that may be null ever get another value? */
  record NotOnlyNull(SiteRecord record) implements Question {
    @Override
    public List<SiteRecord> records() {
      return List.of(record);
    }

    @Override
    public boolean isOpen() {
      return !record.sawValue;
    }

    @Override
    public @Nullable Gap gap() {
      return isOpen() && record.sawNull ? new Gap.AlwaysNull(record.site.path()) : null;
    }
  }

  /**
   * Did a container, or an Optional, ever hold anything? Its record has 0 for one that does not.
   */
  record NotOnlyEmpty(SiteRecord record) implements Question {
    @Override
    public List<SiteRecord> records() {
      return List.of(record);
    }

    @Override
    public boolean isOpen() {
      return record.seen.size() == (record.seen.contains(0L) ? 1 : 0);
    }

    @Override
    public @Nullable Gap gap() {
      return isOpen() && record.sawValue ? new Gap.AlwaysEmpty(record.site.path()) : null;
    }
  }

  /**
   * Did every constructor or constant occur?
   *
   * @param records several where they are the levels of one recursive type
   * @param expected their names, by number
   */
  record EveryCase(List<SiteRecord> records, Map<Long, String> expected) implements Question {
    @Override
    public boolean isOpen() {
      return !missing().isEmpty();
    }

    @Override
    public @Nullable Gap gap() {
      SiteRecord first = records.get(0);
      return isOpen() && first.sawValue
          ? new Gap.NeverTaken(first.site.path(), missing(), first.site.type() instanceof DataType)
          : null;
    }

    private List<String> missing() {
      Map<Long, String> left = new LinkedHashMap<>(expected);
      records.forEach(record -> left.keySet().removeAll(record.seen));
      return List.copyOf(left.values());
    }
  }

  /** How many of the numbers or lengths that the refinement allows were taken? */
  record ShareOfRange(SiteRecord record, NarrowedRange range) implements Question {
    @Override
    public List<SiteRecord> records() {
      return List.of(record);
    }

    @Override
    public boolean isOpen() {
      return record.seen.size() < range.generated().longValue();
    }

    @Override
    public @Nullable Gap gap() {
      long taken = record.seen.size();
      return taken == 0 || range.allowed().compareTo(BigInteger.valueOf(taken)) <= 0
          ? null
          : new Gap.PartOfRange(
              record.site.path(),
              record.site.type() instanceof ContainerType,
              taken,
              range.allowed(),
              range.exact(),
              !range.ifWhole().equals(range.allowed()));
    }
  }

  /**
   * Which characters did strings have?
   *
   * @param drawn says whether inputs are drawn, and so may go past the sites' windows
   */
  record Characters(List<SiteRecord> records, BooleanSupplier drawn) implements Question {
    private static final int FEW = 64;

    @Override
    public boolean isOpen() {
      Set<Long> seen = seen();
      boolean complete =
          records.stream()
              .map(record -> record.site.window())
              .allMatch(w -> w.size() <= FEW && LongStream.of(w.values()).allMatch(seen::contains));
      return seen.size() <= FEW && (drawn.getAsBoolean() || !complete);
    }

    @Override
    public @Nullable Gap gap() {
      StringBuilder characters = new StringBuilder();
      seen().forEach(code -> characters.append((char) code.longValue()));
      return characters.isEmpty() || characters.length() > FEW
          ? null
          : new Gap.FewCharacters(characters.toString());
    }

    private Set<Long> seen() {
      Set<Long> all = new TreeSet<>();
      records.forEach(record -> all.addAll(record.seen));
      return all;
    }
  }
}
