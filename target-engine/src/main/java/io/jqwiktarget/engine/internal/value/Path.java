package io.jqwiktarget.engine.internal.value;

import io.jqwiktarget.engine.internal.model.ContainerType;
import io.jqwiktarget.engine.internal.model.Field;
import io.jqwiktarget.engine.internal.model.JavaType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The way from a named value to one of its parts, such as {@code result.left.keys[2]}. */
public final class Path {
  /** The steps that are shown at each end of a long path. */
  private static final int ENDS = 8;

  private final @Nullable Path parent;
  private final String name;
  private final int index;
  private final boolean tail;
  private final JavaType type;

  private Path(@Nullable Path parent, String name, int index, boolean tail, JavaType type) {
    this.parent = parent;
    this.name = name;
    this.index = index;
    this.tail = tail;
    this.type = type;
  }

  public static Path root(String name, JavaType type) {
    return new Path(null, name, -1, false, type);
  }

  /** The type of the part that the path leads to. */
  public JavaType type() {
    return type;
  }

  public Path field(Field field) {
    return new Path(this, field.name(), -1, false, field.type());
  }

  public Path element(int position) {
    JavaType element = ((ContainerType) type).element();
    return new Path(tail ? parent : this, "", tail ? index + position : position, false, element);
  }

  public Path tail() {
    return new Path(tail ? parent : this, "", tail ? index + 1 : 1, true, type);
  }

  /** Whether it names the whole value. */
  public boolean isRoot() {
    return parent == null;
  }

  @Override
  public String toString() {
    List<Path> steps = new ArrayList<>();
    for (Path step = this; step != null; step = step.parent) {
      steps.add(step);
    }
    Collections.reverse(steps);
    StringBuilder text = new StringBuilder(steps.get(0).name);
    int hidden = steps.size() - 1 - 2 * ENDS;
    for (int i = 1; i < steps.size(); i++) {
      if (i == ENDS + 1 && hidden > 1) {
        text.append(".(").append(hidden).append(" more steps)");
        i += hidden;
      }
      Path step = steps.get(i);
      if (step.index < 0) {
        text.append('.').append(step.name);
      } else {
        text.append('[').append(step.index).append(step.tail ? "..]" : "]");
      }
    }
    return text.toString();
  }
}
