/** Says in the spec language what the standard constraints say. */
@NullMarked
package io.jqwiktarget.engine.internal.validation.constraints;

import org.jspecify.annotations.NullMarked;
