/** From a pattern of {@code java.util.regex} to a finite automaton. */
@NullMarked
package io.jqwiktarget.engine.internal.regex;

import org.jspecify.annotations.NullMarked;
