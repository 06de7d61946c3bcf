package io.jqwiktarget.engine.internal.typed;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The refinement type of a method. Every refinement may read the variable of any parameter. */
public record Contract(List<Binding> parameters, @Nullable Binding result) {}
