/** The places in each parameter, and which values the scope allows at each. */
@NullMarked
package io.jqwiktarget.engine.internal.scope;

import org.jspecify.annotations.NullMarked;
