/** Sources of inputs: the search, the filter on finished values, and generated functions. */
@NullMarked
package io.jqwiktarget.engine.internal.run;

import org.jspecify.annotations.NullMarked;
