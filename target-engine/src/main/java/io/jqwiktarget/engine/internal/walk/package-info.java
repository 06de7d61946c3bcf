/** Widens one shape into all its values, in the JVM, with Z3 to leap over barren stretches. */
@NullMarked
package io.jqwiktarget.engine.internal.walk;

import org.jspecify.annotations.NullMarked;
