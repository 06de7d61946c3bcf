/** Java types as the engine sees them: scalars, containers, constructors and functions. */
@NullMarked
package io.jqwiktarget.engine.internal.model;

import org.jspecify.annotations.NullMarked;
