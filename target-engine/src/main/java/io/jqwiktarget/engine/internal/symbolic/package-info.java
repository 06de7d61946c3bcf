/** Evaluates the typed spec on values with unknown parts, giving constraints. */
@NullMarked
package io.jqwiktarget.engine.internal.symbolic;

import org.jspecify.annotations.NullMarked;
