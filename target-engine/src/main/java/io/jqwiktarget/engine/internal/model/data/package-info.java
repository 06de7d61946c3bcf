/** Types that are a choice of constructors, and the recursion among them. */
@NullMarked
package io.jqwiktarget.engine.internal.model.data;

import org.jspecify.annotations.NullMarked;
