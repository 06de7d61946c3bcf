/** The one loop that tries inputs: its orders, its limits, and what it covered. */
@NullMarked
package io.jqwiktarget.engine.internal.loop;

import org.jspecify.annotations.NullMarked;
