/** Types expressions. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.expressions;

import org.jspecify.annotations.NullMarked;
