package io.jqwiktarget.engine.internal.typing;

import io.jqwiktarget.engine.internal.model.TypeUse;
import org.jspecify.annotations.Nullable;

/**
 * A parameter as Java declares it.
 *
 * @param javaName null where the class was compiled without {@code -parameters}
 * @param generated whether the engine generates it, or the caller supplies it
 */
public record Declaration(@Nullable String javaName, TypeUse type, boolean generated) {}
