/** Reads what Kotlin's types say and their Java forms do not, with no need for Kotlin. */
@NullMarked
package io.jqwiktarget.engine.internal.model.kotlin;

import org.jspecify.annotations.NullMarked;
