/** The sorts of expressions, and how typed expressions are put together. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.sorts;

import org.jspecify.annotations.NullMarked;
