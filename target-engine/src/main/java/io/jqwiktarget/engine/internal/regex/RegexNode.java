package io.jqwiktarget.engine.internal.regex;

import io.jqwiktarget.engine.internal.term.Domain;
import java.util.List;

/** A part of a pattern, with flags, anchors and escapes worked out. It reads code points. */
sealed interface RegexNode {
  RegexNode EMPTY = new InOrder(List.of());
  RegexNode NEVER = new OneOf(List.of());
  RegexNode ANY_ONE = new CodePoint(CharacterClasses.ALL);
  RegexNode ANY_TEXT = new Repeat(ANY_ONE, 0, Repeat.UNBOUNDED);

  List<RegexNode> parts();

  /** Whether it may match without reading anything. */
  boolean canBeEmpty();

  static RegexNode inOrder(RegexNode... parts) {
    return new InOrder(List.of(parts));
  }

  static RegexNode oneOf(RegexNode... options) {
    return new OneOf(List.of(options));
  }

  /** Whether what a node matches depends on the text around it. */
  static boolean looksAround(RegexNode node) {
    return node instanceof Ahead
        || node instanceof Behind
        || node.parts().stream().anyMatch(RegexNode::looksAround);
  }

  /** Any one of some code points. */
  record CodePoint(Domain members) implements RegexNode {
    @Override
    public List<RegexNode> parts() {
      return List.of();
    }

    @Override
    public boolean canBeEmpty() {
      return false;
    }
  }

  /** One part after the other. */
  record InOrder(List<RegexNode> parts) implements RegexNode {
    @Override
    public boolean canBeEmpty() {
      return parts.stream().allMatch(RegexNode::canBeEmpty);
    }
  }

  /** Alternatives. */
  record OneOf(List<RegexNode> parts) implements RegexNode {
    @Override
    public boolean canBeEmpty() {
      return parts.stream().anyMatch(RegexNode::canBeEmpty);
    }
  }

  /** A quantifier. Greedy and reluctant ones match the same whole strings. */
  record Repeat(RegexNode body, int min, int max) implements RegexNode {
    static final int UNBOUNDED = Integer.MAX_VALUE;

    @Override
    public List<RegexNode> parts() {
      return List.of(body);
    }

    @Override
    public boolean canBeEmpty() {
      return min == 0 || body.canBeEmpty();
    }
  }

  /** Tests whether the text that follows starts with a match of the body. */
  record Ahead(RegexNode body, boolean wanted) implements RegexNode {
    @Override
    public List<RegexNode> parts() {
      return List.of(body);
    }

    @Override
    public boolean canBeEmpty() {
      return true;
    }
  }

  /** Tests whether there is a code point before this place, and it is one of the members. */
  record Behind(Domain members, boolean wanted) implements RegexNode {
    @Override
    public List<RegexNode> parts() {
      return List.of();
    }

    @Override
    public boolean canBeEmpty() {
      return true;
    }
  }
}
