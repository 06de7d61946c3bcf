/** Places in spec text, and errors that show them. */
@NullMarked
package io.jqwiktarget.engine.internal.source;

import org.jspecify.annotations.NullMarked;
