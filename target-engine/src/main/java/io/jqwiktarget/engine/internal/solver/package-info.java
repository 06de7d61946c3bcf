/** Z3 behind a narrow interface. No other package knows its classes. */
@NullMarked
package io.jqwiktarget.engine.internal.solver;

import org.jspecify.annotations.NullMarked;
