/** Types whose values are numbered. */
@NullMarked
package io.jqwiktarget.engine.internal.model.scalar;

import org.jspecify.annotations.NullMarked;
