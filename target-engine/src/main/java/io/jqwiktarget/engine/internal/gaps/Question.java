package io.jqwiktarget.engine.internal.gaps;

import io.jqwiktarget.engine.report.Gap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Something to find out about the values that a run tries. */
interface Question {
  /** The sites whose values answer it. */
  List<SiteRecord> records();

  /** Whether further values could change the answer. */
  boolean isOpen();

  /** What the values so far have left out, if anything. */
  @Nullable Gap gap();
}
