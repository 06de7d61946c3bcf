/** Constraints over integers: the language that the solver and the walk share. */
@NullMarked
package io.jqwiktarget.engine.internal.term;

import org.jspecify.annotations.NullMarked;
