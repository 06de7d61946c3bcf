/** The services through which jqwik finds this extension. */
@NullMarked
package io.jqwiktarget.internal.hooks;

import org.jspecify.annotations.NullMarked;
