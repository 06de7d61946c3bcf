/** The built-in functions, each with its typing and its concrete and symbolic meanings. */
@NullMarked
package io.jqwiktarget.engine.internal.builtin;

import org.jspecify.annotations.NullMarked;
