package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.internal.scope.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** What the values at one site have been. Several threads may add to it. */
final class SiteRecord {
  final Site site;

  /** The constructors by index, the lengths, or the numbers, as far as a question asks for them. */
  final Set<Long> seen = ConcurrentHashMap.newKeySet();

  /** A container's element, and otherwise nothing. */
  @Nullable SiteRecord element;

  /** By constructor, then by field. */
  SiteRecord[][] fields = {};

  boolean sawNull;
  boolean sawValue;

  /** Whether a question about this very site is open. */
  boolean isAsked;

  /** Whether one is open here or below, so that values here are worth a look. */
  boolean isWatched;

  SiteRecord(Site site) {
    this.site = site;
  }

  void saw(long number) {
    if (isAsked && !seen.contains(number)) {
      seen.add(number);
    }
  }

  /** The records of the parts. */
  List<SiteRecord> parts() {
    List<SiteRecord> parts = new ArrayList<>();
    for (SiteRecord[] ofConstructor : fields) {
      parts.addAll(List.of(ofConstructor));
    }
    if (element != null) {
      parts.add(element);
    }
    return parts;
  }
}
