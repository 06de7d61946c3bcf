/** Refinement types for jqwik properties: start at {@link io.jqwiktarget.Refined}. */
@NullMarked
package io.jqwiktarget;

import org.jspecify.annotations.NullMarked;
