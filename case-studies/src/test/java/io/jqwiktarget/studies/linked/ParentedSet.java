package io.jqwiktarget.studies.linked;

/**
 * A red-black tree with parent pointers, as in Cormen et al., which can forget one of its links.
 */
final class ParentedSet {
  /** The assignment that is left out. */
  enum Forgotten {
    NOTHING,
    PARENT_OF_NEW_NODE,
    PARENT_OF_RISING_NODE,
    PARENT_OF_SINKING_NODE,
    PARENT_OF_INNER_SUBTREE,
    PARENT_OF_ONLY_CHILD,
    ROOT,
    CHILD_OF_PARENT
  }

  static final class Node {
    int key;

    /** True for black. */
    boolean color;

    Node left;
    Node right;
    Node parent;

    Node child(boolean onLeft) {
      return onLeft ? left : right;
    }

    void child(boolean onLeft, Node child) {
      if (onLeft) {
        left = child;
      } else {
        right = child;
      }
    }
  }

  Forgotten forgotten;
  Node root;
  int size;

  void add(int key) {
    Node above = null;
    for (Node at = root; at != null; at = at.child(key < at.key)) {
      if (at.key == key) {
        return;
      }
      above = at;
    }
    Node added = new Node();
    added.key = key;
    setParent(added, above, Forgotten.PARENT_OF_NEW_NODE);
    if (above == null) {
      root = added;
    } else {
      above.child(key < above.key, added);
    }
    size++;
    mendRed(added);
    root.color = true;
  }

  void remove(int key) {
    Node found = root;
    while (found != null && found.key != key) {
      found = found.child(key < found.key);
    }
    if (found == null) {
      return;
    }
    Node gone = found;
    if (found.left != null && found.right != null) {
      gone = found.right;
      while (gone.left != null) {
        gone = gone.left;
      }
      found.key = gone.key;
    }
    Node child = gone.left != null ? gone.left : gone.right;
    if (child != null) {
      child.color = true;
    } else if (gone.color) {
      mendShortSide(gone);
    }
    replace(gone, child);
    setParent(child, gone.parent, Forgotten.PARENT_OF_ONLY_CHILD);
    size--;
  }

  private void mendRed(Node node) {
    Node parent = node.parent;
    if (isBlack(parent)) {
      return;
    }
    Node grandparent = parent.parent;
    boolean onLeft = grandparent.left == parent;
    Node uncle = grandparent.child(!onLeft);
    grandparent.color = false;
    if (!isBlack(uncle)) {
      parent.color = true;
      uncle.color = true;
      mendRed(grandparent);
      return;
    }
    if (parent.child(!onLeft) == node) {
      rotate(parent, onLeft);
    }
    rotate(grandparent, !onLeft).color = true;
  }

  /** The paths through the node are about to lose a black node. */
  private void mendShortSide(Node node) {
    Node parent = node.parent;
    if (parent == null || !node.color) {
      node.color = true;
      return;
    }
    boolean onLeft = parent.left == node;
    if (!isBlack(parent.child(!onLeft))) {
      parent.color = false;
      rotate(parent, onLeft).color = true;
    }
    Node sibling = parent.child(!onLeft);
    if (isBlack(sibling.left) && isBlack(sibling.right)) {
      sibling.color = false;
      mendShortSide(parent);
      return;
    }
    if (isBlack(sibling.child(!onLeft))) {
      rotate(sibling, !onLeft);
    }
    Node top = rotate(parent, onLeft);
    top.color = parent.color;
    top.left.color = true;
    top.right.color = true;
  }

  /** Moves a node down to one side, and gives the child that takes its place. */
  private Node rotate(Node sinking, boolean toLeft) {
    Node rising = sinking.child(!toLeft);
    Node inner = rising.child(toLeft);
    sinking.child(!toLeft, inner);
    setParent(inner, sinking, Forgotten.PARENT_OF_INNER_SUBTREE);
    replace(sinking, rising);
    setParent(rising, sinking.parent, Forgotten.PARENT_OF_RISING_NODE);
    rising.child(toLeft, sinking);
    setParent(sinking, rising, Forgotten.PARENT_OF_SINKING_NODE);
    return rising;
  }

  private void replace(Node old, Node next) {
    if (old.parent == null && forgotten != Forgotten.ROOT) {
      root = next;
    } else if (old.parent != null && forgotten != Forgotten.CHILD_OF_PARENT) {
      old.parent.child(old.parent.left == old, next);
    }
  }

  private void setParent(Node node, Node parent, Forgotten link) {
    if (node != null && forgotten != link) {
      node.parent = parent;
    }
  }

  private static boolean isBlack(Node node) {
    return node == null || node.color;
  }
}
