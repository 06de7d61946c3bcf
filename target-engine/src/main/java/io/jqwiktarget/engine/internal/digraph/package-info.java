/** Algorithms on directed graphs. */
@NullMarked
package io.jqwiktarget.engine.internal.digraph;

import org.jspecify.annotations.NullMarked;
