/** Watches the values that a run tries, and finds what a reader would wrongly take as tested. */
@NullMarked
package io.jqwiktarget.engine.internal.gaps;

import org.jspecify.annotations.NullMarked;
