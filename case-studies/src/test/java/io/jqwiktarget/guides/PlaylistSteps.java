package io.jqwiktarget.guides;

import io.jqwiktarget.Refined;
import io.jqwiktarget.Returns;
import io.jqwiktarget.Scope;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

@Scope(objects = 4, min = 0, max = 4)
class PlaylistSteps {
  @Property
  @Returns("after(list).isValid()")
  void append(@ForAll @Refined("v.isValid()") Playlist list, @ForAll @Refined("Nat") int id) {
    list.append(id);
  }

  @Property
  @Returns("after(list).isValid()")
  void removeFirst(@ForAll @Refined("v.isValid() && v.size > 0") Playlist list) {
    list.removeFirst();
  }
}
