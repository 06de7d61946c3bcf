/** Fits types, aliases and annotations to Java types. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.refinements;

import org.jspecify.annotations.NullMarked;
