package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.DataType;
import io.jqwiktarget.engine.internal.run.ForwardingInput;
import io.jqwiktarget.engine.internal.scope.Site;
import io.jqwiktarget.engine.internal.scope.SiteGraph;
import io.jqwiktarget.engine.report.Gap;
import io.jqwiktarget.engine.spi.Input;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Looks at the values of a run as they are built, for as long as a question about them is open. On
 * most runs that is for the first few hundred tries. It is thread-safe.
 */
public final class GapFinder {
  private static final long MAX_TRIES_BETWEEN_REVIEWS = 1 << 12;

  private final Map<Site, SiteRecord> records = new LinkedHashMap<>();
  private final @Nullable SiteRecord[] parameters;
  private final List<Question> questions;
  private volatile boolean drawn;

  // A thread that sees these late only looks at a few more values.
  private boolean watching;
  private long tries;
  private long nextReview;

  public GapFinder(SiteGraph scope) {
    parameters = new SiteRecord[scope.contract().parameters().size()];
    for (int position : scope.generated()) {
      parameters[position] = recordOf(scope.parameter(position));
    }
    questions = Questionnaire.about(scope, records.values(), () -> drawn);
    review();
  }

  private SiteRecord recordOf(Site site) {
    SiteRecord known = records.get(site);
    if (known != null) {
      return known;
    }
    SiteRecord record = new SiteRecord(site);
    records.put(site, record);
    if (site.type() instanceof ContainerType) {
      record.element = recordOf(site.inner());
    } else if (site.type() instanceof DataType) {
      record.fields = new SiteRecord[site.alternatives()][];
      for (int i = 0; i < record.fields.length; i++) {
        List<Site> fields = site.fields(i);
        record.fields[i] = new SiteRecord[fields.size()];
        for (int field = 0; field < fields.size(); field++) {
          record.fields[i][field] = recordOf(fields.get(field));
        }
      }
    }
    return record;
  }

  /** The input itself, or one that shows this finder each value that it builds. */
  public Input watch(Input input) {
    if (watching && ++tries >= nextReview) {
      review();
    }
    return watching ? new Watched(input) : input;
  }

  /** From now on inputs are drawn. Draws take stated ranges whole, so no line speaks of those. */
  public synchronized void expectDraws() {
    drawn = true;
    questions.removeIf(Questions.ShareOfRange.class::isInstance);
    review();
  }

  /** What one shard never had, another may have had, so only a whole scope's run says "never". */
  public synchronized List<Gap> gaps(boolean ofWholeScope) {
    Map<SiteRecord, Gap> found = new LinkedHashMap<>();
    for (Question question : questions) {
      Gap gap = question.gap();
      boolean never =
          gap instanceof Gap.AlwaysEmpty
              || gap instanceof Gap.AlwaysNull
              || gap instanceof Gap.NeverTaken;
      if (gap != null && (ofWholeScope || !never)) {
        // One line for a site: that it was always empty says more than its share of lengths.
        found.putIfAbsent(question.records().get(0), gap);
      }
    }
    return List.copyOf(found.values());
  }

  /** Watches just the sites with an open question, and those on the way to them. */
  private synchronized void review() {
    nextReview = tries + Math.min(tries + 16, MAX_TRIES_BETWEEN_REVIEWS);
    Set<SiteRecord> asked = new HashSet<>();
    for (Question question : questions) {
      if (question.isOpen()) {
        asked.addAll(question.records());
      }
    }
    Set<SiteRecord> watched = new HashSet<>(asked);
    for (boolean grew = !asked.isEmpty(); grew; ) {
      grew = false;
      for (SiteRecord record : records.values()) {
        grew |= !Collections.disjoint(watched, record.parts()) && watched.add(record);
      }
    }
    for (SiteRecord record : records.values()) {
      record.isAsked = asked.contains(record);
      record.isWatched = watched.contains(record);
    }
    watching = !asked.isEmpty();
  }

  /** A kept copy is not watched, as it serves shrinking and the report. */
  private final class Watched extends ForwardingInput {
    Watched(Input input) {
      super(input);
    }

    @Override
    public @Nullable Object decode(int parameter) {
      Object value = super.decode(parameter);
      new ValueWalk().visit(Objects.requireNonNull(parameters[parameter]), value);
      return value;
    }
  }
}
