package io.jqwiktarget.engine.internal.source;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Phrases that errors share. */
public final class Wording {
  private static final int LISTED = 12;

  private Wording() {}

  /** " Did you mean `x`?", or nothing where no candidate is close. */
  public static String suggestion(String name, Collection<String> candidates) {
    String closest = closest(name, candidates);
    return closest == null ? "" : " Did you mean `" + closest + "`?";
  }

  /** The first of the nearest candidates, if a slip of the fingers could explain the difference. */
  public static @Nullable String closest(String name, Collection<String> candidates) {
    String best = null;
    int least = Math.min(3, name.length() / 3) + 1;
    if (name.length() == 2) {
      least = 2;
    }
    String typed = name.toLowerCase(Locale.ROOT);
    for (String candidate : candidates) {
      if (name.length() <= 100
          && !candidate.equals(name)
          && Math.abs(candidate.length() - name.length()) < least) {
        int distance = distance(typed, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return best;
  }

  /** "1 argument" or "2 arguments". */
  public static String count(int number, String noun) {
    return (number == 0 ? "no" : Integer.toString(number)) + " " + noun + (number == 1 ? "" : "s");
  }

  /** "a, b and c", cut short where there are many. */
  public static String list(Collection<String> names) {
    List<String> all = List.copyOf(names);
    if (all.size() > LISTED) {
      return String.join(", ", all.subList(0, LISTED)) + " and " + (all.size() - LISTED) + " more";
    }
    int last = all.size() - 1;
    return last <= 0
        ? String.join("", all)
        : String.join(", ", all.subList(0, last)) + " and " + all.get(last);
  }

  /** The insertions, deletions, changes and swaps of neighbours that turn one into the other. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
