package io.jqwiktarget.engine.internal.symbolic;

import io.jqwiktarget.engine.internal.term.Logic;
import io.jqwiktarget.engine.internal.term.Term;
import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A symbolic sequence. An item's guard says that it is there, and implies the earlier guards. */
public final class SymbolicSequence implements Sym {
  private final Member[] members;
  private final int from;
  private final boolean distinct;
  private final @Nullable Hidden rest;
  private @Nullable Sym tail;

  /**
   * Creates a sequence.
   *
   * @param distinct whether the items are known to differ
   * @param rest what follows the items, if that is inside a hole
   */
  public SymbolicSequence(List<Member> members, boolean distinct, @Nullable Hidden rest) {
    this(members.toArray(new Member[0]), 0, distinct, rest);
  }

  private SymbolicSequence(Member[] members, int from, boolean distinct, @Nullable Hidden rest) {
    this.members = members;
    this.from = from;
    this.distinct = distinct;
    this.rest = rest;
  }

  public static SymbolicSequence of(List<Sym> values, boolean distinct) {
    List<Member> members = new ArrayList<>(values.size());
    for (Sym value : values) {
      members.add(new Member(Logic.TRUE, value));
    }
    return new SymbolicSequence(members, distinct, null);
  }

  public int size() {
    return members.length - from;
  }

  public Sym item(int index) {
    return index < size() ? members[from + index].value() : Special.NOTHING;
  }

  public Term has(int index) {
    return index < size() ? members[from + index].guard() : Logic.FALSE;
  }

  List<Member> members() {
    return List.of(members).subList(from, members.length);
  }

  boolean isDistinct() {
    return distinct;
  }

  public @Nullable Hidden rest() {
    return rest;
  }

  /** The same object each time, as measures are remembered by identity. */
  Sym tail() {
    if (tail == null) {
      tail =
          size() == 0
              ? Special.NOTHING
              : size() == 1 && rest != null
                  ? rest
                  : new SymbolicSequence(members, from + 1, distinct, rest);
    }
    return tail;
  }
}
