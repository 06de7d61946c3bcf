/** Decides which kind of type a class is, and derives each type once. */
@NullMarked
package io.jqwiktarget.engine.internal.model.derive;

import org.jspecify.annotations.NullMarked;
