/** Reads spec text into syntax trees that know their positions. */
@NullMarked
package io.jqwiktarget.engine.internal.syntax;

import org.jspecify.annotations.NullMarked;
