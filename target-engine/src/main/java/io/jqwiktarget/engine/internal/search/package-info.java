/** The two ways to go through a goal's values in order of size, and why there may be none. */
@NullMarked
package io.jqwiktarget.engine.internal.search;

import org.jspecify.annotations.NullMarked;
