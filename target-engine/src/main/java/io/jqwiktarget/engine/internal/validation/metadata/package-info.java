/** Asks the user's validator which constraints there are, and whether a value meets them. */
@NullMarked
package io.jqwiktarget.engine.internal.validation.metadata;

import org.jspecify.annotations.NullMarked;
