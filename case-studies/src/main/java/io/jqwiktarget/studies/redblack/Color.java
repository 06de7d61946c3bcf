package io.jqwiktarget.studies.redblack;

/** The colour of a node. Leaves count as black. */
public enum Color {
  RED,
  BLACK
}
