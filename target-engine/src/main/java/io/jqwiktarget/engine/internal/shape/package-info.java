/** The shapes of a goal's values: tabulated by size and by what measures say of them. */
@NullMarked
package io.jqwiktarget.engine.internal.shape;

import org.jspecify.annotations.NullMarked;
