/**
 * Finds the fields that a spec points back at their holders, and lets the search do without them.
 */
@NullMarked
package io.jqwiktarget.engine.internal.link;

import org.jspecify.annotations.NullMarked;
