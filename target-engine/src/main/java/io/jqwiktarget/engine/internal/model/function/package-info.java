/** Functional interfaces. */
@NullMarked
package io.jqwiktarget.engine.internal.model.function;

import org.jspecify.annotations.NullMarked;
