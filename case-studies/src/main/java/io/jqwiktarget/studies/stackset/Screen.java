package io.jqwiktarget.studies.stackset;

/** A monitor, numbered from zero, and the workspace that it shows. */
public record Screen<W>(int id, Workspace<W> workspace) {
  Screen<W> showing(Workspace<W> other) {
    return new Screen<>(id, other);
  }
}
