/** Builds Java objects from a shape and the values of its variables. */
@NullMarked
package io.jqwiktarget.engine.internal.decode;

import org.jspecify.annotations.NullMarked;
