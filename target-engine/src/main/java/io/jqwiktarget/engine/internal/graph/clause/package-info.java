/** Evaluates refinements on a half-chosen graph, choosing what they read. */
@NullMarked
package io.jqwiktarget.engine.internal.graph.clause;

import org.jspecify.annotations.NullMarked;
