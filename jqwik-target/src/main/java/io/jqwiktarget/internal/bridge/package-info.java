/** The few things that jqwik's API does not tell an extension. */
@NullMarked
package io.jqwiktarget.internal.bridge;

import org.jspecify.annotations.NullMarked;
