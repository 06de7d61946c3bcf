/** Draws values of a goal at random, and shrinks them without leaving the type. */
@NullMarked
package io.jqwiktarget.engine.internal.sample;

import org.jspecify.annotations.NullMarked;
