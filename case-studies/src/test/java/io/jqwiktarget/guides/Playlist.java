package io.jqwiktarget.guides;

import java.util.HashSet;
import java.util.Set;

class Playlist {
  static class Track {
    int id;
    Track next;
    Track previous;
  }

  Track first;
  Track last;
  int size;

  boolean isValid() {
    Set<Track> seen = new HashSet<>();
    Track before = null;
    for (Track track = first; track != null; track = track.next) {
      if (!seen.add(track) || track.previous != before) {
        return false;
      }
      before = track;
    }
    return last == before && size == seen.size();
  }

  void append(int id) {
    Track track = new Track();
    track.id = id;
    track.previous = last;
    if (last == null) {
      first = track;
    } else {
      last.next = track;
    }
    last = track;
    size++;
  }

  void removeFirst() {
    first = first.next;
    if (first == null) {
      last = null;
    }
    size--;
  }
}
