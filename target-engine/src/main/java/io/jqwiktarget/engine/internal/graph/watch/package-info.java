/**
 * Runs a Java rule on a half-chosen graph, in copies of the user's classes that report each read.
 */
@NullMarked
package io.jqwiktarget.engine.internal.graph.watch;

import org.jspecify.annotations.NullMarked;
