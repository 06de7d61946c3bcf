/** Resolves names and checks syntax against Java types, giving the typed spec. */
@NullMarked
package io.jqwiktarget.engine.internal.typing;

import org.jspecify.annotations.NullMarked;
