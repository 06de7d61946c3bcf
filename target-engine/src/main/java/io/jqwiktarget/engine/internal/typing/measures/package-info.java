/** Types measures and predicates, and turns their cases into one body. */
@NullMarked
package io.jqwiktarget.engine.internal.typing.measures;

import org.jspecify.annotations.NullMarked;
