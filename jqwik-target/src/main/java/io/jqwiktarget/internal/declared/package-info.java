/** Reads what annotations declare, and turns it into the engine's terms. */
@NullMarked
package io.jqwiktarget.internal.declared;

import org.jspecify.annotations.NullMarked;
