/**
 * Object graphs as a source of inputs: {@code candidate}, {@code watch}, {@code clause}, {@code
 * search}.
 */
@NullMarked
package io.jqwiktarget.engine.internal.graph;

import org.jspecify.annotations.NullMarked;
