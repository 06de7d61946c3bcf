package io.jqwiktarget.studies.map;

/** A value that adds no choice, so that the whole scope goes to shapes and keys. */
enum Unit {
  UNIT
}
