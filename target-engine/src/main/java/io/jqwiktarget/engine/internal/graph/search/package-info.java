/** Lists, counts, draws and shrinks the graphs that meet their clauses. */
@NullMarked
package io.jqwiktarget.engine.internal.graph.search;

import org.jspecify.annotations.NullMarked;
