package io.jqwiktarget.benchmark.suite;

import io.jqwiktarget.benchmark.peers.Enumerable;
import io.jqwiktarget.engine.RefinedType;
import io.jqwiktarget.engine.Target;
import io.jqwiktarget.engine.TypeToken;
import io.jqwiktarget.engine.spec.Bounds;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Up to {@code most} meetings in two rooms and {@code hours} hours, of which no two clash. */
record Timetables(int most, int hours) implements Enumerable<List<Timetables.Meeting>> {
  enum Room {
    EAST,
    WEST
  }

  record Meeting(Room room, int start, int end) {}

  private static final List<Room> ROOMS = List.of(Room.values());
  private static final String SPECS =
      """
      predicate apart(a, b) = a.room != b.room || a.end <= b.start || b.end <= a.start
      type Timetable = Chain<{v: Meeting | v.start < v.end}>(apart)
      """;

  @Override
  public RefinedType<List<Meeting>> refined(Target target) {
    return target
        .specs(SPECS)
        .bounds(Bounds.DEFAULT.withDepth(most).withWindow(0, hours))
        .type("Timetable", new TypeToken<List<Meeting>>() {});
  }

  @Override
  public void byHand(Consumer<List<Meeting>> sink) {
    extend(new ArrayList<>(), sink);
  }

  private void extend(List<Meeting> meetings, Consumer<List<Meeting>> sink) {
    sink.accept(new ArrayList<>(meetings));
    if (meetings.size() == most) {
      return;
    }
    for (Room room : ROOMS) {
      for (int start = 0; start < hours; start++) {
        for (int end = start + 1; end <= hours && isFree(meetings, room, start, end); end++) {
          meetings.add(new Meeting(room, start, end));
          extend(meetings, sink);
          meetings.remove(meetings.size() - 1);
        }
      }
    }
  }

  private static boolean isFree(List<Meeting> meetings, Room room, int start, int end) {
    for (Meeting other : meetings) {
      if (other.room() == room && start < other.end() && other.start() < end) {
        return false;
      }
    }
    return true;
  }
}
